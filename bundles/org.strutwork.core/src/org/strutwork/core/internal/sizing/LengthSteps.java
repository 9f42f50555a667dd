package org.strutwork.core.internal.sizing;

/**
 * Rounds lengths to steps of about equal share, so that struts alike in length share a solution.
 * The steps are the leading bits of a double, which cost nothing and are the same on every machine.
 */
enum LengthSteps {
  /** Within 0.4% of the length. */
  FINE(7),
  /** Within 6%, for a solution that is only started from. */
  COARSE(3);

  private static final int FRACTION_BITS = 52;

  private final int dropped;

  LengthSteps(int kept) {
    dropped = FRACTION_BITS - kept;
  }

  double nearest(double length) {
    long bits = Double.doubleToLongBits(length) + (1L << dropped - 1);
    return Double.longBitsToDouble(bits >>> dropped << dropped);
  }
}
