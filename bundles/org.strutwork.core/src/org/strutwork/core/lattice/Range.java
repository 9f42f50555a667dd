package org.strutwork.core.lattice;

/** The numbers from {@code low} to {@code high}. */
public record Range(double low, double high) {
  /** The nearest number in this range; the lowest for one that is not a number. */
  public double clamp(double value) {
    return value > high ? high : value >= low ? value : low;
  }

  public Range union(Range other) {
    return new Range(Math.min(low, other.low), Math.max(high, other.high));
  }
}
