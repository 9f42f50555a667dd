package org.strutwork.design.internal.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.Range;
import org.strutwork.design.internal.figures.FillRoom;

/** The densities that may be chosen: one at each node of each fill, between two limits. */
final class DensitySpace {

  /** Halving would suit struts that stretch. Where they bend, so long a step overshoots. */
  private static final double DAMPING = 0.4;

  /** The most by which one step multiplies or divides a density. */
  private static final double MOVE = 1.6;

  private static final double WIDEST_SEARCH = 80;
  private static final int HALVINGS = 50;

  /** A node with less weight at a strut is not raised to thicken it. */
  private static final double SOME_SAY = 0.03;

  final List<DensityGrid> grids = new ArrayList<>();

  private final double[] volumes;
  private final double[] least;

  /** The lower limits before any mend. */
  private final double[] given;

  private final double[] most;

  DensitySpace(List<FillRoom> fills) {
    int count = 0;
    for (FillRoom fill : fills) {
      DensityGrid grid = new DensityGrid(fill, count);
      if (grid.nodes().findAny().isPresent()) {
        grids.add(grid);
        count = grid.end();
      }
    }
    volumes = new double[count];
    least = new double[count];
    given = new double[count];
    most = new double[count];
    grids.forEach(grid -> grid.nodes().forEach(node -> volumes[node] = grid.volume(node)));
  }

  int size() {
    return volumes.length;
  }

  /** The volume that all fills have. */
  double room() {
    return Arrays.stream(volumes).sum();
  }

  /** The volume of the fills' material. */
  double volume(double[] densities) {
    double sum = 0;
    for (int node = 0; node < volumes.length; node++) {
      sum += volumes[node] * densities[node];
    }
    return sum;
  }

  void limit(DensityGrid grid, Range range) {
    Arrays.fill(least, grid.first, grid.end(), range.low());
    Arrays.fill(given, grid.first, grid.end(), range.low());
    Arrays.fill(most, grid.first, grid.end(), range.high());
  }

  /** One density everywhere, as far as the limits allow. */
  double[] even(double density) {
    return densities(node -> density);
  }

  /** The same pattern, multiplied to come as near to a volume as the limits allow. */
  double[] scaledTo(double[] densities, double volume) {
    return search(volume, factor -> densities(node -> factor * densities[node]));
  }

  /**
   * One step of the optimality criteria: material moves to where it is worth most, until it is
   * worth the same at all nodes between their limits.
   */
  double[] stiffer(double[] densities, double[] worths, double volume) {
    double top = Arrays.stream(worths).filter(Double::isFinite).max().orElse(0);
    double[] pulls =
        Arrays.stream(worths)
            .map(worth -> StrictMath.pow(Math.max(1e-12, worth / top), DAMPING))
            .toArray();
    return scaledTo(
        search(volume, factor -> moved(densities, node -> factor * pulls[node])), volume);
  }

  /** Keeps the density around a point from now on below, or else above, some times what it is. */
  void mend(Vec3 point, double[] densities, double factor) {
    for (DensityGrid grid : grids) {
      if (grid.fill.shape().bounds().grown(grid.fill.pitch()).contains(point)) {
        double wanted = factor * grid.at(point, densities);
        grid.spread(
            point,
            (node, weight) -> {
              if (factor < 1) {
                most[node] = Math.max(least[node], Math.min(most[node], wanted));
              } else if (weight > SOME_SAY) {
                raise(node, wanted);
              }
            });
      }
    }
  }

  /** Keeps the fill around a strut from now on dense enough for it to carry some times as much. */
  void brace(Vec3 point, double[] densities, double times) {
    for (DensityGrid grid : grids) {
      if (grid.fill.shape().bounds().grown(grid.fill.pitch()).contains(point)) {
        // The buckling load grows with the fourth power of the radius.
        double factor = Math.sqrt(times);
        grid.spread(
            point,
            (node, weight) -> raise(node, (weight > SOME_SAY ? factor : 0) * densities[node]));
      }
    }
  }

  private void raise(int node, double density) {
    least[node] = Math.min(most[node], Math.max(least[node], density));
  }

  /** Lowers the highest of the lower limits, if mends have raised them beyond a volume in all. */
  void leaveRoomFor(double volume) {
    if (volume(least) > volume) {
      double[] raised = least.clone();
      double[] lowered =
          search(
              volume,
              ceiling ->
                  IntStream.range(0, raised.length)
                      .mapToDouble(node -> Math.max(given[node], Math.min(raised[node], ceiling)))
                      .toArray());
      System.arraycopy(lowered, 0, least, 0, least.length);
    }
  }

  /** Densities brought within the limits. */
  double[] densities(IntToDoubleFunction wanted) {
    double[] densities = new double[volumes.length];
    Arrays.setAll(
        densities, node -> Math.max(least[node], Math.min(most[node], wanted.applyAsDouble(node))));
    return densities;
  }

  /** A node of which the model says nothing has a factor that is no number, and stays. */
  private double[] moved(double[] densities, IntToDoubleFunction factors) {
    return densities(
        node -> {
          double factor = factors.applyAsDouble(node);
          return densities[node]
              * (Double.isNaN(factor) ? 1 : Math.max(1 / MOVE, Math.min(MOVE, factor)));
        });
  }

  private double[] search(double volume, DoubleFunction<double[]> ofFactor) {
    double low = -WIDEST_SEARCH;
    double high = WIDEST_SEARCH;
    for (int halving = 0; halving < HALVINGS; halving++) {
      double middle = (low + high) / 2;
      if (volume(ofFactor.apply(StrictMath.exp(middle))) < volume) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return ofFactor.apply(StrictMath.exp(high));
  }
}
