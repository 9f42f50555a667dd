package org.strutwork.scan.internal.geometry;

import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.IntList;

/** Drops the points of a polyline that hardly bend it. */
final class Simplification {
  private Simplification() {}

  /** Douglas and Peucker's method, without recursion. */
  static double[] of(double[] points, double tolerance) {
    DoubleList kept = new DoubleList();
    IntList targets = new IntList();
    targets.add(points.length - 2);
    kept.add(points[0]);
    kept.add(points[1]);
    for (int from = 0; targets.size() > 0; ) {
      int to = targets.get(targets.size() - 1);
      int worst = farthest(points, from, to, tolerance);
      if (worst >= 0) {
        targets.add(worst);
      } else {
        kept.add(points[to]);
        kept.add(points[to + 1]);
        targets.truncate(targets.size() - 1);
        from = to;
      }
    }
    return kept.toArray();
  }

  private static int farthest(double[] points, int from, int to, double tolerance) {
    double dx = points[to] - points[from];
    double dy = points[to + 1] - points[from + 1];
    double square = dx * dx + dy * dy;
    int worst = -1;
    double most = tolerance;
    for (int at = from + 2; at < to; at += 2) {
      double x = points[at] - points[from];
      double y = points[at + 1] - points[from + 1];
      double along = square == 0 ? 0 : Math.max(0, Math.min(1, (x * dx + y * dy) / square));
      double distance = Polylines.distance(x, y, along * dx, along * dy);
      if (distance > most) {
        most = distance;
        worst = at;
      }
    }
    return worst;
  }
}
