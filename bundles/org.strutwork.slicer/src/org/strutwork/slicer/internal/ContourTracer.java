package org.strutwork.slicer.internal;

import java.util.Arrays;
import org.strutwork.core.internal.sampling.Grid;
import org.strutwork.core.internal.sampling.Samples;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;

/**
 * Marching squares that follows each contour round, so that nothing is left to chain.
 *
 * <p>A contour passes between a sample inside, on its left, and one outside. Every contour passes
 * the left of some inside sample, so those places are where tracing starts.
 */
final class ContourTracer {
  private final double layerHeight;
  private final Grid grid;
  private final float clearance;
  private final Simplifier simplifier;

  /**
   * Like {@link Samples#inside}: the samples with a contour to their left that is not yet traced.
   */
  private long[] pending = new long[0];

  /** The contour in hand, in steps from the sample it began at. */
  private float[] loop = new float[256];

  /** For each of its points, whether simplification must keep it. */
  private boolean[] pinned = new boolean[128];

  private float[] points = new float[1024];
  private int[] starts = new int[64];
  private int contours;

  ContourTracer(SlicePlan plan) {
    layerHeight = plan.settings().layerHeight();
    grid = Grids.of(plan);
    clearance = Grids.clearance(grid.region(0, 0), grid.step());
    simplifier = new Simplifier((float) plan.settings().tolerance());
  }

  Layer trace(Samples samples, int index) {
    contours = 0;
    findStarts(samples);
    for (int slot = 1; slot < samples.index.slotCount; slot++) {
      traceTile(samples, slot);
    }
    return new Layer(
        index,
        (index + 1) * layerHeight,
        Arrays.copyOf(points, 2 * starts[contours]),
        Arrays.copyOf(starts, contours + 1));
  }

  private void findStarts(Samples samples) {
    long[] inside = samples.inside;
    if (pending.length < inside.length) {
      pending = new long[inside.length];
    }
    for (int slot = 1; slot < samples.index.slotCount; slot++) {
      int tile = samples.index.tileOf[slot];
      int leftSlot = grid.firstColumn(tile) == 0 ? 0 : samples.index.slotOf[tile - 1];
      for (int row = 0; row < Grid.TILE; row++) {
        long bits = inside[slot * Grid.TILE + row];
        pending[slot * Grid.TILE + row] =
            bits & ~(bits << 1 | inside[leftSlot * Grid.TILE + row] >>> 63);
      }
    }
  }

  private void traceTile(Samples samples, int slot) {
    int left = grid.firstColumn(samples.index.tileOf[slot]);
    int front = grid.firstRow(samples.index.tileOf[slot]);
    for (int row = 0; row < Grid.TILE; row++) {
      while (pending[slot * Grid.TILE + row] != 0) {
        int column = left + Long.numberOfTrailingZeros(pending[slot * Grid.TILE + row]);
        int count = follow(samples, column, front + row);
        append(simplifier.simplify(loop, pinned, count), column, front + row);
      }
    }
  }

  /** Follows the contour that passes the left of a sample, and returns its number of points. */
  private int follow(Samples samples, int startColumn, int startRow) {
    float[] values = samples.values;
    float threshold = samples.threshold;
    float roomy = 0.5f - Math.max(clearance, simplifier.crowding());
    int start = samples.place(startColumn, startRow);
    // The inside sample, and the step from it to the outside one.
    int column = startColumn;
    int row = startRow;
    int place = start;
    int dx = -1;
    int dy = 0;
    float in = values[start] - threshold;
    float out = samples.at(column - 1, row) - threshold;
    int count = 0;
    do {
      if (count == pinned.length) {
        pinned = Arrays.copyOf(pinned, 2 * count);
        loop = Arrays.copyOf(loop, 4 * count);
      }
      pending[place >> 6] &= ~((long) (dx >>> 31) << place);
      float share = in / (in - out);
      pinned[count] = false;
      if (Math.abs(share - 0.5f) > roomy) {
        share = Math.max(clearance, Math.min(1 - clearance, share));
        pinned[count] =
            share < 0.5f ? isPinch(samples, column, row) : isPinch(samples, column + dx, row + dy);
      }
      loop[2 * count] = column - startColumn + share * dx;
      loop[2 * count + 1] = row - startRow + share * dy;
      count++;
      int leftPlace = samples.place(column - dy, row + dx);
      int rightPlace = samples.place(column - dy + dx, row + dx + dy);
      float aheadLeft = values[leftPlace] - threshold;
      float aheadRight = values[rightPlace] - threshold;
      int oldDx = dx;
      if (aheadRight >= 0
          && (aheadLeft >= 0 || Saddle.joinsInside(in, aheadRight, out, aheadLeft))) {
        column += dx - dy;
        row += dx + dy;
        place = rightPlace;
        in = aheadRight;
        dx = dy;
        dy = -oldDx;
      } else if (aheadLeft >= 0) {
        column -= dy;
        row += dx;
        place = leftPlace;
        in = aheadLeft;
        out = aheadRight;
      } else {
        out = aheadLeft;
        dx = -dy;
        dy = oldDx;
      }
    } while (place != start || dx != -1);
    return count;
  }

  /**
   * Whether two stretches of contour may pass close to a sample: only there can they come close to
   * each other.
   */
  private boolean isPinch(Samples samples, int column, int row) {
    if (column == 0 || row == 0 || column == grid.columns() - 1 || row == grid.rows() - 1) {
      return false;
    }
    int ring =
        bit(samples, column - 1, row - 1)
            | bit(samples, column, row - 1) << 1
            | bit(samples, column + 1, row - 1) << 2
            | bit(samples, column + 1, row) << 3
            | bit(samples, column + 1, row + 1) << 4
            | bit(samples, column, row + 1) << 5
            | bit(samples, column - 1, row + 1) << 6
            | bit(samples, column - 1, row) << 7;
    return Integer.bitCount((ring ^ (ring << 1 | ring >> 7)) & 0xFF) > 2;
  }

  private static int bit(Samples samples, int column, int row) {
    int place = samples.place(column, row);
    return (int) (samples.inside[place >> 6] >>> place) & 1;
  }

  private void append(int count, int column, int row) {
    int first = starts[contours];
    if (2 * (first + count) > points.length) {
      points = Arrays.copyOf(points, 3 * (first + count));
    }
    if (contours + 2 > starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    for (int point = 0; point < count; point++) {
      points[2 * (first + point)] =
          (float) (grid.x() + (column + (double) loop[2 * point]) * grid.step());
      points[2 * (first + point) + 1] =
          (float) (grid.y() + (row + (double) loop[2 * point + 1]) * grid.step());
    }
    starts[++contours] = first + count;
  }
}
