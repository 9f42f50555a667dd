package org.strutwork.core.internal.tiles;

import org.eclipse.jdt.annotation.Nullable;

/** Rectangles of samples, listed for each tile that they touch, in their order. */
public final class TileBins {
  /** The bin of a tile that nothing touches. */
  public static final int NONE = -1;

  final int[] items;
  private final int[] ends;
  private int left = Integer.MAX_VALUE;
  private int right = -1;
  private int front = Integer.MAX_VALUE;
  private int back = -1;

  /**
   * Bins the rectangles numbered {@code from} up to {@code to}. Each is its first column, first
   * row, last column and last row, and lies within the grid and at least partly in the bands.
   */
  public TileBins(int[] rectangles, int from, int to, Bands bands) {
    for (int item = from; item < to; item++) {
      enclose(rectangles, 4 * item);
    }
    front = Math.max(front, bands.first());
    back = Math.min(back, bands.end() - 1);
    // A counting sort.
    ends = new int[to > from ? (right - left + 1) * (back - front + 1) : 0];
    for (int item = from; item < to; item++) {
      visit(rectangles, item, null);
    }
    int total = 0;
    for (int bin = 0; bin < ends.length; bin++) {
      int size = ends[bin];
      ends[bin] = total;
      total = Math.addExact(total, size);
    }
    items = new int[total];
    for (int item = from; item < to; item++) {
      visit(rectangles, item, items);
    }
  }

  /** The number of a tile's bin, or {@link #NONE}. */
  public int binOf(int tileColumn, int band) {
    if (tileColumn < left || tileColumn > right || band < front || band > back) {
      return NONE;
    }
    int bin = (band - front) * (right - left + 1) + tileColumn - left;
    return start(bin) < ends[bin] ? bin : NONE;
  }

  int start(int bin) {
    return bin == 0 ? 0 : ends[bin - 1];
  }

  int end(int bin) {
    return ends[bin];
  }

  private void enclose(int[] rectangles, int at) {
    left = Math.min(left, rectangles[at] >> Grid.TILE_BITS);
    front = Math.min(front, rectangles[at + 1] >> Grid.TILE_BITS);
    right = Math.max(right, rectangles[at + 2] >> Grid.TILE_BITS);
    back = Math.max(back, rectangles[at + 3] >> Grid.TILE_BITS);
  }

  private void visit(int[] rectangles, int item, int @Nullable [] store) {
    int first = (rectangles[4 * item] >> Grid.TILE_BITS) - left;
    int last = (rectangles[4 * item + 2] >> Grid.TILE_BITS) - left;
    int lastBand = Math.min(back, rectangles[4 * item + 3] >> Grid.TILE_BITS);
    int band = Math.max(front, rectangles[4 * item + 1] >> Grid.TILE_BITS);
    // Not counted loops: most run once, and the JIT would unroll them at length.
    do {
      int row = (band - front) * (right - left + 1);
      int column = first;
      do {
        int place = ends[row + column]++;
        if (store != null) {
          store[place] = item;
        }
      } while (column++ != last);
    } while (band++ != lastBand);
  }
}
