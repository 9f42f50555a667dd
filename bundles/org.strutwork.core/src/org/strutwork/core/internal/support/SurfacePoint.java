package org.strutwork.core.internal.support;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;

/**
 * One of some points that are spread over a surface.
 *
 * @param normal of length 1, pointing out
 * @param area how much of the surface it stands for
 */
public record SurfacePoint(Vec3 position, Vec3 normal, double area) {
  /** For each point wanted, no more triangles than this are looked at. */
  private static final int TRIANGLES_A_POINT = 4;

  /** Steps of the R2 sequence, which leaves no gaps in a square. */
  private static final double STEP_U = 0.7548776662466927;

  private static final double STEP_V = 0.5698402909980532;

  /** Points all over a mesh. */
  public static List<SurfacePoint> spread(TriangleMesh mesh, int count) {
    int total = mesh.triangleCount();
    int[] chosen = new int[Math.min(total, TRIANGLES_A_POINT * count)];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = choose(i, chosen.length, total);
    }
    return spread(mesh, chosen, (double) total / chosen.length, count);
  }

  /** Points on some triangles of a mesh. */
  public static List<SurfacePoint> spread(TriangleMesh mesh, int[] triangles, int count) {
    return spread(mesh, triangles, 1, count);
  }

  /** One from each even share of the total, at a place that falls in with no pattern. */
  private static int choose(int share, int shares, int total) {
    return shares == total ? share : (int) ((share + share * STEP_U % 1) * total / shares);
  }

  /**
   * A triangle's share of the points follows the root of its area, so that small features get some
   * and large faces still get most.
   */
  private static List<SurfacePoint> spread(
      TriangleMesh mesh, int[] triangles, double standsFor, int count) {
    double[] roots = new double[triangles.length];
    double sum = 0;
    for (int i = 0; i < roots.length; i++) {
      roots[i] = Math.sqrt(mesh.areaVector(triangles[i]).length());
      sum += roots[i];
    }
    List<SurfacePoint> points = new ArrayList<>();
    double step = sum / count;
    double passed = 0;
    for (int i = 0; i < roots.length; i++) {
      passed += roots[i];
      while (passed > (points.size() + 0.5) * step) {
        points.add(on(mesh, triangles[i], points.size(), standsFor * roots[i] * step));
      }
    }
    return points;
  }

  private static SurfacePoint on(TriangleMesh mesh, int triangle, int number, double area) {
    double u = (0.3 + number * STEP_U) % 1;
    double v = (0.3 + number * STEP_V) % 1;
    Vec3 onEdge = mesh.point(triangle, 1).towards(mesh.point(triangle, 2), v);
    return new SurfacePoint(
        mesh.point(triangle, 0).towards(onEdge, Math.sqrt(u)),
        mesh.areaVector(triangle).normalized(),
        area);
  }
}
