package org.strutwork.surfaces.internal.sheets;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.internal.tiles.ValueGrid;

/** The signed distance from a periodic surface, throughout one cell of a given size. */
public final class CellDistances {
  private static final int SIDE = PeriodicFunction.SIDE;
  private static final int SAMPLES = 30_000;

  final ValueGrid grid;
  final Vec3 size;

  /** The surface where the function is zero. */
  public static CellDistances ofSheet(PeriodicFunction function, Vec3 size) {
    return new CellDistances(DistanceTransform.of(function, 0, size), size);
  }

  /** The level surface that has a share of the cell on its positive side. */
  public static CellDistances ofNetwork(PeriodicFunction function, double share, Vec3 size) {
    return new CellDistances(
        DistanceTransform.of(function, function.levelAbove(share), size), size);
  }

  private CellDistances(ValueGrid grid, Vec3 size) {
    this.grid = grid;
    this.size = size;
  }

  public Vec3 size() {
    return size;
  }

  /** From millimetres in the cell's frame to the grid. */
  Transform toGrid() {
    return new Transform(
        new Vec3(SIDE / size.x(), 0, 0),
        new Vec3(0, SIDE / size.y(), 0),
        new Vec3(0, 0, SIDE / size.z()),
        Vec3.ZERO);
  }

  /** A function of the distance at points spread over the cell, in rising order. */
  double[] sorted(DoubleUnaryOperator ofDistance) {
    Box cell = new Box(Vec3.ZERO, new Vec3(SIDE, SIDE, SIDE));
    double[] gradient = new double[3];
    return IntStream.range(0, SAMPLES)
        .mapToObj(i -> Survey.spread(cell, i))
        .mapToDouble(at -> ofDistance.applyAsDouble(grid.at(at.x(), at.y(), at.z(), gradient)))
        .sorted()
        .toArray();
  }

  /** The slope along each axis at the grid's points. Unlike the cubes' own, these join smoothly. */
  List<ValueGrid> slopes() {
    return IntStream.range(0, 3).mapToObj(this::slopes).toList();
  }

  private ValueGrid slopes(int axis) {
    int stride = (int) Math.pow(SIDE + 1, axis);
    float[] slopes = new float[grid.values.length];
    for (int at = 0; at < slopes.length; at++) {
      int own = at / stride % (SIDE + 1);
      float ahead = grid.values[at + stride * (own == SIDE ? 1 - SIDE : 1)];
      float behind = grid.values[at - stride * (own == 0 ? 1 - SIDE : 1)];
      slopes[at] = (float) ((ahead - behind) * SIDE / (2 * size.get(axis)));
    }
    return new ValueGrid(slopes, SIDE, SIDE, SIDE, true);
  }

  /**
   * Whether all that is further than some distance on the positive side leads from cell to cell.
   */
  boolean joinsUp(double distance) {
    int[] copies = new int[PeriodicFunction.POINTS];
    int wraps = 0;
    for (int seed = 0; seed < copies.length && wraps != 7; seed++) {
      if (copies[seed] == 0 && valueAt(seed) > distance) {
        wraps = walk(seed, distance, copies);
      }
    }
    return wraps == 7;
  }

  /**
   * Floods one piece, and notes for each point in which copy of the cell it was reached, a byte an
   * axis. Returns a bit for each axis along which the piece meets another copy of itself.
   */
  private int walk(int seed, double distance, int[] copies) {
    IntList reached = new IntList();
    reached.add(seed);
    copies[seed] = 0x404040;
    int wraps = 0;
    for (int i = 0; i < 6 * reached.size(); i++) {
      int at = reached.get(i / 6);
      int axis = i % 3;
      int steps = i % 2 * 2 - 1;
      int next = PeriodicFunction.beside(at, axis, steps);
      int copy = copies[at] + ((next - at) * steps < 0 ? steps << 8 * axis : 0);
      if (valueAt(next) > distance && copies[next] == 0) {
        copies[next] = copy;
        reached.add(next);
      }
      for (int along = 0; along < 3 && copies[next] != 0; along++) {
        wraps |= ((copies[next] ^ copy) >> 8 * along & 0xFF) == 0 ? 0 : 1 << along;
      }
    }
    return wraps;
  }

  private float valueAt(int at) {
    return grid.values[
        (at / (SIDE * SIDE) * (SIDE + 1) + at / SIDE % SIDE) * (SIDE + 1) + at % SIDE];
  }
}
