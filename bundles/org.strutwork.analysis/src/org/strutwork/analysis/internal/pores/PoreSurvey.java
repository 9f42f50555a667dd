package org.strutwork.analysis.internal.pores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.io.Numbers;

/** Measures the pores of a room: all of a small one, and some windows of a large one. */
public final class PoreSurvey {

  /** No whole number, so that each cell meets the grid in another way. */
  private static final double STEPS_A_CELL = 26.3;

  private static final double STEPS_A_WALL = 2.2;
  private static final double CELLS_A_WINDOW = 4;
  private static final double FEWEST_CELLS = 2.2;
  private static final double USUAL_SIDE = 112;
  private static final double LONGEST_SIDE = 256;
  private static final double VOXELS_AT_ONCE = 4e6;
  private static final int WINDOWS = 7;

  /** A ball of a smaller radius, in steps, is measured again on a finer grid. */
  private static final double SMALL_BALL = 2;

  private final PoreSpace space;
  private final FieldEvaluator evaluator;
  private final Progress progress;

  /** The diameters of the balls that a window takes, in millimetres. */
  public record Sizes(double pore, double throat) {}

  /** The local thickness at points of one window, and its throat. Both are diameters. */
  private record Reading(double[] thicknesses, double throat) {}

  public PoreSurvey(PoreSpace space, FieldEvaluator evaluator, Progress progress) {
    this.space = space;
    this.evaluator = evaluator;
    this.progress = progress;
  }

  /** Empty if skins and solid regions leave no room. */
  public Optional<Pores> measure() {
    double step = step();
    LineProbes lines = LineProbes.of(space, progress);
    if (lines.within() == 0) {
      return Optional.empty();
    }
    Sizes sizes = sizes(step, WINDOWS);
    if (sizes.throat > 0
        && sizes.throat < 2 * SMALL_BALL * step
        && side(step / 2) <= LONGEST_SIDE * step / 2) {
      sizes = sizes(step / 2, WINDOWS);
    }
    return Optional.of(
        new Pores(
            lines.room(space), lines.porosity(), sizes.pore, sizes.throat, lines.areaPerVolume()));
  }

  /** From one window, which does for an even fill. */
  public Sizes sizesAtOnePlace() {
    return sizes(step(), 1);
  }

  /** For bounds that are a cube of three cells, all of it room: the sizes in the middle cell. */
  Sizes sizesOfMiddleCell() {
    Reading reading = read(space.bounds(), step(), space.pitch());
    return new Sizes(median(reading.thicknesses), reading.throat);
  }

  private double step() {
    double step = Math.min(space.pitch() / STEPS_A_CELL, space.thinnest() / STEPS_A_WALL);
    if (space.cubeNear(space.bounds().centre(), side(step)).volume()
        > Math.pow(LONGEST_SIDE * step, 3)) {
      throw new StrutworkException(
          "Its material is only "
              + Numbers.rounded(space.thinnest(), 3)
              + " mm thick in cells of "
              + Numbers.rounded(space.pitch(), 3)
              + " mm. Pores are measured down to about a fiftieth of the cell.");
    }
    return step;
  }

  private double side(double step) {
    return Math.max(
        FEWEST_CELLS * space.pitch(), Math.min(CELLS_A_WINDOW * space.pitch(), USUAL_SIDE * step));
  }

  private Sizes sizes(double step, int most) {
    List<Box> windows =
        most > 1 && space.bounds().volume() <= VOXELS_AT_ONCE * Math.pow(step, 3)
            ? List.of(space.bounds())
            : space.spread(most).stream()
                .map(centre -> space.cubeNear(centre, side(step)))
                .toList();
    List<Reading> readings = new ArrayList<>();
    for (Box window : windows) {
      progress.report(readings.size(), windows.size());
      readings.add(read(window, step, 0));
    }
    return new Sizes(
        median(
            readings.stream()
                .flatMapToDouble(each -> Arrays.stream(each.thicknesses))
                .sorted()
                .toArray()),
        median(readings.stream().mapToDouble(Reading::throat).sorted().toArray()));
  }

  private Reading read(Box box, double step, double margin) {
    PoreWindow window = new PoreWindow(space, box, step, evaluator, progress);
    Balls balls = new Balls(window, progress);
    double[] radii = LocalThickness.of(window, balls, margin / step);
    progress.checkCancelled();
    double throat = Throats.of(window, balls, median(radii), space.pitch() / step);
    return new Reading(
        Arrays.stream(radii).map(radius -> 2 * step * radius).toArray(),
        2 * step * Math.min(throat, box.diagonal() / step));
  }

  private static double median(double[] sorted) {
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }
}
