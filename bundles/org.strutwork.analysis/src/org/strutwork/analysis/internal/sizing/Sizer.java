package org.strutwork.analysis.internal.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.statics.Equilibrium;
import org.strutwork.core.Progress;

/**
 * The optimality criteria method: each step moves material to the radii where it buys the most
 * stiffness, until all that are not at a limit buy the same.
 *
 * <p>The beam model counts the material at a node once for each strut, and knows nothing of fillets
 * or skins. So the real solid is measured a few times on the way, and the beams' volume is
 * corrected until the real one meets the goal.
 */
public final class Sizer {
  /** Exact for a tie; for bending it overshoots by half, which still converges. */
  private static final double DAMPING = 0.25;

  private static final double MOVE_LIMIT = 1.3;
  private static final double SOLVER_TOLERANCE = 1e-4;
  private static final double VOLUME_TOLERANCE = 0.005;
  private static final int MOST_CORRECTIONS = 6;
  private static final int STEPS_BETWEEN_MEASURES = 10;

  private final SizingGoal goal;
  private final ToDoubleFunction<BeamFrame> realVolume;
  private final Progress progress;
  private final Objective objective;
  private final List<Equilibrium> start;
  private double beamVolume;

  private Volumes measured;

  /** One frame's volume as the sum of its beams, and as the real solid. */
  private record Volumes(double beams, double real) {}

  /**
   * The sized frame.
   *
   * @param compliances the objective at the start and after each step
   * @param converged false if the steps ran out first
   */
  public record Result(
      BeamFrame frame, double volume, List<Double> compliances, boolean converged) {}

  /**
   * Prepares to size a frame.
   *
   * @param start the frame as it is, solved for each load case
   * @param startVolume the volume of its real solid
   * @param realVolume measures the real solid of a resized frame
   */
  public Sizer(
      List<Equilibrium> start,
      double startVolume,
      SizingGoal goal,
      ToDoubleFunction<BeamFrame> realVolume,
      Progress progress) {
    this.start = start;
    this.goal = goal;
    this.realVolume = realVolume;
    this.progress = progress;
    objective = new Objective(start);
    measured = new Volumes(start.get(0).frame().volume(), startVolume);
    beamVolume = measured.beams * goal.volume() / startVolume;
  }

  /** Runs to the end, and tells the listener the objective at the start and after each step. */
  public Result run(DoubleConsumer listener) {
    List<Double> history = new ArrayList<>();
    DoubleConsumer record = listener.andThen(history::add);
    record.accept(objective.value(start));
    BeamFrame frame = start.get(0).frame();
    List<Equilibrium> states = solve(start, fitted(frame, startingRadii(frame)));
    double previous = objective.value(states);
    boolean converged = false;
    boolean onVolume = false;
    for (int step = 1; step <= goal.iterations() && !(converged && onVolume); step++) {
      states = solve(states, improved(states));
      double value = objective.value(states);
      record.accept(value);
      progress.report(step, goal.iterations());
      converged = Math.abs(value - previous) <= goal.tolerance() * value;
      previous = value;
      onVolume =
          (converged || step % STEPS_BETWEEN_MEASURES == 0)
              && meetsVolume(states.get(0).frame(), false);
    }
    frame = states.get(0).frame();
    for (int correction = 0; !onVolume && correction < MOST_CORRECTIONS; correction++) {
      frame = fitted(frame, radiiOf(frame));
      onVolume = meetsVolume(frame, correction > 0);
    }
    if (frame != states.get(0).frame()) {
      // Meeting the volume ends the last step, and is not one more.
      history.set(history.size() - 1, objective.value(solve(states, frame)));
    }
    return new Result(frame, measured.real, List.copyOf(history), converged);
  }

  private List<Equilibrium> solve(List<Equilibrium> earlier, BeamFrame frame) {
    return Equilibrium.solveAgain(earlier, frame, SOLVER_TOLERANCE, progress.silent());
  }

  /**
   * Measures the solid, and corrects the beams' volume if it is off.
   *
   * @param sameLayout whether the frame is the one last measured, only scaled
   */
  private boolean meetsVolume(BeamFrame frame, boolean sameLayout) {
    Volumes before = measured;
    measured = new Volumes(frame.volume(), realVolume.applyAsDouble(frame));
    double miss = goal.volume() - measured.real;
    if (Math.abs(miss) <= VOLUME_TOLERANCE * goal.volume()) {
      return true;
    }
    double secant = (measured.real - before.real) / (measured.beams - before.beams);
    double slope =
        sameLayout && secant > 0.05 ? secant : Math.min(0.8, measured.real / measured.beams);
    beamVolume = Math.max(measured.beams / 4, measured.beams + miss / slope);
    return false;
  }

  private double[][] startingRadii(BeamFrame frame) {
    double[][] radii = new double[frame.strutCount()][];
    Arrays.setAll(
        radii,
        strut ->
            goal.shapeProfiles()
                ? DoubleStream.of(0, 0.5, 1).map(share -> frame.radius(strut, share)).toArray()
                : new double[] {frame.meanRadius(strut)});
    return radii;
  }

  private static double[][] radiiOf(BeamFrame frame) {
    return IntStream.range(0, frame.strutCount()).mapToObj(frame::radii).toArray(double[][]::new);
  }

  private BeamFrame improved(List<Equilibrium> states) {
    BeamFrame frame = states.get(0).frame();
    double[][] gains = objective.gains(states);
    double[][] costs = Objective.costs(frame);
    double mean = total(gains) / total(costs);
    double[][] radii = radiiOf(frame);
    double[][] wishes = new double[radii.length][radii[0].length];
    for (int strut = 0; strut < radii.length; strut++) {
      for (int i = 0; i < radii[strut].length; i++) {
        double worth = gains[strut][i] / (costs[strut][i] * mean);
        wishes[strut][i] = radii[strut][i] * Math.pow(worth > 1e-12 ? worth : 1e-12, DAMPING);
      }
    }
    return scaledToVolume(frame, wishes, radii, MOVE_LIMIT);
  }

  private static double total(double[][] values) {
    return Arrays.stream(values).flatMapToDouble(Arrays::stream).map(Math::abs).sum();
  }

  private BeamFrame fitted(BeamFrame frame, double[][] radii) {
    return scaledToVolume(frame, radii, radii, Double.POSITIVE_INFINITY);
  }

  /** Finds by bisection the factor on the wished radii that gives the volume, within the limits. */
  private BeamFrame scaledToVolume(
      BeamFrame frame, double[][] wishes, double[][] present, double moveLimit) {
    double[][] radii = new double[wishes.length][wishes[0].length];
    BeamFrame scaled = frame.withRadii(radii);
    double low = 1e-4;
    double high = 1e4;
    while (high > low * (1 + 1e-6)) {
      double factor = Math.sqrt(low * high);
      for (int strut = 0; strut < radii.length; strut++) {
        double limit = goal.limitFactor().applyAsDouble(strut);
        double least =
            Math.max(
                goal.minRadius(), Math.min(goal.maxRadius(), goal.ownLeast().applyAsDouble(strut)));
        for (int i = 0; i < radii[strut].length; i++) {
          double moved =
              clamp(
                  factor * wishes[strut][i],
                  present[strut][i] / moveLimit,
                  present[strut][i] * moveLimit);
          radii[strut][i] = clamp(moved, limit * least, limit * goal.maxRadius());
        }
      }
      if (scaled.volume() > beamVolume) {
        high = factor;
      } else {
        low = factor;
      }
    }
    return scaled;
  }

  private static double clamp(double value, double least, double most) {
    return value < least ? least : value > most ? most : value;
  }
}
