package org.strutwork.core.internal.tiles;

import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;

/**
 * The numbers of {@link Op#GRID}: for each of a {@link ValueGrid}'s axes, where the tile's first
 * sample lies and what a column and a row add; then its cubes along each, and 1 if it repeats.
 */
public final class GridFrame {
  public static final int X = 0;
  public static final int Y = 3;
  public static final int Z = 6;
  private static final int CUBES = 9;
  private static final int STRIDE = 13;

  private GridFrame() {}

  /** Appends the frame for the tile whose first sample is at a point. */
  public static void addTo(
      TileData data, ValueGrid grid, Transform toGrid, Vec3 firstSample, double step) {
    int at = data.addNumbers(STRIDE);
    Vec3 first = toGrid.apply(firstSample);
    int[] cubes = {grid.cubesX, grid.cubesY, grid.cubesZ};
    for (int axis = 0; axis < 3; axis++) {
      // Whole periods go while the numbers are still doubles.
      data.numbers[at + 3 * axis] =
          (float) (grid.periodic ? grid.within(first.get(axis), cubes[axis]) : first.get(axis));
      data.numbers[at + 3 * axis + 1] = (float) (step * toGrid.x().get(axis));
      data.numbers[at + 3 * axis + 2] = (float) (step * toGrid.y().get(axis));
      data.numbers[at + CUBES + axis] = cubes[axis];
    }
    data.numbers[at + CUBES + 3] = grid.periodic ? 1 : 0;
  }
}
