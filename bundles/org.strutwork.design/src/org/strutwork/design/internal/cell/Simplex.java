package org.strutwork.design.internal.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Nelder and Mead's search for a minimum, which needs no slopes and bears a little noise. */
final class Simplex {
  private final ToDoubleFunction<double[]> cost;
  private final List<Corner> corners = new ArrayList<>();

  private record Corner(double[] at, double cost) {}

  /** Begins with a step along each axis. */
  Simplex(ToDoubleFunction<double[]> cost, double[] start, double step) {
    this.cost = cost;
    for (int axis = -1; axis < start.length; axis++) {
      double[] at = start.clone();
      if (axis >= 0) {
        at[axis] += step;
      }
      corners.add(new Corner(at, cost.applyAsDouble(at)));
    }
    sort();
  }

  double[] best() {
    return corners.get(0).at;
  }

  /** How far any corner is from the best along any axis. */
  double extent() {
    return corners.stream()
        .flatMapToDouble(
            corner ->
                IntStream.range(0, corner.at.length)
                    .mapToDouble(axis -> Math.abs(corner.at[axis] - best()[axis])))
        .max()
        .orElseThrow();
  }

  void step() {
    int last = corners.size() - 1;
    Corner worst = corners.get(last);
    double[] middle = new double[last];
    Arrays.setAll(
        middle,
        axis -> corners.stream().limit(last).mapToDouble(corner -> corner.at[axis]).sum() / last);
    Corner mirrored = towards(middle, worst, -1);
    if (mirrored.cost < corners.get(0).cost) {
      Corner further = towards(middle, worst, -2);
      corners.set(last, further.cost < mirrored.cost ? further : mirrored);
    } else if (mirrored.cost < corners.get(last - 1).cost) {
      corners.set(last, mirrored);
    } else {
      Corner nearer = towards(middle, worst, mirrored.cost < worst.cost ? -0.5 : 0.5);
      if (nearer.cost < Math.min(worst.cost, mirrored.cost)) {
        corners.set(last, nearer);
      } else {
        for (int i = 1; i <= last; i++) {
          corners.set(i, towards(best(), corners.get(i), 0.5));
        }
      }
    }
    sort();
  }

  private Corner towards(double[] from, Corner to, double share) {
    double[] at = new double[from.length];
    Arrays.setAll(at, axis -> from[axis] + share * (to.at[axis] - from[axis]));
    return new Corner(at, cost.applyAsDouble(at));
  }

  private void sort() {
    corners.sort(Comparator.comparingDouble(Corner::cost));
  }
}
