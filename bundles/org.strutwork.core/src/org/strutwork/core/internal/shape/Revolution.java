package org.strutwork.core.internal.shape;

import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;

/** Surfaces of revolution about the z axis. */
final class Revolution {
  /** Sides that keep a polygon within a micrometre of a circle 100 mm across. */
  static final int FINE = 512;

  private Revolution() {}

  /** Revolves a profile that starts and ends on the axis, from the bottom up. */
  static TriangleMesh of(double[] radii, double[] heights, int sides) {
    MeshBuilder builder = new MeshBuilder();
    int rings = radii.length - 2;
    for (int ring = 1; ring <= rings; ring++) {
      for (int side = 0; side < sides; side++) {
        double angle = 2 * Math.PI * side / sides;
        builder.vertex(
            new Vec3(
                radii[ring] * StrictMath.cos(angle),
                radii[ring] * StrictMath.sin(angle),
                heights[ring]));
      }
    }
    int bottom = builder.vertex(new Vec3(0, 0, heights[0]));
    int top = builder.vertex(new Vec3(0, 0, heights[rings + 1]));
    for (int side = 0; side < sides; side++) {
      int next = (side + 1) % sides;
      builder.triangle(bottom, next, side);
      for (int low = 0; low < (rings - 1) * sides; low += sides) {
        builder.triangle(low + side, low + next, low + sides + next);
        builder.triangle(low + side, low + sides + next, low + sides + side);
      }
      builder.triangle(top, (rings - 1) * sides + side, (rings - 1) * sides + next);
    }
    return builder.build();
  }
}
