package org.strutwork.core.internal.thickness;

import java.util.BitSet;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.IntList;

/**
 * Finds the triangles whose plane has another one close behind it, facing the other way. The two
 * faces of a flat wall are such, however small it is in its part. Planes are only hashed, so some
 * that are found bound no wall.
 */
final class BackToBack {
  /** Normals are told apart to about a degree. An odd figure keeps round ones off the borders. */
  private static final double DIRECTIONS = 61.3;

  private static final int SLOTS_A_TRIANGLE = 256;
  private static final int MOST_SLOTS = 1 << 28;

  private final TriangleMesh mesh;
  private final double gap;
  private final Vec3 origin;
  private final int slots;
  private final BitSet planes;

  /** For each triangle, the two slots in which the plane behind it may be. */
  private final int[] sought;

  private BackToBack(TriangleMesh mesh, double gap) {
    this.mesh = mesh;
    this.gap = gap;
    origin = mesh.vertex(0);
    slots = (int) Math.min(MOST_SLOTS, (long) SLOTS_A_TRIANGLE * mesh.triangleCount());
    planes = new BitSet(slots);
    sought = new int[2 * mesh.triangleCount()];
  }

  /** The triangles with such a plane within a gap. */
  static int[] in(TriangleMesh mesh, double gap) {
    BackToBack search = new BackToBack(mesh, gap);
    int count = mesh.triangleCount();
    for (int triangle = 0; triangle < count; triangle++) {
      search.enter(triangle);
    }
    IntList found = new IntList();
    for (int triangle = 0; triangle < count; triangle++) {
      if (search.isBacked(triangle)) {
        found.add(triangle);
      }
    }
    return found.toArray();
  }

  private void enter(int triangle) {
    Vec3 normal = mesh.areaVector(triangle).normalized();
    double height = mesh.point(triangle, 0).minus(origin).dot(normal) / gap;
    long direction =
        (long) (normal.x() * DIRECTIONS)
            + 256 * ((long) (normal.y() * DIRECTIONS) + 256 * (long) (normal.z() * DIRECTIONS));
    // A quarter step keeps the planes through the origin clear of rounding.
    planes.set(slot(direction, (long) Math.floor(height + 0.25)));
    long behind = (long) Math.floor(0.25 - height);
    sought[2 * triangle] = slot(-direction, behind);
    sought[2 * triangle + 1] = slot(-direction, behind + 1);
  }

  private boolean isBacked(int triangle) {
    return planes.get(sought[2 * triangle]) || planes.get(sought[2 * triangle + 1]);
  }

  private int slot(long direction, long height) {
    long mixed = (direction + (height << 24)) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
    return (int) ((mixed >>> 33) % slots);
  }
}
