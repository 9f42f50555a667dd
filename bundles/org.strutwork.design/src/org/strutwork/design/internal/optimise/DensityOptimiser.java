package org.strutwork.design.internal.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.lattice.Range;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.figures.FillRoom;
import org.strutwork.design.internal.job.JobMonitor;
import org.strutwork.design.internal.study.Thicknesses;
import org.strutwork.design.internal.study.TrialCompiler;
import org.strutwork.model.Design;
import org.strutwork.model.Optimisation;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.MaterialProperties;

/** Finds a density field for each fill: the stiffest at a mass, or the lightest that is safe. */
final class DensityOptimiser {

  /** An even density at which the design is weighed, to learn what its skin and regions take. */
  private static final double TRIAL_DENSITY = 0.3;

  private static final double MASS_TOLERANCE = 0.002;
  private static final double NEAR_ENOUGH = 0.02;

  private static final int BUILDS = 10;
  private static final int VAIN_MENDS = 3;

  /** Thinned struts that buckle under the load itself are thickened so often. */
  private static final int BRACINGS = 2;

  private final CompiledDesign compiled;
  private final Optimisation settings;
  private final DensitySpace space;
  private final DensityTrials trials;
  private final JobMonitor monitor;
  private final DoubleConsumer listener;
  private final double gramsAUnit;

  /** Densities that have been built, weighed and checked. */
  record Built(double[] densities, CompiledDesign design, double volume, PrintFaults faults) {}

  private DensityOptimiser(
      CompiledDesign compiled,
      DensitySpace space,
      DensityTrials trials,
      JobMonitor monitor,
      DoubleConsumer listener) {
    this.compiled = compiled;
    this.space = space;
    this.trials = trials;
    this.monitor = monitor;
    this.listener = listener;
    settings = compiled.design().getOptimisation();
    gramsAUnit = MaterialProperties.of(compiled.design().getMaterial()).massOf(1);
  }

  static Draft run(
      CompiledDesign compiled,
      TrialCompiler compiler,
      Appraiser appraiser,
      JobMonitor monitor,
      DoubleConsumer listener) {
    Progress quiet = monitor.preparation("Finding limits").silent();
    DensitySpace space = new DensitySpace(FillRoom.allOf(compiled));
    if (space.grids.isEmpty()) {
      throw new StrutworkException(
          "The skin and the solid regions leave the fills no room, so there is no density to"
              + " vary.");
    }
    Consumer<Design> keepCells = Thicknesses.keepingCells(compiled, quiet);
    try (DensityTrials trials =
        new DensityTrials(compiled.design(), keepCells, space, compiler, quiet)) {
      return new DensityOptimiser(compiled, space, trials, monitor, listener)
          .run(appraiser, keepCells, quiet);
    }
  }

  private Draft run(Appraiser appraiser, Consumer<Design> keepCells, Progress quiet) {
    double present = trials.volume(compiled);
    double target = settings.getMass() == null ? present : settings.getMass() / gramsAUnit;
    double walls = trials.volume(trials.even(TRIAL_DENSITY)) - TRIAL_DENSITY * space.room();
    double mean = (target - walls) / space.room();
    if (!(mean > 0 && mean < 1)) {
      throw new StrutworkException(
          "A mass of "
              + grams(target)
              + " is out of reach: the design weighs about "
              + grams(Math.max(0, walls))
              + " with empty fills, and "
              + grams(walls + space.room())
              + " solid.");
    }
    List<DensityLimits> limits = new ArrayList<>();
    for (DensityGrid grid : space.grids) {
      limits.add(DensityLimits.of(grid, mean, compiled.design(), trials, quiet));
      space.limit(grid, limits.get(limits.size() - 1).densities());
    }
    Range densities = span(limits, DensityLimits::densities, 1);
    if (settings.getSafetyFactor() == null) {
      requireMass(
          target,
          walls + space.volume(space.scaledTo(space.even(mean), target - walls)),
          densities,
          2 * NEAR_ENOUGH);
    }
    Steering steering =
        Steerings.choose(
            compiled.withoutSupports(),
            appraiser.choice,
            space,
            trials,
            monitor.preparation("Preparing the model").silent());
    DensitySteps steps = new DensitySteps(steering, space, settings, monitor, listener);
    Built built;
    Appraisal after;
    if (settings.getSafetyFactor() == null) {
      built =
          finished(
              steps.stiffest(space.scaledTo(space.even(mean), target - walls)),
              OptionalDouble.of(target));
      requireMass(target, built.volume, densities, NEAR_ENOUGH);
      after = appraiser.of(built.design, built.volume);
      for (int round = 0;
          round < BRACINGS && after.bucklingFactor() < 1 && after.safetyFactor() >= 1;
          round++) {
        double[] thinned = built.densities;
        after.forEachBuckling(
            SafetySearch.BRACED, (place, times) -> space.brace(place, thinned, times));
        if (walls + space.volume(space.even(0)) > target) {
          break;
        }
        built = finished(space.scaledTo(thinned, space.volume(thinned)), OptionalDouble.of(target));
        after = appraiser.of(built.design, built.volume);
      }
    } else {
      SafetySearch.Result safe =
          new SafetySearch(
                  space,
                  (start, stress) ->
                      finished(steps.lightest(start, stress), OptionalDouble.empty()),
                  appraiser)
              .run(
                  space.even(mean),
                  MaterialProperties.of(compiled.design().getMaterial()).yieldStrength(),
                  settings.getSafetyFactor());
      built = safe.built();
      after = safe.appraisal();
    }
    return new Draft(
        steering.model(),
        present,
        after,
        steps.history(),
        steps.converged(),
        span(limits, DensityLimits::sizes, 0.5),
        Optional.of(densities),
        List.of(),
        built.faults.warning().stream().toList(),
        new DensityTables(trials.fields(built.densities), keepCells));
  }

  /**
   * Builds a field, and mends it until it prints and its real slices have the volume, if one is
   * given. Pockets close between a dense fill and a skin, where no cell would have a closed pore.
   */
  private Built finished(double[] field, OptionalDouble target) {
    Progress progress = monitor.progress("Weighing and checking");
    List<Built> tried = new ArrayList<>();
    double[] next = field;
    int fewest = Integer.MAX_VALUE;
    int vain = 0;
    while (tried.size() < BUILDS) {
      progress.report(tried.size(), BUILDS);
      Built built = built(next);
      tried.add(built);
      // Some errors are the part's or the skin's, and no density mends them.
      vain = built.faults.count() < fewest ? 0 : vain + 1;
      fewest = Math.min(fewest, built.faults.count());
      if (vain < VAIN_MENDS) {
        built.faults.forEachMend((place, factor) -> space.mend(place, built.densities, factor));
      }
      double own = space.volume(built.densities);
      target.ifPresent(volume -> space.leaveRoomFor(own + volume - built.volume));
      double[] mended = space.densities(node -> built.densities[node]);
      next =
          target.isPresent()
              ? space.scaledTo(mended, own + target.getAsDouble() - built.volume)
              : mended;
      if (Arrays.equals(mended, built.densities)
          && Math.abs(space.volume(next) - own) <= MASS_TOLERANCE * built.volume) {
        break;
      }
    }
    ToDoubleFunction<Built> miss = each -> Math.abs(each.volume / target.orElse(each.volume) - 1);
    return tried.stream()
        .min(
            Comparator.<Built>comparingDouble(
                    each -> Math.max(miss.applyAsDouble(each), NEAR_ENOUGH / 2))
                .thenComparingInt(each -> each.faults.count())
                .thenComparingDouble(miss))
        .orElseThrow();
  }

  private Built built(double[] densities) {
    CompiledDesign design = trials.graded(densities);
    return new Built(
        densities, design, trials.volume(design), new PrintFaults(trials.check(design)));
  }

  private void requireMass(double target, double nearest, Range densities, double share) {
    if (Math.abs(nearest / target - 1) > share) {
      throw new StrutworkException(
          "A mass of "
              + grams(target)
              + " is out of reach with densities from "
              + Values.brief(densities.low())
              + " to "
              + Values.brief(densities.high())
              + ": the nearest is "
              + grams(nearest)
              + ". Change the mass or the limits.");
    }
  }

  private String grams(double volume) {
    return Values.brief(gramsAUnit * volume) + " g";
  }

  private static Range span(
      List<DensityLimits> limits, Function<DensityLimits, Range> range, double factor) {
    return new Range(
        factor * limits.stream().map(range).mapToDouble(Range::low).min().orElseThrow(),
        factor * limits.stream().map(range).mapToDouble(Range::high).max().orElseThrow());
  }
}
