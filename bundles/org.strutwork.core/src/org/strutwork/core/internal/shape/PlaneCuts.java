package org.strutwork.core.internal.shape;

import java.util.Arrays;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;

/**
 * Cuts meshes by horizontal planes, and by lines along x within them.
 *
 * <p>A vertex on the plane counts as below it, and each edge is cut from its lower end.
 * Neighbouring triangles therefore agree to the last bit, and a closed mesh gives closed loops even
 * where faces lie in the plane.
 */
public final class PlaneCuts {
  private static final double FAR = Double.POSITIVE_INFINITY;

  private final double[] triangles;
  private final double height;
  private double[] edges = new double[32];
  private int size;

  private PlaneCuts(double[] triangles, double height) {
    this.triangles = triangles;
    this.height = height;
  }

  /** The section's edges, as x, y of start and end, with the inside on their left. */
  static double[] edges(TriangleTree tree, double z) {
    return edgesIn(tree, new Box(new Vec3(-FAR, -FAR, z), new Vec3(FAR, FAR, z)));
  }

  /** The same for a mesh that is too small, or too seldom asked, to be worth a tree. */
  public static double[] edges(TriangleMesh mesh, double z) {
    double[] corners = new double[9];
    PlaneCuts cuts = new PlaneCuts(corners, z);
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      for (int corner = 0; corner < 3; corner++) {
        Vec3 point = mesh.point(triangle, corner);
        corners[3 * corner] = point.x();
        corners[3 * corner + 1] = point.y();
        corners[3 * corner + 2] = point.z();
      }
      cuts.cut(0);
    }
    return Arrays.copyOf(cuts.edges, cuts.size);
  }

  /** The section's edges that the line along x at this y and z may cross. */
  static double[] edgesOnLine(TriangleTree tree, double y, double z) {
    return edgesIn(tree, new Box(new Vec3(-FAR, y, z), new Vec3(FAR, y, z)));
  }

  /** How often the mesh winds around a point: 1 inside a sound shell, 0 outside. */
  public static int winding(TriangleTree tree, Vec3 point) {
    double[] edges = edgesIn(tree, new Box(new Vec3(-FAR, point.y(), point.z()), point));
    return winding(edges, point.x(), point.y());
  }

  public static int winding(double[] edges, double x, double y) {
    int winding = 0;
    for (int at = 0; at < edges.length; at += 4) {
      boolean startsBelow = edges[at + 1] <= y;
      if (startsBelow != edges[at + 3] <= y && crossing(edges, at, y) <= x) {
        winding += startsBelow ? -1 : 1;
      }
    }
    return winding;
  }

  /** The x at which an edge that is not level has this y. */
  public static double crossing(double[] edges, int at, double y) {
    return edges[at]
        + (edges[at + 2] - edges[at]) * (y - edges[at + 1]) / (edges[at + 3] - edges[at + 1]);
  }

  private static double[] edgesIn(TriangleTree tree, Box region) {
    PlaneCuts cuts = new PlaneCuts(tree.triangles, region.min().z());
    tree.visit(region, cuts::cut);
    return Arrays.copyOf(cuts.edges, cuts.size);
  }

  private void cut(int triangle) {
    if (size == edges.length) {
      edges = Arrays.copyOf(edges, 2 * size);
    }
    boolean isCut = false;
    for (int corner = 0; corner < 3; corner++) {
      int from = triangle + 3 * corner;
      int to = triangle + (corner == 2 ? 0 : 3 * corner + 3);
      boolean rises = triangles[from + 2] <= height;
      if (rises != triangles[to + 2] <= height) {
        // Seen from outside the winding goes down at the section edge's start, and up at its end.
        putPoint(rises ? from : to, rises ? to : from, rises ? size + 2 : size);
        isCut = true;
      }
    }
    size += isCut ? 4 : 0;
  }

  private void putPoint(int low, int high, int at) {
    double share = (height - triangles[low + 2]) / (triangles[high + 2] - triangles[low + 2]);
    edges[at] = triangles[low] + share * (triangles[high] - triangles[low]);
    edges[at + 1] = triangles[low + 1] + share * (triangles[high + 1] - triangles[low + 1]);
  }
}
