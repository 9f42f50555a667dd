package org.strutwork.core.internal.support;

/** Slopes for a cubic Hermite curve that never overshoots its knots, after Steffen (1990). */
public final class MonotoneSlope {
  private MonotoneSlope() {}

  /** The slope at one of at least two knots: that of the parabola through three, within limits. */
  public static double at(double[] x, double[] y, int knot) {
    if (x.length == 2) {
      return (y[1] - y[0]) / (x[1] - x[0]);
    }
    int middle = Math.max(1, Math.min(x.length - 2, knot));
    double before = (y[middle] - y[middle - 1]) / (x[middle] - x[middle - 1]);
    double after = (y[middle + 1] - y[middle]) / (x[middle + 1] - x[middle]);
    double parabola =
        before
            + (after - before)
                * (2 * x[knot] - x[middle - 1] - x[middle])
                / (x[middle + 1] - x[middle - 1]);
    double slope = knot > middle ? parabola : limited(parabola, before);
    return knot < middle ? slope : limited(slope, after);
  }

  private static double limited(double slope, double chord) {
    return slope * chord <= 0
        ? 0
        : Math.copySign(Math.min(Math.abs(slope), 2 * Math.abs(chord)), chord);
  }
}
