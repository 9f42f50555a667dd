package org.strutwork.opencl.internal;

import com.jogamp.opencl.CLKernel;
import java.util.List;
import org.strutwork.core.internal.sampling.CellTiles;
import org.strutwork.core.internal.sampling.SurfaceCells;
import org.strutwork.core.internal.tiles.Grid;

/**
 * Classifies and compacts the cubes between two planes on the device. All that comes back is one
 * count for each row of a tile, and the cubes that the surface crosses.
 */
final class DeviceSurfaceSearch {
  private static final int CORNERS = 8;

  private final DeviceQueue queue;
  private final CLKernel countCells;
  private final CLKernel gatherCells;
  private final DeviceBuffer tileRecords;
  private final DeviceBuffer places;
  private final DeviceBuffer found;

  DeviceSurfaceSearch(DeviceQueue queue) {
    this.queue = queue;
    countCells = queue.kernel("count_cells");
    gatherCells = queue.kernel("gather_cells");
    tileRecords = queue.buffer();
    places = queue.buffer();
    found = queue.buffer();
  }

  /** Each list holds the lower plane's buffer, and then the upper's. */
  void find(
      CellTiles tiles, List<DeviceBuffer> inside, List<DeviceBuffer> values, SurfaceCells cells) {
    cells.count = 0;
    if (tiles.count == 0) {
      return;
    }
    int rows = tiles.count * Grid.TILE;
    int words = tiles.count * CellTiles.STRIDE;
    long rowBytes = (long) rows * Integer.BYTES;
    tileRecords.write(
        (long) words * Integer.BYTES, bytes -> bytes.asIntBuffer().put(tiles.records, 0, words));
    countCells
        .rewind()
        .putArgs(
            tileRecords.memory(),
            inside.get(0).memory(),
            inside.get(1).memory(),
            places.reserve(rowBytes));
    queue.runInGroups(countCells, rows);
    int[] firsts = new int[rows];
    places.read(rowBytes, bytes -> bytes.asIntBuffer().get(firsts));
    int count = toRunningTotals(firsts);
    if (count == 0) {
      return;
    }
    places.write(rowBytes, bytes -> bytes.asIntBuffer().put(firsts));
    long cellBytes = (CORNERS + 1L) * Float.BYTES * count;
    gatherCells
        .rewind()
        .putArgs(
            tileRecords.memory(),
            inside.get(0).memory(),
            inside.get(1).memory(),
            values.get(0).memory(),
            values.get(1).memory(),
            places.memory(),
            found.reserve(cellBytes))
        .putArg(count);
    queue.runInGroups(gatherCells, rows);
    cells.reserve(count);
    found.read(
        cellBytes,
        bytes -> {
          bytes.asFloatBuffer().get(cells.corners, 0, CORNERS * count);
          bytes.asIntBuffer().get(CORNERS * count, cells.positions, 0, count);
        });
    cells.count = count;
  }

  /** Replaces each count by the sum of those before it, and returns the sum of all. */
  private static int toRunningTotals(int[] counts) {
    int total = 0;
    for (int i = 0; i < counts.length; i++) {
      total += counts[i];
      counts[i] = total - counts[i];
    }
    return total;
  }
}
