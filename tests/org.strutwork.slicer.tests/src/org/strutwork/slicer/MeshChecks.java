package org.strutwork.slicer;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.shape.NearestTriangle;
import org.strutwork.core.internal.shape.TriangleTree;
import org.strutwork.core.internal.tree.FieldTree;
import org.strutwork.core.internal.tree.Shaping;

/**
 * Measures a mesh against a solid's reference values, by means that share nothing with the mesher.
 */
public final class MeshChecks {
  private MeshChecks() {}

  /** No edge passes through the inside of a triangle that has neither of its ends. */
  public static void assertNoCrossing(TriangleMesh mesh) {
    TriangleTree tree = new TriangleTree(mesh);
    for (int corner = 0; corner < 3 * mesh.triangleCount(); corner++) {
      if (mesh.corner(corner / 3, corner % 3) < mesh.corner(corner / 3, (corner + 1) % 3)) {
        Vec3 start = mesh.point(corner / 3, corner % 3);
        Vec3 end = mesh.point(corner / 3, (corner + 1) % 3);
        tree.visit(
            Box.around(start, end),
            at ->
                assertFalse(
                    passes(
                        start,
                        end,
                        tree.point(at / 9, 0),
                        tree.point(at / 9, 1),
                        tree.point(at / 9, 2)),
                    () -> start + " to " + end + " passes through a triangle"));
      }
    }
  }

  /** Möller and Trumbore's test. */
  private static boolean passes(Vec3 start, Vec3 end, Vec3 a, Vec3 b, Vec3 c) {
    Vec3 run = end.minus(start);
    Vec3 across = run.cross(c.minus(a));
    double volume = b.minus(a).dot(across);
    if (Math.abs(volume) < 1e-9 * run.length() * b.minus(a).length() * c.minus(a).length()) {
      return false;
    }
    Vec3 up = start.minus(a).cross(b.minus(a));
    double u = start.minus(a).dot(across) / volume;
    double v = run.dot(up) / volume;
    double t = c.minus(a).dot(up) / volume;
    return Math.min(Math.min(u, v), Math.min(1 - u - v, Math.min(t, 1 - t))) > 1e-6;
  }

  /** The greatest distances from random points of the mesh to the surface, and the other way. */
  public static double[] distances(
      TriangleMesh mesh, Predicate<Vec3> isMaterial, int points, double reach) {
    Random random = new Random(1);
    NearestTriangle nearest = new NearestTriangle(new TriangleTree(mesh));
    double[] areas = new double[mesh.triangleCount()];
    Arrays.setAll(areas, triangle -> mesh.areaVector(triangle).length());
    Arrays.parallelPrefix(areas, Double::sum);
    double[] most = new double[2];
    for (int i = 0; i < points; i++) {
      // Half by area, and half by triangle, which favours creases and tight bends.
      int triangle =
          i % 2 == 0
              ? random.nextInt(areas.length)
              : -Arrays.binarySearch(areas, random.nextDouble(areas[areas.length - 1])) - 1;
      Vec3 point =
          mesh.point(triangle, 0)
              .towards(
                  mesh.point(triangle, 1).towards(mesh.point(triangle, 2), random.nextDouble()),
                  Math.sqrt(random.nextDouble()));
      Vec3 normal = mesh.areaVector(triangle).normalized();
      double least = reach;
      for (int tries = 0; tries < 400 && (tries < 2 || least > most[0]); tries++) {
        Vec3 way = tries < 2 ? normal.times(1 - 2 * tries) : Solids.direction(random);
        least = crossing(isMaterial, point, way.times(least)).map(point::distanceTo).orElse(least);
      }

      most[0] = Math.max(most[0], least);
      Vec3 near = point.plus(Solids.direction(random).times(reach / 2));
      most[1] =
          Math.max(
              most[1],
              crossing(isMaterial, near, Solids.direction(random).times(2 * reach))
                  .map(at -> nearest.distance(at.x(), at.y(), at.z()))
                  .orElse(0.0));
    }
    return most;
  }

  public static Predicate<Vec3> materialOf(Solid solid, double step) {
    FieldTree tree = FieldTree.of(solid, step, Shaping.FOR_MESH);
    return point -> tree.root().at(point) >= tree.threshold();
  }

  private static Optional<Vec3> crossing(Predicate<Vec3> isMaterial, Vec3 from, Vec3 way) {
    boolean side = isMaterial.test(from);
    if (side == isMaterial.test(from.plus(way))) {
      return Optional.empty();
    }
    double share = 0.5;
    for (double stride = 0.25; stride > 1e-3; stride /= 2) {
      share += side == isMaterial.test(from.plus(way.times(share))) ? stride : -stride;
    }
    return Optional.of(from.plus(way.times(share)));
  }
}
