package org.strutwork.analysis.internal.beam;

import org.strutwork.analysis.internal.BeamFrame;

/** Gauss points along a strut, placed so that no interval spans a kink of its profile. */
public final class Quadrature {
  /** Enough for 1 / r⁴ over a tenfold taper to a part in a thousand. */
  private static final int LEAST_INTERVALS = 12;

  private static final double OFFSET = Math.sqrt(0.15);

  private Quadrature() {}

  /** Takes one point of an integral over the share of the length from 0 to 1. */
  @FunctionalInterface
  public interface Integrand {
    void add(double share, double radius, double weight);
  }

  public static void along(BeamFrame frame, int strut, Integrand integrand) {
    int intervals = intervals(frame, strut);
    for (int interval = 0; interval < intervals; interval++) {
      for (int point = -1; point <= 1; point++) {
        double share = (interval + 0.5 + point * OFFSET) / intervals;
        integrand.add(
            share, frame.radius(strut, share), (point == 0 ? 8.0 : 5.0) / (18 * intervals));
      }
    }
  }

  /** A number of even intervals that follows the strut's profile closely. */
  public static int intervals(BeamFrame frame, int strut) {
    int steps = frame.steps(strut);
    return steps == 0 ? 1 : steps * ((LEAST_INTERVALS + steps - 1) / steps);
  }
}
