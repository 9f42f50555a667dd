package org.strutwork.core.internal.shape;

import org.strutwork.core.geometry.Vec3;

/**
 * The triangles that a ray passes through. Two triangles judge their common edge from the same
 * products, so a ray cannot slip between them or count both.
 */
public final class Ray {
  /** Takes the crossings in no particular order. */
  @FunctionalInterface
  public interface Visitor {
    /**
     * Takes one crossing.
     *
     * @param triangle its place in the tree's order
     * @param distance how far along the ray, in lengths of its direction
     * @param sign 1 if the ray leaves by the triangle's front, and -1 if it enters there
     */
    void crossing(int triangle, double distance, int sign);
  }

  /** Directions along which no designed face or seam runs. */
  private static final Vec3[] SKEW = {
    new Vec3(0.9311, 0.2873, 0.1619),
    new Vec3(-0.1933, 0.9127, -0.3041),
    new Vec3(0.2539, -0.1777, -0.9403)
  };

  private final TriangleTree tree;
  private final Visitor visitor;
  private final double start;

  /** The axis that the ray mostly follows, and the other two. */
  private final int along;

  private final int across;
  private final int up;
  private final double[] origin;
  private final double speed;
  private final double acrossSlope;
  private final double upSlope;

  private Ray(TriangleTree tree, Vec3 point, Vec3 direction, double start, Visitor visitor) {
    this.tree = tree;
    this.visitor = visitor;
    double x = Math.abs(direction.x());
    double y = Math.abs(direction.y());
    double z = Math.abs(direction.z());
    along = x >= y && x >= z ? 0 : y >= z ? 1 : 2;
    across = (along + 1) % 3;
    up = (along + 2) % 3;
    origin = new double[] {point.x(), point.y(), point.z()};
    speed = direction.get(along);
    acrossSlope = direction.get(across) / speed;
    upSlope = direction.get(up) / speed;
    this.start = start * speed;
  }

  /** Visits all crossings beyond {@code start}, which may be negative, and perhaps some before. */
  public static void cast(
      TriangleTree tree, Vec3 point, Vec3 direction, double start, Visitor visitor) {
    new Ray(tree, point, direction, start, visitor).descend(0, 0, tree.count);
  }

  /** Whether a surface with hairline seams encloses a point. One ray in a seam is outvoted. */
  static boolean isEnclosed(TriangleTree tree, Vec3 point) {
    boolean first = windsAround(tree, point, SKEW[0]);
    return first == windsAround(tree, point, SKEW[1]) ? first : windsAround(tree, point, SKEW[2]);
  }

  private static boolean windsAround(TriangleTree tree, Vec3 point, Vec3 direction) {
    int[] winding = {0};
    cast(tree, point, direction, 0, (at, distance, sign) -> winding[0] += distance > 0 ? sign : 0);
    return winding[0] > 0;
  }

  private void descend(int node, int from, int to) {
    double near = tree.boxes[6 * node + along] - origin[along];
    double far = tree.boxes[6 * node + 3 + along] - origin[along];
    if ((speed > 0 ? far < start : near > start)
        || misses(node, across, acrossSlope * near, acrossSlope * far)
        || misses(node, up, upSlope * near, upSlope * far)) {
      return;
    }
    if (to - from <= TriangleTree.LEAF) {
      for (int triangle = from; triangle < to; triangle++) {
        test(triangle);
      }
    } else {
      int middle = (from + to) >>> 1;
      descend(2 * node + 1, from, middle);
      descend(2 * node + 2, middle, to);
    }
  }

  private boolean misses(int node, int axis, double entry, double exit) {
    double low = tree.boxes[6 * node + axis] - origin[axis];
    double high = tree.boxes[6 * node + 3 + axis] - origin[axis];
    return entry < low && exit < low || entry > high && exit > high;
  }

  // Sheared so that the ray is the third axis.
  private void test(int triangle) {
    double[] t = tree.triangles;
    int at = 9 * triangle;
    double az = t[at + along] - origin[along];
    double bz = t[at + 3 + along] - origin[along];
    double cz = t[at + 6 + along] - origin[along];
    double ax = t[at + across] - origin[across] - acrossSlope * az;
    double bx = t[at + 3 + across] - origin[across] - acrossSlope * bz;
    double cx = t[at + 6 + across] - origin[across] - acrossSlope * cz;
    double ay = t[at + up] - origin[up] - upSlope * az;
    double by = t[at + 3 + up] - origin[up] - upSlope * bz;
    double cy = t[at + 6 + up] - origin[up] - upSlope * cz;
    int turns = passes(ax, ay, bx, by) + passes(bx, by, cx, cy) + passes(cx, cy, ax, ay);
    if (turns != 0) {
      double a = Math.abs(bx * cy - by * cx);
      double b = Math.abs(cx * ay - cy * ax);
      double c = Math.abs(ax * by - ay * bx);
      double height = a + b + c > 0 ? (a * az + b * bz + c * cz) / (a + b + c) : az;
      visitor.crossing(triangle, height / speed, speed > 0 ? turns : -turns);
    }
  }

  /** 1 if an edge rises across the positive x axis, and -1 if it falls across it. */
  private static int passes(double fromX, double fromY, double toX, double toY) {
    if (fromY > 0 == toY > 0) {
      return 0;
    }
    double turn = fromX * toY - fromY * toX;
    return toY > 0 ? (turn > 0 ? 1 : 0) : (turn < 0 ? -1 : 0);
  }
}
