package org.strutwork.render.internal;

import java.util.Arrays;
import java.util.List;

/**
 * What colours stand for: blue at the minimum, red at the maximum.
 *
 * @param title the quantity and its unit, such as "Radius, mm"
 */
public record Legend(String title, double minimum, double maximum) {
  /** Evenly spaced, and all light enough to take shading. */
  public static final List<Integer> RAMP =
      List.of(0x4263EB, 0x22A7E0, 0x3CC88F, 0xEBDC3C, 0xF78F2E, 0xE03A3E);

  /** The colour of a share from 0 to 1. */
  public static int colourAt(double share) {
    double position = Math.max(0, Math.min(1, share)) * (RAMP.size() - 1);
    int stop = Math.min((int) position, RAMP.size() - 2);
    return Palette.mix(RAMP.get(stop), RAMP.get(stop + 1), position - stop);
  }

  /** Whether there is a range to show, rather than one value and its rounding errors. */
  public boolean varies() {
    return maximum - minimum > 1e-4 * Math.max(Math.abs(maximum), Math.abs(minimum));
  }

  /** Round values between the ends, at least a share of the range from those and each other. */
  public double[] ticks(double share) {
    return varies()
        ? Arrays.stream(Scales.roundTicks(minimum, maximum, share))
            .filter(tick -> shareOf(tick) >= share && shareOf(tick) <= 1 - share)
            .toArray()
        : new double[0];
  }

  /** Where a value lies, from 0 to 1. */
  public double shareOf(double value) {
    return varies() ? Math.max(0, Math.min(1, (value - minimum) / (maximum - minimum))) : 0.5;
  }
}
