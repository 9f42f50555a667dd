package org.strutwork.core.lattice;

import java.util.Arrays;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Cubic;
import org.strutwork.core.internal.support.MonotoneSlope;
import org.strutwork.core.internal.support.Require;

/** A curve through some knots that maps a source to a value, and holds its ends beyond them. */
public final class Transfer {
  private final double[] sources;
  private final double[] values;
  private final Cubic[] stretches;

  /** Joins the knots by a smooth curve that never overshoots them. Two give a straight line. */
  public Transfer(double[] sources, double[] values) {
    this(sources, values, Arrays.stream(sources).map(source -> Double.NaN).toArray());
  }

  /** A cubic Hermite curve. Where a slope is NaN, one that does not overshoot is chosen. */
  public Transfer(double[] sources, double[] values, double[] slopes) {
    if (sources.length == 0 || sources.length != values.length || sources.length != slopes.length) {
      throw new StrutworkException(
          "A transfer curve needs at least one knot, and a value for each.");
    }
    for (int i = 0; i < sources.length; i++) {
      Require.finite(
          "knot of a transfer curve",
          sources[i] + values[i] + (Double.isNaN(slopes[i]) ? 0 : slopes[i]));
      if (i > 0 && sources[i] <= sources[i - 1]) {
        throw new StrutworkException(
            "Knot " + (i + 1) + " of the transfer curve must come after knot " + i + ".");
      }
    }
    this.sources = sources.clone();
    this.values = values.clone();
    stretches = new Cubic[sources.length - 1];
    for (int i = 0; i < stretches.length; i++) {
      double run = sources[i + 1] - sources[i];
      stretches[i] =
          Cubic.hermite(
              values[i], values[i + 1], run * slope(slopes, i), run * slope(slopes, i + 1));
    }
  }

  private double slope(double[] slopes, int knot) {
    return Double.isNaN(slopes[knot]) ? MonotoneSlope.at(sources, values, knot) : slopes[knot];
  }

  /** A straight line over a range of the source; a constant halfway if that range is one number. */
  public static Transfer linear(Range source, double from, double to) {
    return source.low() == source.high()
        ? new Transfer(new double[] {source.low()}, new double[] {(from + to) / 2})
        : new Transfer(new double[] {source.low(), source.high()}, new double[] {from, to});
  }

  public double at(double source) {
    if (!(source > sources[0])) {
      return values[0];
    }
    for (int i = 0; i < stretches.length; i++) {
      if (source < sources[i + 1]) {
        return stretches[i].at((source - sources[i]) / (sources[i + 1] - sources[i]));
      }
    }
    return values[stretches.length];
  }

  /** The least and the greatest value. */
  public Range range() {
    Range range = new Range(values[0], values[0]);
    for (Cubic stretch : stretches) {
      range = range.union(new Range(stretch.minimum(), stretch.maximum()));
    }
    return range;
  }
}
