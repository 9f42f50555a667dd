package org.strutwork.slicer.internal.outline;

import java.util.Arrays;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.internal.tiles.Grid;

/** Numbered stretches of line, listed in the square cells of a plane that they come near. */
final class SegmentCells {
  static final int NONE = -1;

  private final double left;
  private final double front;
  private final double side;
  private final double perLength;
  private final int across;
  private final int up;
  private final int[] heads;
  private final IntList used = new IntList();
  private final IntList found = new IntList();
  private final IntList items = new IntList();

  /** Pairs of an item and the entry before it in its cell. */
  private final IntList entries = new IntList();

  SegmentCells(Grid grid, int samplesASide) {
    side = samplesASide * grid.step();
    perLength = 1 / side;
    left = grid.x() - 2 * side;
    front = grid.y() - 2 * side;
    across = grid.columns() / samplesASide + 5;
    up = grid.rows() / samplesASide + 5;
    heads = new int[across * up];
    Arrays.fill(heads, NONE);
  }

  void clear() {
    for (int i = 0; i < used.size(); i++) {
      heads[used.get(i)] = NONE;
    }
    used.clear();
    entries.clear();
  }

  /** Lists an item in every cell within a margin of its stretch. */
  void add(int item, double x, double y, double toX, double toY, double margin) {
    findCells(x, y, toX, toY, margin);
    for (int i = 0; i != found.size(); i++) {
      int cell = found.get(i);
      if (heads[cell] == NONE) {
        used.add(cell);
      }
      entries.add(item);
      entries.add(heads[cell]);
      heads[cell] = entries.size() - 2;
    }
  }

  /**
   * The items in the cells that a stretch passes through, some more than once, until next asked.
   */
  IntList near(double x, double y, double toX, double toY) {
    findCells(x, y, toX, toY, 0);
    items.clear();
    for (int i = 0; i != found.size(); i++) {
      for (int entry = heads[found.get(i)]; entry != NONE; entry = next(entry)) {
        items.add(item(entry));
      }
    }
    return items;
  }

  /** The first entry of the cell of a point within the grid, or {@link #NONE}. */
  int first(double x, double y) {
    return heads[(int) ((y - front) * perLength) * across + (int) ((x - left) * perLength)];
  }

  int next(int entry) {
    return entries.get(entry + 1);
  }

  int item(int entry) {
    return entries.get(entry);
  }

  private void findCells(double x, double y, double toX, double toY, double margin) {
    found.clear();
    double low = y < toY ? y : toY;
    double high = y < toY ? toY : y;
    double slope = high - low > 1e-9 * side ? (toX - x) / (toY - y) : Double.NaN;
    int lastRow = Math.min(up - 1, (int) ((high + margin - front) * perLength));
    for (int row = Math.max(0, (int) ((low - margin - front) * perLength)); row <= lastRow; row++) {
      double bottom = front + row * side - margin;
      double top = bottom + side + 2 * margin;
      double one = Double.isNaN(slope) ? x : x + slope * ((bottom > low ? bottom : low) - y);
      double other = Double.isNaN(slope) ? toX : x + slope * ((top < high ? top : high) - y);
      int last =
          Math.min(across - 1, (int) (((one < other ? other : one) + margin - left) * perLength));
      for (int column =
              Math.max(0, (int) (((one < other ? one : other) - margin - left) * perLength));
          column <= last;
          column++) {
        found.add(row * across + column);
      }
    }
  }
}
