package org.strutwork.core.internal.shape;

/** Distances to a mesh for one thread. Each search starts from the triangle that won the last. */
public final class NearestTriangle {
  private final TriangleTree tree;
  private int winner;
  private double best;
  private double x;
  private double y;
  private double z;

  public NearestTriangle(TriangleTree tree) {
    this.tree = tree;
  }

  public double distance(double pointX, double pointY, double pointZ) {
    x = pointX;
    y = pointY;
    z = pointZ;
    best = Double.POSITIVE_INFINITY;
    if (tree.count > 0) {
      offer(winner);
      search(0, 0, tree.count);
    }
    return Math.sqrt(best);
  }

  private void search(int node, int from, int to) {
    if (to - from <= TriangleTree.LEAF) {
      for (int triangle = from; triangle < to; triangle++) {
        offer(triangle);
      }
      return;
    }
    int middle = (from + to) >>> 1;
    double left = squaredToBox(2 * node + 1);
    double right = squaredToBox(2 * node + 2);
    if (right < left && right < best) {
      search(2 * node + 2, middle, to);
    }
    if (left < best) {
      search(2 * node + 1, from, middle);
    }
    if (right >= left && right < best) {
      search(2 * node + 2, middle, to);
    }
  }

  private double squaredToBox(int node) {
    double[] boxes = tree.boxes;
    int at = 6 * node;
    double dx = positive(boxes[at] - x) + positive(x - boxes[at + 3]);
    double dy = positive(boxes[at + 1] - y) + positive(y - boxes[at + 4]);
    double dz = positive(boxes[at + 2] - z) + positive(z - boxes[at + 5]);
    return dx * dx + dy * dy + dz * dz;
  }

  // Math.max pays for NaN and for minus zero, and a branch here is mispredicted.
  private static double positive(double value) {
    return 0.5 * (value + Math.abs(value));
  }

  private void offer(int triangle) {
    double squared = squaredTo(9 * triangle);
    if (squared < best) {
      best = squared;
      winner = triangle;
    }
  }

  /** The squared distance, or something no smaller than the best so far. */
  private double squaredTo(int at) {
    double[] t = tree.triangles;
    double px = x - t[at];
    double py = y - t[at + 1];
    double pz = z - t[at + 2];
    double ux = t[at + 3] - t[at];
    double uy = t[at + 4] - t[at + 1];
    double uz = t[at + 5] - t[at + 2];
    double vx = t[at + 6] - t[at];
    double vy = t[at + 7] - t[at + 1];
    double vz = t[at + 8] - t[at + 2];
    double nx = uy * vz - uz * vy;
    double ny = uz * vx - ux * vz;
    double nz = ux * vy - uy * vx;
    double normal = nx * nx + ny * ny + nz * nz;
    double height = px * nx + py * ny + pz * nz;
    if (height * height > best * normal) {
      return best;
    }
    // The foot's barycentric weights of the second and third corner, times the squared normal.
    double cx = ny * pz - nz * py;
    double cy = nz * px - nx * pz;
    double cz = nx * py - ny * px;
    double second = cx * vx + cy * vy + cz * vz;
    double third = -(cx * ux + cy * uy + cz * uz);
    double squared = Double.POSITIVE_INFINITY;
    if (third <= 0) {
      squared = squaredToEdge(px, py, pz, ux, uy, uz);
    }
    if (second <= 0) {
      squared = Math.min(squared, squaredToEdge(px, py, pz, vx, vy, vz));
    }
    if (second + third >= normal) {
      squared =
          Math.min(squared, squaredToEdge(px - ux, py - uy, pz - uz, vx - ux, vy - uy, vz - uz));
    }
    return squared < Double.POSITIVE_INFINITY ? squared : height * height / normal;
  }

  private static double squaredToEdge(
      double px, double py, double pz, double ex, double ey, double ez) {
    double along = px * ex + py * ey + pz * ez;
    double length = ex * ex + ey * ey + ez * ez;
    double share = along <= 0 ? 0 : along >= length ? 1 : along / length;
    double dx = px - share * ex;
    double dy = py - share * ey;
    double dz = pz - share * ez;
    return dx * dx + dy * dy + dz * dz;
  }
}
