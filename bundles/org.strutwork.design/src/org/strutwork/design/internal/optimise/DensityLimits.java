package org.strutwork.design.internal.optimise;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.strutwork.analysis.internal.pores.PoreSurvey;
import org.strutwork.analysis.internal.printability.PrintLimits;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.lattice.Range;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.study.PrintCheck;
import org.strutwork.model.Design;
import org.strutwork.model.Fill;
import org.strutwork.model.Optimisation;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.Elements;

/**
 * The densities between which a fill may vary: its material prints at the lower, and its pores are
 * open at the upper. Both are found on the fill itself, built evenly at trial densities.
 *
 * @param sizes the diameter of its struts, or thickness of its wall, at those densities
 */
record DensityLimits(Range densities, Range sizes) {

  private static final double LEAST_OF_MEAN = 0.25;
  private static final double MOST_OF_MEAN = 4;
  private static final Range USUAL = new Range(0.002, 0.7);
  private static final double DENSEST = 0.94;

  /** Interpolation and the mending of a fill's mean both move a size a little. */
  private static final double MARGIN = 1.06;

  /** Powder and resin have to pass many throats, so each stays wider than one that just drains. */
  private static final double THROAT_OF_OPENING = 1.6;

  private static final int SIZE_TRIALS = 5;
  private static final double NEXT_LOWER = 0.85;

  /** Finds them for a fill whose mean density will be about {@code mean}. */
  static DensityLimits of(
      DensityGrid grid, double mean, Design design, DensityTrials trials, Progress progress) {
    Search search = new Search(grid, trials, progress);
    Optimisation settings = design.getOptimisation();
    PrintLimits process = PrintCheck.limits(design.getPrintability());
    double printable =
        grid.fill.element() instanceof Fill ? process.minDiameter() : process.minWall();
    Double minRadius = settings.getMinRadius();
    Double maxRadius = settings.getMaxRadius();
    double least =
        Optional.ofNullable(settings.getMinDensity())
            .orElseGet(
                () -> {
                  if (minRadius != null) {
                    return search.densityFor(2 * minRadius, Range::low, mean);
                  }
                  double usual = USUAL.clamp(LEAST_OF_MEAN * mean);
                  return search.sizes(usual).low() >= MARGIN * printable
                      ? usual
                      : search.densityFor(MARGIN * printable, Range::low, usual);
                });
    double most =
        Optional.ofNullable(settings.getMaxDensity())
            .orElseGet(
                () ->
                    maxRadius != null
                        ? search.densityFor(2 * maxRadius, Range::high, mean)
                        : search.densestOpen(
                            Math.max(mean, least), THROAT_OF_OPENING * process.minOpening()));
    if (least > most) {
      throw new StrutworkException(
          "The least density of "
              + Elements.describe(grid.fill.element())
              + ", "
              + Values.brief(least)
              + ", is above the greatest, "
              + Values.brief(most)
              + ". Change the limits, or use larger cells.");
    }
    Range densities = new Range(Values.rounded(least, 3), Values.rounded(most, 3));
    return new DensityLimits(
        densities, new Range(search.sizes(least).low(), search.sizes(most).high()));
  }

  private record Search(DensityGrid grid, DensityTrials trials, Progress progress) {

    Range sizes(double density) {
      return trials.fillIn(trials.even(density), grid).sizes();
    }

    /** By the secant method on logarithms: a density is close to a power of the size. */
    double densityFor(double size, ToDoubleFunction<Range> end, double start) {
      double power = grid.fill.element() instanceof Fill ? 2 : 1;
      double density = start;
      double found = end.applyAsDouble(sizes(density));
      for (int trial = 0; trial < SIZE_TRIALS && Math.abs(found / size - 1) > 0.005; trial++) {
        double next =
            Math.max(USUAL.low(), Math.min(DENSEST, density * Math.pow(size / found, power)));
        if (next == density) {
          break;
        }
        double there = end.applyAsDouble(sizes(next));
        double slope = Math.log(next / density) / Math.log(there / found);
        power = slope > 0 && slope < 4 ? slope : power;
        density = next;
        found = there;
      }
      return density;
    }

    /** A fill whose throats are narrow to begin with keeps half of them. */
    double densestOpen(double mean, double wanted) {
      double density = Math.min(MOST_OF_MEAN * mean, Math.max(USUAL.high(), (mean + DENSEST) / 2));
      double throat = throat(density);
      double least = throat >= wanted ? wanted : Math.min(wanted, throat(mean) / 2);
      while (density > mean && (throat < least || throat == 0)) {
        density = Math.max(mean, NEXT_LOWER * density);
        throat = throat(density);
      }
      return density;
    }

    private double throat(double density) {
      CompiledDesign trial = trials.even(density);
      return new PoreSurvey(
              trials.fillIn(trial, grid).in(trial.solid()), trials.evaluator(), progress)
          .sizesAtOnePlace()
          .throat();
    }
  }
}
