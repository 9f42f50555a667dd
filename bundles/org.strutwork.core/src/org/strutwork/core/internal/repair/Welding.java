package org.strutwork.core.internal.repair;

import java.util.Arrays;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.shape.MeshBuilder;

/** Makes one vertex of equal points, and one triangle of equal triangles. */
final class Welding {
  private Welding() {}

  static TriangleMesh exact(TriangleMesh mesh) {
    MeshBuilder builder = new MeshBuilder();
    int[] numbers = new int[mesh.vertexCount()];
    int[] firstWithHash = table(mesh.vertexCount());
    for (int vertex = 0; vertex < numbers.length; vertex++) {
      Vec3 point = mesh.vertex(vertex);
      // Adding zero makes minus zero hash as zero.
      int slot =
          slot(
              firstWithHash,
              Double.doubleToLongBits(point.x() + 0.0),
              Double.doubleToLongBits(point.y() + 0.0),
              Double.doubleToLongBits(point.z() + 0.0));
      while (firstWithHash[slot] >= 0 && mesh.vertex(firstWithHash[slot]).distanceTo(point) != 0) {
        slot = (slot + 1) % firstWithHash.length;
      }
      if (firstWithHash[slot] < 0) {
        firstWithHash[slot] = vertex;
        numbers[vertex] = builder.vertex(point);
      } else {
        numbers[vertex] = numbers[firstWithHash[slot]];
      }
    }
    return renumbered(mesh, numbers, builder);
  }

  /** The mesh's triangles over new vertex numbers, without those that collapse. */
  static TriangleMesh renumbered(TriangleMesh mesh, int[] numbers, MeshBuilder builder) {
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      builder.triangle(
          numbers[mesh.corner(triangle, 0)],
          numbers[mesh.corner(triangle, 1)],
          numbers[mesh.corner(triangle, 2)]);
    }
    return builder.build();
  }

  /**
   * Keeps one of each repeated triangle. Two that face each other are the wall between touching
   * shells and both go, unless the whole mesh is double-sided.
   */
  static TriangleMesh withoutRepeats(TriangleMesh mesh) {
    int count = mesh.triangleCount();
    int[] firstWithHash = table(count);
    int[] facing = new int[count];
    int distinct = 0;
    for (int triangle = 0; triangle < count; triangle++) {
      int[] corners = sortedCorners(mesh, triangle);
      int slot = slot(firstWithHash, corners[0], corners[1], corners[2]);
      while (firstWithHash[slot] >= 0
          && !Arrays.equals(corners, sortedCorners(mesh, firstWithHash[slot]))) {
        slot = (slot + 1) % firstWithHash.length;
      }
      if (firstWithHash[slot] < 0) {
        firstWithHash[slot] = triangle;
        distinct++;
      }
      facing[firstWithHash[slot]] |= ascends(mesh, triangle) ? 1 : 2;
    }
    if (distinct == count) {
      return mesh;
    }
    boolean doubleSided = Arrays.stream(facing).filter(ways -> ways == 3).count() == distinct;
    MeshBuilder builder = MeshBuilder.withVerticesOf(mesh);
    for (int triangle = 0; triangle < count; triangle++) {
      if (facing[triangle] != 0 && (facing[triangle] != 3 || doubleSided)) {
        builder.triangle(
            mesh.corner(triangle, 0), mesh.corner(triangle, 1), mesh.corner(triangle, 2));
      }
    }
    return builder.build();
  }

  private static int[] sortedCorners(TriangleMesh mesh, int triangle) {
    int[] corners = {mesh.corner(triangle, 0), mesh.corner(triangle, 1), mesh.corner(triangle, 2)};
    Arrays.sort(corners);
    return corners;
  }

  private static boolean ascends(TriangleMesh mesh, int triangle) {
    int a = mesh.corner(triangle, 0);
    int b = mesh.corner(triangle, 1);
    int c = mesh.corner(triangle, 2);
    return a < b ? b < c || c < a : b < c && c < a;
  }

  private static int[] table(int entries) {
    int[] table = new int[2 * entries + 1];
    Arrays.fill(table, -1);
    return table;
  }

  private static int slot(int[] table, long a, long b, long c) {
    return (int) (mix(mix(mix(a) + b) + c) >>> 33) % table.length;
  }

  private static long mix(long value) {
    return (value ^ value >>> 32) * 0x9E3779B97F4A7C15L;
  }
}
