package org.strutwork.surfaces.internal.sheets;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.internal.support.Require;
import org.strutwork.core.lattice.ScalarField;

/**
 * A function that repeats with a cell, as its values on a grid. The surface is where it is zero.
 */
public final class PeriodicFunction {
  /** There are two to this power points along each side of the cell. */
  static final int BITS = 6;

  static final int SIDE = 1 << BITS;

  static final int POINTS = SIDE * SIDE * SIDE;

  private static final int PROBES = 40;
  private static final double TURN = 2 * Math.PI;

  /** The sines and cosines of a point's three angles. */
  @FunctionalInterface
  private interface Waves {
    double at(double sx, double cx, double sy, double cy, double sz, double cz);
  }

  final double[] values = new double[POINTS];

  private PeriodicFunction() {}

  /** One of gyroid, schwarz-p, schwarz-d, iwp and neovius. */
  public static PeriodicFunction named(String name) {
    Waves waves =
        switch (name) {
          case "gyroid" -> (sx, cx, sy, cy, sz, cz) -> sx * cy + sy * cz + sz * cx;
          case "schwarz-p" -> (sx, cx, sy, cy, sz, cz) -> cx + cy + cz;
          case "schwarz-d" ->
              (sx, cx, sy, cy, sz, cz) -> sx * (sy * sz + cy * cz) + cx * (sy * cz + cy * sz);
          case "iwp" ->
              (sx, cx, sy, cy, sz, cz) ->
                  2 * (cx * cy + cy * cz + cz * cx - cx * cx - cy * cy - cz * cz) + 3;
          case "neovius" -> (sx, cx, sy, cy, sz, cz) -> 3 * (cx + cy + cz) + 4 * cx * cy * cz;
          default -> throw new IllegalArgumentException(name);
        };
    double[] sin = new double[SIDE];
    double[] cos = new double[SIDE];
    Arrays.setAll(sin, i -> StrictMath.sin(TURN * i / SIDE));
    Arrays.setAll(cos, i -> StrictMath.cos(TURN * i / SIDE));
    PeriodicFunction function = new PeriodicFunction();
    for (int line = 0; line < SIDE * SIDE; line++) {
      function.fillLine(line, waves, sin, cos);
    }
    return function;
  }

  private void fillLine(int line, Waves waves, double[] sin, double[] cos) {
    for (int i = 0; i < SIDE; i++) {
      values[line * SIDE + i] =
          waves.at(
              sin[i],
              cos[i],
              sin[line % SIDE],
              cos[line % SIDE],
              sin[line / SIDE],
              cos[line / SIDE]);
    }
  }

  /** A formula whose x, y and z run from 0 to 2π across the cell. */
  public static PeriodicFunction of(ScalarField formula) {
    PeriodicFunction function = new PeriodicFunction();
    Arrays.parallelSetAll(function.values, at -> formula.at(angles(at)));
    IntStream.range(0, POINTS)
        .filter(at -> !Double.isFinite(function.values[at]))
        .findFirst()
        .ifPresent(
            at -> {
              throw new StrutworkException(
                  "The formula is not a finite number at " + Require.place(angles(at)) + ".");
            });
    DoubleSummaryStatistics range = Arrays.stream(function.values).summaryStatistics();
    for (int probe = 0; probe < PROBES; probe++) {
      Vec3 point = Survey.spread(new Box(Vec3.ZERO, new Vec3(TURN, TURN, TURN)), probe);
      int axis = probe % 3;
      if (!(Math.abs(formula.at(point) - formula.at(point.with(axis, point.get(axis) + TURN)))
          <= 1e-4 * (range.getMax() - range.getMin()))) {
        throw new StrutworkException(
            "The formula does not repeat along "
                + "xyz".charAt(axis)
                + ". A cell runs from 0 to 2 pi, as in cos(x) + cos(y) + cos(z).");
      }
    }
    if (!(range.getMin() < 0 && range.getMax() > 0)) {
      throw new StrutworkException(
          "The formula gives "
              + Numbers.rounded(range.getMin(), 3)
              + " to "
              + Numbers.rounded(range.getMax(), 3)
              + ", but the surface is where it passes through 0. Add or subtract a number.");
    }
    return function;
  }

  private static Vec3 angles(int at) {
    return new Vec3(at % SIDE, at / SIDE % SIDE, at / (SIDE * SIDE)).times(TURN / SIDE);
  }

  /** The grid point some steps along an axis from another. */
  static int beside(int at, int axis, int steps) {
    int shift = BITS * axis;
    return at & ~(SIDE - 1 << shift) | (at >> shift) + steps << shift & SIDE - 1 << shift;
  }

  /** The level that the function exceeds in a share of the cell. */
  double levelAbove(double share) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[(int) ((1 - share) * (POINTS - 1))];
  }
}
