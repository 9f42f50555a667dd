package org.strutwork.core.internal.shape;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;

/** A ball. */
public record SphereShape(double radius, Vec3 centre) implements Shape, RoundedBox.Primitive {
  private static final int RINGS = 48;

  @Override
  public RoundedBox asRoundedBox() {
    return new RoundedBox(Transform.translation(centre.times(-1)), Vec3.ZERO, 0, radius);
  }

  @Override
  public Box bounds() {
    return new Box(centre, centre).grown(radius);
  }

  @Override
  public double volume() {
    return 4 * Math.PI * radius * radius * radius / 3;
  }

  @Override
  public double distance(Vec3 point) {
    return point.distanceTo(centre) - radius;
  }

  @Override
  public TriangleMesh surface() {
    double[] radii = new double[RINGS + 1];
    double[] heights = new double[RINGS + 1];
    for (int ring = 0; ring <= RINGS; ring++) {
      radii[ring] = radius * Math.sin(Math.PI * ring / RINGS);
      heights[ring] = -radius * Math.cos(Math.PI * ring / RINGS);
    }
    return Revolution.of(radii, heights, 2 * RINGS).transformed(Transform.translation(centre));
  }

  @Override
  public Outline outline(double z) {
    double squared = radius * radius - (z - centre.z()) * (z - centre.z());
    double[] edges = new double[squared > 0 ? 4 * Revolution.FINE : 0];
    for (int at = 0; at < edges.length; at += 4) {
      double angle = 2 * Math.PI * at / edges.length;
      int previousEnd = (at + edges.length - 2) % edges.length;
      edges[at] = centre.x() + Math.sqrt(squared) * StrictMath.cos(angle);
      edges[at + 1] = centre.y() + Math.sqrt(squared) * StrictMath.sin(angle);
      edges[previousEnd] = edges[at];
      edges[previousEnd + 1] = edges[at + 1];
    }
    return new Outline(edges, edges);
  }
}
