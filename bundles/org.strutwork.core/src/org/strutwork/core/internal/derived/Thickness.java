package org.strutwork.core.internal.derived;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.ValueGrid;
import org.strutwork.core.internal.tree.Constant;
import org.strutwork.core.internal.tree.FieldNode;
import org.strutwork.core.internal.tree.GridValue;
import org.strutwork.core.internal.tree.Linear;
import org.strutwork.core.internal.tree.Sum;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.core.shape.Shape;

/** A length that may vary from place to place, in a form that kernels can read. */
public record Thickness(FieldNode node, Interval range) {
  /**
   * How far the grid may be from the field at nearly all points, as a share of the greatest value.
   */
  private static final double TOLERANCE = 0.005;

  /** A grid that is as fine as it can be is refused if it is this far off. */
  private static final double WORST = 0.03;

  private static final int PROBES = 1000;
  private static final int OUTLIERS = 20;
  private static final int MOST_POINTS = 2_200_000;

  public static Thickness of(double value) {
    return new Thickness(new Constant(value), Interval.of(value));
  }

  /** Samples a field over a shape, on ever finer grids until one follows it. */
  public static Thickness sampled(ScalarField field, Shape shape, Progress progress) {
    Box box = shape.bounds();
    List<Vec3> probes = new ArrayList<>();
    for (int i = 0; probes.size() < PROBES && i < 100 * PROBES; i++) {
      if (shape.contains(Survey.spread(box, i))) {
        probes.add(Survey.spread(box, i));
      }
    }
    double[] wanted = probes.stream().mapToDouble(field::at).toArray();
    for (double step = box.diagonal() / 2; ; step /= 2) {
      GridValue grid = sample(field, box, step, progress);
      double[] misses = new double[wanted.length];
      Arrays.setAll(misses, i -> Math.abs(grid.at(probes.get(i)) - wanted[i]));
      Arrays.sort(misses);
      Interval range = grid.grid().range;
      double miss =
          misses.length <= OUTLIERS
              ? 0
              : misses[misses.length - OUTLIERS] / range.absolute().high();
      boolean finest = 8 * grid.grid().values.length > MOST_POINTS;
      if (finest && miss > WORST) {
        throw new StrutworkException(
            "The gradation changes too abruptly for a wall's thickness, which is sampled every "
                + Numbers.rounded(step, 2)
                + " mm in this part. Spread the change over a longer way.");
      }
      if (finest || !(miss > TOLERANCE)) {
        return new Thickness(grid, range);
      }
    }
  }

  private static GridValue sample(ScalarField field, Box box, double step, Progress progress) {
    int[] cubes = new int[3];
    Arrays.setAll(cubes, axis -> (int) Math.max(1, Math.ceil(box.size().get(axis) / step)));
    Transform fromGrid =
        new Transform(
            new Vec3(box.size().x() / cubes[0], 0, 0),
            new Vec3(0, box.size().y() / cubes[1], 0),
            new Vec3(0, 0, box.size().z() / cubes[2]),
            box.min());
    int row = cubes[0] + 1;
    int rows = cubes[1] + 1;
    float[] values = new float[row * rows * (cubes[2] + 1)];
    IntStream.range(0, values.length / row)
        .parallel()
        .filter(line -> !progress.isCancelled())
        .forEach(
            line -> {
              for (int i = 0; i < row; i++) {
                values[line * row + i] =
                    (float) field.at(fromGrid.apply(new Vec3(i, line % rows, line / rows)));
              }
            });
    progress.checkCancelled();
    return new GridValue(
        new ValueGrid(values, cubes[0], cubes[1], cubes[2], false), fromGrid.inverse());
  }

  /** The distances that matter, for this less a distance to be right within a window. */
  public Interval reaching(Interval window) {
    return new Interval(range.low() - window.high(), range.high() - window.low());
  }

  /** This less a distance: the depth in a wall of this thickness. */
  public FieldNode less(FieldNode distance) {
    return range.isConstant()
        ? new Linear(distance, -1, range.low())
        : new Sum(Linear.complement(distance), node);
  }

  public Thickness times(double factor) {
    return new Thickness(new Linear(node, factor, 0), range.linear(factor, 0));
  }
}
