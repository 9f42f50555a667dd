package org.strutwork.surfaces.internal.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.density.Interior;
import org.strutwork.core.internal.derived.Thickness;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tree.FieldNode;
import org.strutwork.core.lattice.Range;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.core.shape.Shape;

/**
 * Finds how far material must reach from a surface to give a density, from points spread over the
 * room that it fills. That reach is half a sheet's wall, or the offset of a network's surface.
 */
public final class SheetSizing {
  /** Enough for about three parts in a thousand. */
  private static final int POINTS = 120_000;

  private static final int POINTS_AT_ONCE = 40_000;
  private static final int MOST_TRIES = 4_000_000;
  private static final int HALVINGS = 14;
  private static final Range DENSITIES = new Range(0.001, 0.95);

  private final MappedSurface surface;
  private final boolean network;
  private final Shape room;
  private final Progress progress;
  private final List<Vec3> points = new ArrayList<>();

  /** The reach from which each point is material. */
  private final double[] needs;

  public SheetSizing(MappedSurface surface, boolean network, Shape room, Progress progress) {
    this.surface = surface;
    this.network = network;
    this.room = room;
    this.progress = progress;
    Interior interior = Interior.of(room);
    for (int tried = 0; points.size() < POINTS && tried < MOST_TRIES; tried += POINTS_AT_ONCE) {
      progress.checkCancelled();
      points.addAll(
          IntStream.range(tried, tried + POINTS_AT_ONCE)
              .parallel()
              .mapToObj(i -> Survey.spread(room.bounds(), i))
              .filter(interior::contains)
              .toList());
    }
    if (points.isEmpty()) {
      throw new StrutworkException("There is no room for it in its part.");
    }
    FieldNode distance = surface.distance(Interval.ANY);
    needs = points.parallelStream().mapToDouble(point -> need(distance.at(point))).toArray();
  }

  private double need(double distance) {
    return network ? -distance : Math.abs(distance);
  }

  /** The share of the room that some reach fills. */
  public double densityOf(Thickness reach) {
    return shareWithin(i -> reach.node().at(points.get(i)));
  }

  private double shareWithin(IntToDoubleFunction reach) {
    return (double)
            IntStream.range(0, needs.length).filter(i -> needs[i] <= reach.applyAsDouble(i)).count()
        / needs.length;
  }

  /** One reach for all the room, whatever the shape of its cells. */
  public Thickness evenFor(double density) {
    requireReachable(density);
    double[] sorted = needs.clone();
    Arrays.sort(sorted);
    return Thickness.of(quantile(sorted, density));
  }

  /**
   * Each place gets the reach of an endless fill, and one factor on the densities mends the mean.
   */
  public Thickness gradedFor(ScalarField density) {
    double[] wanted = points.parallelStream().mapToDouble(density::at).toArray();
    DoubleSummaryStatistics range = Arrays.stream(wanted).summaryStatistics();
    requireReachable(range.getMin());
    requireReachable(range.getMax());
    double[] shrinkages = points.parallelStream().mapToDouble(surface::shrinkage).toArray();
    double[] endless = surface.cell().sorted(this::need);
    double low = 0.5;
    double high = 2;
    for (int halving = 0; halving < HALVINGS; halving++) {
      double factor = (low + high) / 2;
      if (shareWithin(i -> quantile(endless, factor * wanted[i]) / shrinkages[i])
          < range.getAverage()) {
        low = factor;
      } else {
        high = factor;
      }
    }
    double factor = low;
    Range allowed = new Range(range.getMin(), range.getMax());
    DoubleSummaryStatistics shrunk = Arrays.stream(shrinkages).summaryStatistics();
    Range usual = new Range(shrunk.getMin(), shrunk.getMax());
    return Thickness.sampled(
        point ->
            quantile(endless, factor * allowed.clamp(density.at(point)))
                / usual.clamp(surface.shrinkage(point)),
        room,
        progress);
  }

  private static double quantile(double[] sorted, double share) {
    return sorted[(int) (Math.min(1, share) * (sorted.length - 1))];
  }

  private static void requireReachable(double density) {
    if (DENSITIES.clamp(density) != density) {
      throw new StrutworkException(
          "A relative density of "
              + Numbers.rounded(density, 4)
              + " cannot be reached. This fill gives from "
              + Numbers.exact(DENSITIES.low())
              + " to "
              + Numbers.exact(DENSITIES.high())
              + ".");
    }
  }
}
