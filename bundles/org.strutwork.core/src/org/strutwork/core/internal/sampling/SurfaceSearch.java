package org.strutwork.core.internal.sampling;

import org.strutwork.core.internal.tiles.Grid;

/** Finds the cubes that the surface crosses, 64 at a time, from the inside bits of two planes. */
final class SurfaceSearch {
  private SurfaceSearch() {}

  static void find(Samples below, Samples above, SurfaceCells cells) {
    CellTiles tiles = new CellTiles(below.index, above.index);
    int[] rows = new int[8];
    cells.count = 0;
    for (int band = 0; band < tiles.count; ) {
      int end = band + tiles.records[CellTiles.STRIDE * band + CellTiles.BAND_SIZE];
      for (int row = 0; row < Grid.TILE; row++) {
        for (int tile = band; tile < end; tile++) {
          int at = CellTiles.STRIDE * tile;
          findRows(tiles.records, at + CellTiles.SLOTS, row, rows);
          long crossed = crossed(below.inside, above.inside, rows);
          if (crossed != 0) {
            gather(
                below.values,
                above.values,
                rows,
                crossed,
                tiles.records[at + CellTiles.POSITION] + (row << 16),
                cells);
          }
        }
      }
      band = end;
    }
  }

  /**
   * The rows of samples around a row of cubes. Each odd one goes on from the one before, to the
   * right.
   */
  private static void findRows(int[] slots, int at, int row, int[] rows) {
    int behind = row == Grid.TILE - 1 ? 2 : 0;
    int next = (row + 1) % Grid.TILE;
    for (int plane = 0; plane < 8; plane += 4) {
      rows[plane] = slots[at + plane] * Grid.TILE + row;
      rows[plane + 1] = slots[at + plane + 1] * Grid.TILE + row;
      rows[plane + 2] = slots[at + plane + behind] * Grid.TILE + next;
      rows[plane + 3] = slots[at + plane + behind + 1] * Grid.TILE + next;
    }
  }

  private static long crossed(long[] below, long[] above, int[] rows) {
    long any = below[rows[0]] | below[rows[2]] | above[rows[4]] | above[rows[6]];
    long all = below[rows[0]] & below[rows[2]] & above[rows[4]] & above[rows[6]];
    long anyRight = below[rows[1]] | below[rows[3]] | above[rows[5]] | above[rows[7]];
    long allRight = below[rows[1]] & below[rows[3]] & above[rows[5]] & above[rows[7]];
    return (any | any >>> 1 | anyRight << 63) & ~(all & (all >>> 1 | allRight << 63));
  }

  private static void gather(
      float[] below, float[] above, int[] rows, long crossed, int position, SurfaceCells cells) {
    cells.reserve(cells.count + Grid.TILE);
    float[] corners = cells.corners;
    for (long left = crossed; left != 0; left &= left - 1) {
      int column = Long.numberOfTrailingZeros(left);
      int side = column + 1 >> 6;
      int next = column + 1 & 63;
      int at = 8 * cells.count;
      corners[at] = below[rows[0] << 6 | column];
      corners[at + 1] = below[rows[side] << 6 | next];
      corners[at + 2] = below[rows[2] << 6 | column];
      corners[at + 3] = below[rows[2 + side] << 6 | next];
      corners[at + 4] = above[rows[4] << 6 | column];
      corners[at + 5] = above[rows[4 + side] << 6 | next];
      corners[at + 6] = above[rows[6] << 6 | column];
      corners[at + 7] = above[rows[6 + side] << 6 | next];
      cells.positions[cells.count++] = position + column;
    }
  }
}
