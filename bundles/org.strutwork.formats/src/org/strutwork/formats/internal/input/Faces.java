package org.strutwork.formats.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.internal.io.Limits;

/** The polygons of a mesh file, which become triangles once all vertices are known. */
public final class Faces {
  /** Cutting ears takes cubic time at worst, so a larger polygon becomes a fan. */
  private static final int MOST_CORNERS_FOR_EARS = 500;

  private final Path file;
  private final IntList corners = new IntList();
  private final IntList ends = new IntList();

  public Faces(Path file) {
    this.file = file;
  }

  public void addCorner(int vertex) {
    corners.add(vertex);
    Limits.TRIANGLES.check(file, corners.size() - 2L * ends.size() - 2);
  }

  /** Ends a face of at least three corners. */
  public void endFace() {
    ends.add(corners.size());
  }

  public int count() {
    return ends.size();
  }

  public TriangleMesh toMesh(double[] coordinates) {
    TriangleMesh points = new TriangleMesh(coordinates, new int[0]);
    IntList triangles = new IntList();
    for (int face = 0, first = 0; face < ends.size(); first = ends.get(face++)) {
      if (ends.get(face) - first == 3) {
        triangles.add(corners.get(first), corners.get(first + 1), corners.get(first + 2));
      } else {
        List<Integer> ring = new ArrayList<>();
        for (int corner = first; corner < ends.get(face); corner++) {
          ring.add(corners.get(corner));
        }
        split(ring, points, triangles);
      }
    }
    return new TriangleMesh(coordinates, triangles.toArray());
  }

  /** Cuts off ears, as a fan over a concave face would cover ground outside it. */
  private static void split(List<Integer> ring, TriangleMesh points, IntList triangles) {
    Vec3 normal = Vec3.ZERO;
    Vec3 origin = points.vertex(ring.get(0));
    for (int i = 2; i < ring.size(); i++) {
      normal =
          normal.plus(
              points
                  .vertex(ring.get(i - 1))
                  .minus(origin)
                  .cross(points.vertex(ring.get(i)).minus(origin)));
    }
    int tip = 1;
    int misses = 0;
    while (ring.size() > 3 && ring.size() <= MOST_CORNERS_FOR_EARS && misses < ring.size()) {
      tip %= ring.size();
      int before = ring.get((tip + ring.size() - 1) % ring.size());
      int after = ring.get((tip + 1) % ring.size());
      if (isEar(
          points.vertex(before),
          points.vertex(ring.get(tip)),
          points.vertex(after),
          normal,
          ring,
          points)) {
        triangles.add(before, ring.remove(tip), after);
        misses = 0;
      } else {
        tip++;
        misses++;
      }
    }
    for (int i = 2; i < ring.size(); i++) {
      triangles.add(ring.get(0), ring.get(i - 1), ring.get(i));
    }
  }

  private static boolean isEar(
      Vec3 a, Vec3 b, Vec3 c, Vec3 normal, List<Integer> ring, TriangleMesh points) {
    if (!(turn(a, b, c, normal) > 0)) {
      return false;
    }
    for (int vertex : ring) {
      Vec3 p = points.vertex(vertex);
      if (turn(a, b, p, normal) >= 0
          && turn(b, c, p, normal) >= 0
          && turn(c, a, p, normal) >= 0
          && !p.equals(a)
          && !p.equals(b)
          && !p.equals(c)) {
        return false;
      }
    }
    return true;
  }

  private static double turn(Vec3 from, Vec3 to, Vec3 point, Vec3 normal) {
    return to.minus(from).cross(point.minus(from)).dot(normal);
  }
}
