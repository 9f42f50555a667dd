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
    double scale = radius / length;
    double nx = (ay - by) * scale;
    double ny = (bx - ax) * scale;
    boolean leftA = ay + ny > 0;
    boolean leftB = by + ny > 0;
    boolean rightA = ay - ny > 0;
    boolean rightB = by - ny > 0;
    // The sides of the rectangle, but for the one across the start, which is within the disc.
    if (leftA != leftB) {
      double crossing = crossing(ax + nx, ay + ny, bx + nx, by + ny);
      from = crossing < from ? crossing : from;
      to = crossing > to ? crossing : to;
    }
    if (rightA != rightB) {
      double crossing = crossing(ax - nx, ay - ny, bx - nx, by - ny);
      from = crossing < from ? crossing : from;
      to = crossing > to ? crossing : to;
    }
    if (leftB != rightB) {
      double crossing = crossing(bx + nx, by + ny, bx - nx, by - ny);
      from = crossing < from ? crossing : from;
      to = crossing > to ? crossing : to;
    }
    if (from < to) {
      spans.add(from, to);
    }
  }

  private static double crossing(double ax, double ay, double bx, double by) {
    return ax + (bx - ax) * ay / (ay - by);
  }
}
