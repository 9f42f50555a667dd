package org.strutwork.core.shape;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;

/** Unwelded triangles, as an STL file holds them. */
final class Soups {
  private Soups() {}

  static Box box(double x, double y, double z, double toX, double toY, double toZ) {
    return new Box(new Vec3(x, y, z), new Vec3(toX, toY, toZ));
  }

  /** A quadrilateral, split along either diagonal. */
  static TriangleMesh quad(boolean otherDiagonal, double... corners) {
    return new TriangleMesh(
        corners, otherDiagonal ? new int[] {1, 2, 3, 1, 3, 0} : new int[] {0, 1, 2, 0, 2, 3});
  }

  /** Face 0 to 5 of a box: the lower and upper one along x, then y, then z. */
  static TriangleMesh face(Box box, int face, boolean otherDiagonal) {
    int axis = face / 2;
    int base = face % 2 << axis;
    int u = 1 << (axis + 2 - face % 2) % 3;
    int v = 1 << (axis + 1 + face % 2) % 3;
    return quad(
        otherDiagonal,
        IntStream.of(base, base + u, base + u + v, base + v)
            .mapToObj(box::corner)
            .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y(), p.z()))
            .toArray());
  }

  static TriangleMesh faces(Box box, IntPredicate wanted, Random diagonals) {
    return TriangleMesh.join(
        IntStream.range(0, 6)
            .filter(wanted)
            .mapToObj(face -> face(box, face, diagonals.nextBoolean()))
            .toList());
  }

  static TriangleMesh of(Box box, Random diagonals) {
    return faces(box, face -> true, diagonals);
  }

  static TriangleMesh join(TriangleMesh... meshes) {
    return TriangleMesh.join(List.of(meshes));
  }

  static TriangleMesh reversed(TriangleMesh mesh) {
    return of(mesh, IntStream.range(0, mesh.triangleCount()).toArray(), true);
  }

  /** Placed, rounded to floats, and in any order. */
  static TriangleMesh saved(TriangleMesh mesh, Transform placement, Random random) {
    int[] order = IntStream.range(0, mesh.triangleCount()).toArray();
    for (int i = 1; i < order.length; i++) {
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return of(mesh.transformed(placement), order, false);
  }

  /** In turn: none, a turn and a move, and a mirror as well. */
  static Transform placement(int kind, Random random) {
    if (kind % 3 == 0) {
      return Transform.IDENTITY;
    }
    Transform mirror =
        new Transform(
            new Vec3(kind % 3 == 1 ? 1 : -1, 0, 0),
            new Vec3(0, 1, 0),
            new Vec3(0, 0, 1),
            Vec3.ZERO);
    return mirror.then(Transform.placement(point(random, 20), point(random, 360)));
  }

  static Vec3 point(Random random, double most) {
    return new Vec3(random.nextDouble(most), random.nextDouble(most), random.nextDouble(most));
  }

  private static TriangleMesh of(TriangleMesh mesh, int[] triangles, boolean reversed) {
    double[] all = new double[9 * triangles.length];
    for (int i = 0; i < all.length; i++) {
      int corner = i / 3 % 3;
      all[i] = (float) mesh.point(triangles[i / 9], reversed ? 2 - corner : corner).get(i % 3);
    }
    return new TriangleMesh(all, IntStream.range(0, all.length / 3).toArray());
  }
}
