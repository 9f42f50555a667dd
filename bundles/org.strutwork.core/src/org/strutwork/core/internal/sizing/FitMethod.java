package org.strutwork.core.internal.sizing;

/**
 * Ways to meet a radius curve, in the order in which they are tried. A narrower support follows
 * sharper turns, but blends less and is harder to sample.
 */
public enum FitMethod {
  /** One support for all segments that are about as thick, which spares them seams. */
  SHARED(2),
  WIDE(2),
  MEDIUM(1.6),
  NARROW(1.3),
  TIGHT(1.12),
  /** Straight weights through the wanted ones. It needs more segments, and suits any union. */
  STRAIGHT(2);

  /** The support, as a multiple of a segment's largest radius. */
  final double ratio;

  FitMethod(double ratio) {
    this.ratio = ratio;
  }

  /** The length, in radii, below which the field could not show a further split. */
  double shortest() {
    return this == STRAIGHT ? 0.16 : 0.35 * Math.sqrt(ratio * ratio - 1);
  }
}
