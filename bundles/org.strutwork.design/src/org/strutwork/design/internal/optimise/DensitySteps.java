package org.strutwork.design.internal.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.strutwork.core.Progress;
import org.strutwork.design.internal.job.JobMonitor;
import org.strutwork.model.AnalysisModel;
import org.strutwork.model.Optimisation;

/** Moves the densities step by step, by what the steering model says of them. */
final class DensitySteps {

  /**
   * Each step of the resolved model builds and solves the design, so it stops at a smaller gain.
   */
  private static final double RESOLVED_PATIENCE = 3;

  /** A place whose stress is above this share of the peak is given more and more weight. */
  private static final double HOT = 0.85;

  private static final double MOST_WEIGHT = 20;

  /** Stress falls at most with the square of the volume, so this power does not overshoot. */
  private static final double VOLUME_POWER = 0.6;

  private static final double VOLUME_MOVE = 1.3;

  /** The peak stress wavers, so the search for a lighter design ends after so many vain steps. */
  private static final int VAIN_STEPS = 3;

  private static final double WORTHWHILE = 0.01;

  private final Steering steering;
  private final DensitySpace space;
  private final Optimisation settings;
  private final JobMonitor monitor;
  private final DoubleConsumer listener;
  private final List<Double> history = new ArrayList<>();
  private final double[] weights;
  private boolean converged;

  DensitySteps(
      Steering steering,
      DensitySpace space,
      Optimisation settings,
      JobMonitor monitor,
      DoubleConsumer listener) {
    this.steering = steering;
    this.space = space;
    this.settings = settings;
    this.monitor = monitor;
    this.listener = listener;
    weights = new double[space.size()];
    Arrays.fill(weights, 1);
    note(steering.startingCompliance());
  }

  /** The compliance at the start and at each step. */
  List<Double> history() {
    return List.copyOf(history);
  }

  /** Whether the last search ended by itself, and not for lack of steps. */
  boolean converged() {
    return converged;
  }

  /** The stiffest densities of the same volume. */
  double[] stiffest(double[] start) {
    double volume = space.volume(start);
    double tolerance =
        settings.getTolerance() * (steering.model() == AnalysisModel.SOLID ? RESOLVED_PATIENCE : 1);
    Progress progress = monitor.progress("Optimising");
    double[] densities = start;
    double[] best = start;
    double least = Double.POSITIVE_INFINITY;
    for (int step = 0; step < settings.getIterations(); step++) {
      progress.report(step, settings.getIterations());
      Steering.Response response = steering.solve(densities, false);
      note(response.compliance());
      converged = response.compliance() > least * (1 - tolerance);
      if (response.compliance() < least) {
        least = response.compliance();
        best = densities;
      }
      if (converged) {
        return best;
      }
      densities = space.stiffer(densities, response.worths(), volume);
    }
    return densities;
  }

  /**
   * The lightest densities found whose peak stress is allowed, or else the last. The pattern is the
   * stiffest, leaning to the places of highest stress, and the volume follows the peak. Making each
   * node's stress the allowed one gives heavier designs: a thickened place draws more load.
   */
  double[] lightest(double[] start, double allowed) {
    Progress progress = monitor.progress("Optimising");
    double[] densities = space.densities(node -> start[node]);
    Optional<double[]> best = Optional.empty();
    int vain = 0;
    for (int step = 0; step < settings.getIterations() && vain < VAIN_STEPS; step++) {
      progress.report(step, settings.getIterations());
      Steering.Response response = steering.solve(densities, true);
      note(response.compliance());
      double peak = Arrays.stream(response.stresses()).filter(Double::isFinite).max().orElse(0);
      double volume = space.volume(densities);
      double lightest = best.map(space::volume).orElse(Double.POSITIVE_INFINITY);
      if (peak <= allowed && volume < lightest) {
        best = Optional.of(densities);
      }
      // Aiming a little under the limit lets the peak reach it from above.
      double change = Math.pow(peak / ((1 - 3 * WORTHWHILE) * allowed), VOLUME_POWER);
      double next = volume * Math.max(1 / VOLUME_MOVE, Math.min(VOLUME_MOVE, change));
      densities = space.stiffer(densities, weighted(response, peak), next);
      boolean gained =
          best.isPresent()
              ? space.volume(best.get()) < (1 - WORTHWHILE) * lightest
              : space.volume(densities) > (1 + WORTHWHILE) * volume;
      vain = gained ? 0 : vain + 1;
    }
    converged = vain == VAIN_STEPS;
    return best.orElse(densities);
  }

  private double[] weighted(Steering.Response response, double peak) {
    double[] worths = response.worths().clone();
    for (int node = 0; node < worths.length; node++) {
      double heat = response.stresses()[node] / (HOT * peak);
      if (!Double.isNaN(heat)) {
        weights[node] = Math.max(1, Math.min(MOST_WEIGHT, weights[node] * heat * heat * heat));
      }
      worths[node] *= weights[node];
    }
    return worths;
  }

  private void note(double compliance) {
    history.add(compliance);
    listener.accept(compliance);
  }
}
