package org.strutwork.model.internal.meta;

/** The numbers that an attribute may take. It never holds NaN or an infinity. */
public record AllowedRange(double min, boolean withMin, double max, boolean withMax) {
  public static final AllowedRange ANY = parse("(,)");

  /** Reads an interval such as "(0,1]", where a missing end is unbounded. */
  static AllowedRange parse(String interval) {
    int comma = interval.indexOf(',');
    String low = interval.substring(1, comma);
    String high = interval.substring(comma + 1, interval.length() - 1);
    return new AllowedRange(
        low.isEmpty() ? Double.NEGATIVE_INFINITY : Double.parseDouble(low),
        interval.startsWith("["),
        high.isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(high),
        interval.endsWith("]"));
  }

  public boolean contains(double value) {
    return (withMin ? value >= min : value > min) && (withMax ? value <= max : value < max);
  }

  /** The range in words that follow "must be", such as "above 0". */
  public String describe() {
    if (Double.isInfinite(min)) {
      return "a finite number";
    }
    if (withMin && withMax) {
      return "from " + Values.format(min) + " to " + Values.format(max);
    }
    String low = (withMin ? "at least " : "above ") + Values.format(min);
    return Double.isInfinite(max) ? low : low + " and below " + Values.format(max);
  }
}
