package org.strutwork.analysis.internal.fractions;

import java.util.Arrays;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.Sampler;
import org.strutwork.core.internal.sampling.Samples;
import org.strutwork.core.internal.sampling.SamplingEvaluator;
import org.strutwork.core.internal.tiles.Bands;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tree.Slab;

/** A plane of samples with the one below it and the one above, moved upwards a step at a time. */
final class PlaneStack implements AutoCloseable {
  /** Neighbours are numbered -x, +x, -y, +y, -z, +z. */
  static final int NEIGHBOURS = 6;

  private final Sampler[] samplers = new Sampler[3];
  private final Samples[] planes = new Samples[3];
  private final Grid grid;

  PlaneStack(SamplingEvaluator evaluator, Grid grid) {
    this.grid = grid;
    Arrays.setAll(samplers, plane -> evaluator.newSampler());
  }

  /** Drops the lowest plane, and samples a new highest. */
  void push(Slab slab, double z) {
    Sampler free = samplers[0];
    System.arraycopy(samplers, 1, samplers, 0, 2);
    System.arraycopy(planes, 1, planes, 0, 2);
    samplers[2] = free;
    free.sample(slab, Bands.all(grid), z);
    planes[2] = free.read();
  }

  /** A bit for each sample of a tile's row in the middle plane that is material. */
  long inside(int tile, int row) {
    return bits(planes[1], tile, row);
  }

  /** A bit for each of those samples that has the surface between it and a neighbour. */
  long atSurface(int tile, int row) {
    Samples middle = planes[1];
    long own = bits(middle, tile, row);
    return own ^ (own << 1 | bits(middle, tile - 1, row) >>> Grid.TILE - 1)
        | own ^ (own >>> 1 | bits(middle, tile + 1, row) << Grid.TILE - 1)
        | own ^ bits(middle, tile, row - 1)
        | own ^ bits(middle, tile, row + 1)
        | own ^ bits(planes[0], tile, row)
        | own ^ bits(planes[2], tile, row);
  }

  /**
   * The share of the way to a neighbour at which the surface lies; infinite if it is not between.
   */
  float crossing(int column, int row, int neighbour) {
    float threshold = planes[1].threshold;
    float own = planes[1].at(column, row);
    float other = beside(column, row, neighbour);
    if (own >= threshold == other >= threshold) {
      return Float.POSITIVE_INFINITY;
    }
    float share = (threshold - own) / (other - own);
    return Float.isNaN(share) ? 0.5f : share;
  }

  /**
   * How much the field falls over a step along each axis, where the surface crosses towards a
   * neighbour. Across that way it is the lesser of two sides, which a nearby edge does not disturb.
   */
  Vec3 fall(int column, int row, int neighbour) {
    float own = planes[1].at(column, row);
    double[] fall = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      float before = beside(column, row, 2 * axis) - own;
      float after = own - beside(column, row, 2 * axis + 1);
      boolean ahead =
          axis == neighbour >> 1 ? (neighbour & 1) == 1 : Math.abs(after) < Math.abs(before);
      fall[axis] = ahead ? after : before;
    }
    return new Vec3(fall[0], fall[1], fall[2]);
  }

  private float beside(int column, int row, int neighbour) {
    int way = 2 * (neighbour & 1) - 1;
    int axis = neighbour >> 1;
    return planes[axis == 2 ? 1 + way : 1].at(
        column + (axis == 0 ? way : 0), row + (axis == 1 ? way : 0));
  }

  private static long bits(Samples plane, int tile, int row) {
    return plane
        .inside[plane.index.slot(tile, row >> Grid.TILE_BITS) * Grid.TILE + (row & Grid.TILE - 1)];
  }

  @Override
  public void close() {
    for (Sampler sampler : samplers) {
      sampler.release();
    }
  }
}
