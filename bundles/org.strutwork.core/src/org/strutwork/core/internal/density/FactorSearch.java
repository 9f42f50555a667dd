package org.strutwork.core.internal.density;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.strutwork.core.lattice.Range;

/**
 * Finds the factor by which the densities of an endless fill must be raised, so that the trimmed
 * fill has the mean that is wanted. It is the secant method on logarithms, kept within a bracket,
 * because pruning makes the result jump.
 */
final class FactorSearch {
  private static final int MOST_TRIALS = 10;

  /** A miss this small is corrected without measuring again, in a fill that responds in step. */
  private static final double SMALL_MISS = 0.025;

  /** The same in any fill. It is about the error of a measurement. */
  private static final double LEAST_MISS = 0.004;

  private static final double TOLERANCE = 0.01;

  /** Above this density, pores close and a fill no longer responds in step. */
  private static final double CROWDED = 0.7;

  /** Limits on the exponent by which the density follows the factor. */
  private static final Range RESPONSES = new Range(0.1, 3);

  private static final double LONGEST_STEP = StrictMath.log(3);
  private static final double LEAST_FACTOR = 0.02;

  /**
   * The best factor.
   *
   * @param missed what it achieves, if that is outside the tolerance
   */
  record Result(double factor, OptionalDouble missed) {}

  /** The logarithms of a factor and of what it achieved. */
  private record Trial(double factor, double miss) {}

  private FactorSearch() {}

  /**
   * Runs the search.
   *
   * @param achieved the density for a factor, as a share of the wanted one; NaN if it is unknown
   * @param densities those that the factor scales
   */
  static Result run(DoubleUnaryOperator achieved, Range densities) {
    // At the upper limit the fill is as dense everywhere as it can be.
    Range limits = new Range(StrictMath.log(LEAST_FACTOR), -StrictMath.log(densities.low()));
    Range bracket = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    Trial last = trial(achieved, 0);
    if (Double.isNaN(last.miss)) {
      return new Result(1, OptionalDouble.empty());
    }
    Trial best = last;
    double response = 1;
    for (int trials = 1; trials < MOST_TRIALS; trials++) {
      bracket =
          last.miss < 0
              ? new Range(last.factor, bracket.high())
              : new Range(bracket.low(), last.factor);
      double next =
          last.factor - new Range(-LONGEST_STEP, LONGEST_STEP).clamp(last.miss / response);
      boolean bracketed = bracket.clamp(next) == next;
      next = limits.clamp(bracketed ? next : (bracket.low() + bracket.high()) / 2);
      boolean inStep =
          Math.abs(response - 1) < 0.2 && StrictMath.exp(next) * densities.high() < CROWDED;
      double miss = Math.abs(StrictMath.expm1(last.miss));
      if (bracketed && inStep && miss < SMALL_MISS) {
        return new Result(StrictMath.exp(next), OptionalDouble.empty());
      }
      if (miss < LEAST_MISS || next == last.factor) {
        break;
      }
      Trial trial = trial(achieved, next);
      double slope = (trial.miss - last.miss) / (trial.factor - last.factor);
      response = Double.isFinite(slope) ? RESPONSES.clamp(slope) : 1;
      last = trial;
      best = Math.abs(trial.miss) < Math.abs(best.miss) ? trial : best;
    }
    double share = StrictMath.exp(best.miss);
    return new Result(
        StrictMath.exp(best.factor),
        Math.abs(share - 1) > TOLERANCE ? OptionalDouble.of(share) : OptionalDouble.empty());
  }

  private static Trial trial(DoubleUnaryOperator achieved, double logFactor) {
    return new Trial(logFactor, StrictMath.log(achieved.applyAsDouble(StrictMath.exp(logFactor))));
  }
}
