package org.strutwork.core.internal.tiles;

/** Bounds on a value. An infinite value is one that lies beyond the range in which it matters. */
public record Interval(double low, double high) {
  public static final Interval ANY =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Finite, so that an infinite term outweighs it, but otherwise unknown. */
  public static final Interval FINITE = new Interval(-1e100, 1e100);

  public static Interval of(double value) {
    return new Interval(value, value);
  }

  public boolean isConstant() {
    return low == high;
  }

  public Interval min(Interval other) {
    return new Interval(Math.min(low, other.low), Math.min(high, other.high));
  }

  public Interval max(Interval other) {
    return new Interval(Math.max(low, other.low), Math.max(high, other.high));
  }

  public Interval plus(Interval other) {
    return new Interval(low + other.low, high + other.high);
  }

  public Interval absolute() {
    return new Interval(Math.max(0, Math.max(low, -high)), Math.max(high, -low));
  }

  /** Takes a scale that is not zero. */
  public Interval linear(double scale, double offset) {
    return scale > 0
        ? new Interval(scale * low + offset, scale * high + offset)
        : new Interval(scale * high + offset, scale * low + offset);
  }
}
