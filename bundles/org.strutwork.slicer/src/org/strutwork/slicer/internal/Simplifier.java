package org.strutwork.slicer.internal;

/**
 * Drops the points of a contour that lie within a tolerance of a chord, in one pass. From each
 * point that is kept, it narrows the wedge of directions that pass close to all points since.
 */
final class Simplifier {
  /** Points this many tolerances from every sample can move without meeting another contour. */
  static final int CROWDING = 3;

  /** A contour around a sample or two could collapse. */
  private static final int FEWEST_POINTS = 9;

  private final float tolerance;

  Simplifier(float tolerance) {
    this.tolerance = tolerance;
  }

  /**
   * Moves the points that are kept to the front of a contour that starts at the point {@code
   * first}, and returns their number. The pins count from that point.
   */
  int simplify(float[] points, int first, boolean[] pinned, int count) {
    if (tolerance == 0 || count < FEWEST_POINTS) {
      return count;
    }
    int kept = 1;
    for (int anchor = 0;
        (anchor = farthestFrom(points, first, pinned, count, anchor)) < count;
        kept++) {
      points[2 * (first + kept)] = points[2 * (first + anchor)];
      points[2 * (first + kept) + 1] = points[2 * (first + anchor) + 1];
    }
    return kept;
  }

  /** The last point that a chord from the anchor can reach; {@code count} stands for point 0. */
  private int farthestFrom(float[] points, int first, boolean[] pinned, int count, int anchor) {
    int end = anchor + 1;
    if (end == count || pinned[end]) {
      return end;
    }
    float anchorX = points[2 * (first + anchor)];
    float anchorY = points[2 * (first + anchor) + 1];
    float x = points[2 * (first + end)] - anchorX;
    float y = points[2 * (first + end) + 1] - anchorY;
    float squared = x * x + y * y;
    int after = 2 * (end + 1 == count ? first : first + end + 1);
    float cross = x * (points[after + 1] - anchorY) - y * (points[after] - anchorX);
    float along = x * (points[after] - anchorX) + y * (points[after + 1] - anchorY);
    // Round a strut most points stay, which the first test below shows without a root.
    if (cross * cross * squared > tolerance * tolerance * along * along) {
      return end;
    }
    float spread = tolerance / (float) Math.sqrt(squared);
    float leftX = x - spread * y;
    float leftY = y + spread * x;
    float rightX = x + spread * y;
    float rightY = y - spread * x;
    while (true) {
      int next = end + 1 == count ? 0 : end + 1;
      x = points[2 * (first + next)] - anchorX;
      y = points[2 * (first + next) + 1] - anchorY;
      float farther = x * x + y * y;
      if (rightX * y < rightY * x || x * leftY < y * leftX || farther <= squared) {
        return end;
      }
      if (++end == count || pinned[end]) {
        return end;
      }
      squared = farther;
      spread = tolerance / (float) Math.sqrt(squared);
      if ((x - spread * y) * leftY > (y + spread * x) * leftX) {
        leftX = x - spread * y;
        leftY = y + spread * x;
      }
      if (rightX * (y - spread * x) > rightY * (x + spread * y)) {
        rightX = x + spread * y;
        rightY = y - spread * x;
      }
    }
  }
}
