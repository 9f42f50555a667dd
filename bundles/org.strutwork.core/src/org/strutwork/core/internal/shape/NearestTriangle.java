package org.strutwork.core.internal.shape;

/**
 * Distances to a mesh for one thread. Each search starts from the triangle that won the last. Where
 * points come close together, the few triangles that can be nearest to any point of a small ball
 * are listed once, and the tree is left alone until a point falls outside the ball.
 */
public final class NearestTriangle {
  /** Past this many, the tree is quicker than the list. */
  private static final int MOST_LISTED = 24;

  /** The ball's radius, in sides of a usual triangle. */
  private static final double BALL = 0.25;

  private final TriangleTree tree;
  private final double ballRadius;
  private final int[] listed = new int[MOST_LISTED];
  private final double[] fromCentre = new double[MOST_LISTED];
  private int listedCount;
  private double ballX = Double.NaN;
  private double ballY;
  private double ballZ;
  private int winner;
  private double best;
  private double x;
  private double y;
  private double z;

  public NearestTriangle(TriangleTree tree) {
    this.tree = tree;
    ballRadius = BALL * tree.usualSide;
  }

  public double distance(double pointX, double pointY, double pointZ) {
    boolean closeToLast = isInBall(pointX - x, pointY - y, pointZ - z);
    x = pointX;
    y = pointY;
    z = pointZ;
    best = Double.POSITIVE_INFINITY;
    if (tree.count == 0) {
      return best;
    }
    offer(winner);
    boolean inBall = isInBall(x - ballX, y - ballY, z - ballZ);
    if (!inBall && closeToLast) {
      centreBall();
      inBall = true;
    }
    if (inBall && listedCount <= MOST_LISTED) {
      searchList();
    } else {
      search(0, 0, tree.count);
    }
    return Math.sqrt(best);
  }

  /** The triangle that the last distance was from, by its place in the tree's order. */
  public int winner() {
    return winner;
  }

  private boolean isInBall(double dx, double dy, double dz) {
    return squared(dx, dy, dz) <= ballRadius * ballRadius;
  }

  private static double squared(double dx, double dy, double dz) {
    return dx * dx + dy * dy + dz * dz;
  }

  // A triangle further than this from the centre loses to the last winner all over the ball.
  private void centreBall() {
    double found = best;
    double reach = Math.sqrt(found) + 2 * ballRadius;
    ballX = x;
    ballY = y;
    ballZ = z;
    best = reach * reach;
    listedCount = 0;
    list(0, 0, tree.count);
    best = found;
  }

  private void list(int node, int from, int to) {
    if (listedCount > MOST_LISTED || squaredToBox(node) > best) {
      return;
    }
    if (to - from > TriangleTree.LEAF) {
      int middle = (from + to) >>> 1;
      list(2 * node + 1, from, middle);
      list(2 * node + 2, middle, to);
      return;
    }
    for (int triangle = from; triangle < to; triangle++) {
      double squared = squaredTo(9 * triangle);
      if (squared < best && listedCount++ < MOST_LISTED) {
        listed[listedCount - 1] = triangle;
        fromCentre[listedCount - 1] = Math.sqrt(squared);
      }
    }
  }

  private void searchList() {
    double offCentre = Math.sqrt(squared(x - ballX, y - ballY, z - ballZ));
    double reach = Math.sqrt(best) + offCentre;
    for (int i = 0; i < listedCount; i++) {
      if (fromCentre[i] < reach && listed[i] != winner) {
        offer(listed[i]);
      }
    }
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
