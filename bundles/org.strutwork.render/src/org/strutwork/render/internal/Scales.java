package org.strutwork.render.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;

/** Round numbers for grids, rulers and legends. */
public final class Scales {
  private Scales() {}

  /** The least of 1, 2 or 5 times a power of ten that is no smaller than a positive value. */
  public static double stepAbove(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    double leading = value / power;
    return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
  }

  /** The multiples of a step from one value to another. */
  public static double[] ticks(double from, double to, double step) {
    long first = (long) Math.ceil(from / step - 1e-9);
    long last = (long) Math.floor(to / step + 1e-9);
    return IntStream.rangeClosed(0, (int) (last - first))
        .mapToDouble(i -> (first + i) * step)
        .toArray();
  }

  /** Round numbers between two values, in either order, at least a share of the range apart. */
  public static double[] roundTicks(double one, double other, double share) {
    double range = Math.abs(other - one);
    return range > 0 && Double.isFinite(range)
        ? ticks(Math.min(one, other), Math.max(one, other), stepAbove(share * range))
        : new double[0];
  }

  /** A number to some significant digits, without trailing zeros. */
  public static String text(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) < 1e-6 ? rounded.toString() : rounded.toPlainString();
  }
}
