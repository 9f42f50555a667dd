package org.strutwork.scan.internal.geometry;

/** The points within a radius of an edge. */
final class Capsule {
  private Capsule() {}

  /**
   * Adds where the x axis runs through the capsule round an edge of some length. Only the disc
   * round the edge's start is counted, as that round its end belongs to the next edge.
   */
  static void cut(
      double ax, double ay, double bx, double by, double length, double radius, Spans spans) {
    double from = Double.POSITIVE_INFINITY;
    double to = Double.NEGATIVE_INFINITY;
    double square = radius * radius - ay * ay;
    if (square > 0) {
      double half = Math.sqrt(square);
      from = ax - half;
      to = ax + half;
    }
    double nx = (ay - by) * radius / length;
    double ny = (bx - ax) * radius / length;
    // The sides of the rectangle, but for the one across the start, which is within the disc.
    double x = ax + nx;
    double y = ay + ny;
    for (int side = 0; side < 3; side++) {
      double nextX = side == 0 ? bx + nx : side == 1 ? bx - nx : ax - nx;
      double nextY = side == 0 ? by + ny : side == 1 ? by - ny : ay - ny;
      if (y > 0 != nextY > 0) {
        double crossing = x + (nextX - x) * y / (y - nextY);
        from = crossing < from ? crossing : from;
        to = crossing > to ? crossing : to;
      }
      x = nextX;
      y = nextY;
    }
    if (from < to) {
      spans.add(from, to);
    }
  }
}
