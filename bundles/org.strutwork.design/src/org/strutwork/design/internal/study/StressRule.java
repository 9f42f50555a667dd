package org.strutwork.design.internal.study;

import java.util.Arrays;
import org.strutwork.model.internal.meta.Values;

/**
 * Density in proportion to stress, between two limits. A lattice's strength grows with its density,
 * so every place within the limits is then used about equally, and a peak at a corner costs little.
 *
 * @param topStress the stress at which the density reaches its upper limit
 */
public record StressRule(double minDensity, double maxDensity, double topStress) {
  private static final double WIDEST_SEARCH = 1e9;

  /** The rule that gives some evenly spread stresses a mean density, or comes nearest to it. */
  static StressRule withMean(double mean, double minDensity, double maxDensity, double[] stresses) {
    double peak = Arrays.stream(stresses).max().orElseThrow();
    double low = peak / WIDEST_SEARCH;
    double high = peak * maxDensity / minDensity;
    while (high > low * (1 + 1e-5)) {
      double middle = Math.sqrt(low * high);
      if (new StressRule(minDensity, maxDensity, middle).mean(stresses) > mean) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return new StressRule(minDensity, maxDensity, Values.rounded(high, 4));
  }

  /** The stress up to which the density stays at its lower limit. */
  public double bottomStress() {
    return Values.rounded(topStress * minDensity / maxDensity, 4);
  }

  double mean(double[] stresses) {
    return Arrays.stream(stresses)
        .map(stress -> Math.max(minDensity, Math.min(maxDensity, maxDensity * stress / topStress)))
        .average()
        .orElseThrow();
  }
}
