package org.strutwork.design.internal.optimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.strutwork.analysis.internal.Places;
import org.strutwork.analysis.internal.statics.CaseFigures;
import org.strutwork.core.StrutworkException;
import org.strutwork.model.internal.meta.Values;

/**
 * Finds the lightest design with a safety factor. The steering model makes its lightest design for
 * some stress, the resolved model says how safe that really is, and the stress is corrected.
 */
record SafetySearch(DensitySpace space, Sizing sizing, Appraiser appraiser) {

  private static final int ROUNDS = 6;

  /** A design with up to this much more than the factor asked for is near enough. */
  private static final double SPARE = 1.08;

  /** A thicker strut draws more load, so it is braced for more than is asked. */
  static final double BRACED = 1.25;

  private static final double LONGEST_STRIDE = 3;

  /** A field this near to the volume of its limit can go no further. */
  private static final double AT_LIMIT = 0.01;

  /** Makes the lightest design in which the steering model finds no more than a stress. */
  @FunctionalInterface
  interface Sizing {
    DensityOptimiser.Built at(double[] start, double stress);
  }

  record Result(DensityOptimiser.Built built, Appraisal appraisal) {}

  Result run(double[] start, double yieldStrength, double factor) {
    double aim = factor * Math.sqrt(SPARE);
    double stress = yieldStrength / aim;
    double safeStress = 0;
    double unsafeStress = Double.POSITIVE_INFINITY;
    double[] densities = start;
    List<Result> tried = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      DensityOptimiser.Built built = sizing.at(densities, stress);
      Result result = new Result(built, appraiser.of(built.design(), built.volume()));
      tried.add(result);
      double margin = result.appraisal.margin();
      boolean safe = margin >= factor;
      densities = built.densities();
      if (safe && margin <= SPARE * factor) {
        break;
      }
      double buckling = result.appraisal.bucklingFactor();
      if (buckling < factor) {
        result.appraisal.forEachBuckling(
            BRACED * factor, (place, times) -> space.brace(place, built.densities(), times));
        // The stress is judged by yielding alone, as thin struts buckle however low it is.
        margin = result.appraisal.safetyFactor();
        safe = margin >= factor;
      } else if (Math.abs(space.volume(densities) / space.volume(space.even(safe ? 0 : 1)) - 1)
          < AT_LIMIT) {
        break;
      }
      safeStress = safe ? stress : safeStress;
      unsafeStress = safe ? unsafeStress : stress;
      // A peak in a skin answers weakly to the fill, so each stride without a bracket is longer.
      boolean bracketed = safeStress > 0 && Double.isFinite(unsafeStress);
      double stride = Math.pow(margin / aim, bracketed ? 1 : 1 << round);
      stress *= Math.max(1 / LONGEST_STRIDE, Math.min(LONGEST_STRIDE, stride));
      if (bracketed && (stress <= safeStress || stress >= unsafeStress)) {
        stress = Math.sqrt(safeStress * unsafeStress);
      }
    }
    return tried.stream()
        .filter(each -> each.appraisal.margin() >= factor)
        .min(Comparator.comparingDouble(each -> each.built.volume()))
        .orElseThrow(() -> outOfReach(tried, factor));
  }

  private static StrutworkException outOfReach(List<Result> tried, double factor) {
    Appraisal best =
        tried.stream()
            .map(Result::appraisal)
            .max(Comparator.comparingDouble(Appraisal::margin))
            .orElseThrow();
    boolean buckles = best.bucklingFactor() < best.safetyFactor();
    CaseFigures worst =
        best.results().cases().stream()
            .min(
                Comparator.comparingDouble(
                    each -> buckles ? each.buckling().value() : each.safetyFactor()))
            .orElseThrow();
    return new StrutworkException(
        "A safety factor of "
            + Values.brief(factor)
            + " is out of reach: the best found is "
            + Values.brief(best.margin())
            + ", at "
            + Values.brief(best.mass())
            + " g. It "
            + (buckles ? "buckles" : "yields")
            + " first at "
            + Places.of((buckles ? worst.buckling() : worst.peakStress()).position())
            + ". Strengthen the design there, or allow a greater density.");
  }
}
