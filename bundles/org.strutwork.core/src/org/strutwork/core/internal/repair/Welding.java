package org.strutwork.core.internal.repair;

import java.util.Arrays;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.shape.MeshBuilder;

/** Makes one vertex of equal points. */
final class Welding {
  private final MeshBuilder builder = new MeshBuilder();
  private final TriangleMesh mesh;

  /** By old vertex, one more than its new number; zero until a triangle uses it. */
  private final int[] numbers;

  private final int[] firstWithHash;

  private Welding(TriangleMesh mesh) {
    this.mesh = mesh;
    numbers = new int[mesh.vertexCount()];
    firstWithHash = table(mesh.vertexCount());
  }

  /** The mesh without triangles that have two equal corners, and without unused vertices. */
  static TriangleMesh exact(TriangleMesh mesh) {
    Welding welding = new Welding(mesh);
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      welding.add(mesh.corner(triangle, 0), mesh.corner(triangle, 1), mesh.corner(triangle, 2));
    }
    return welding.builder.build();
  }

  private void add(int first, int second, int third) {
    Vec3 a = mesh.vertex(first);
    Vec3 b = mesh.vertex(second);
    Vec3 c = mesh.vertex(third);
    if (!coincide(a, b) && !coincide(b, c) && !coincide(c, a)) {
      builder.triangle(number(first, a), number(second, b), number(third, c));
    }
  }

  private int number(int vertex, Vec3 point) {
    if (numbers[vertex] == 0) {
      // Adding zero makes minus zero hash as zero.
      int slot =
          slot(
              firstWithHash,
              Double.doubleToRawLongBits(point.x() + 0.0),
              Double.doubleToRawLongBits(point.y() + 0.0),
              Double.doubleToRawLongBits(point.z() + 0.0));
      while (firstWithHash[slot] >= 0 && !coincide(mesh.vertex(firstWithHash[slot]), point)) {
        slot = (slot + 1) % firstWithHash.length;
      }
      if (firstWithHash[slot] < 0) {
        firstWithHash[slot] = vertex;
        numbers[vertex] = builder.vertex(point) + 1;
      } else {
        numbers[vertex] = numbers[firstWithHash[slot]];
      }
    }
    return numbers[vertex] - 1;
  }

  private static boolean coincide(Vec3 a, Vec3 b) {
    return a.x() == b.x() && a.y() == b.y() && a.z() == b.z();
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

  static int[] table(int entries) {
    int[] table = new int[2 * entries + 1];
    Arrays.fill(table, -1);
    return table;
  }

  static int slot(int[] table, long a, long b, long c) {
    return (int) (mix(mix(mix(a) + b) + c) >>> 33) % table.length;
  }

  private static long mix(long value) {
    return (value ^ value >>> 32) * 0x9E3779B97F4A7C15L;
  }
}
