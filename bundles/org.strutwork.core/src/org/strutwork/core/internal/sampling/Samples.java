package org.strutwork.core.internal.sampling;

/** The values of one plane, tile by tile. Samples of tiles that do not exist are zero. */
public final class Samples {
  public final TileIndex index;

  /** Slot after slot, and row after row within each. */
  public float[] values = new float[Grid.TILE_SAMPLES];

  /** Bit n says whether values[n] reaches the threshold, so each long is one row of a tile. */
  public long[] inside = new long[Grid.TILE];

  public float threshold;

  private final int[] slotOf;
  private final int across;

  public Samples(TileIndex index) {
    this.index = index;
    slotOf = index.slotOf;
    across = index.grid.tilesAcross();
  }

  /** Makes room for the tiles of a worklist, whose values are then undefined. */
  public void prepare(Worklist work) {
    threshold = work.threshold;
    if (index.slotCount * Grid.TILE > inside.length) {
      int slots = Math.min(2 * index.slotCount, index.tileOf.length);
      values = new float[slots * Grid.TILE_SAMPLES];
      inside = new long[slots * Grid.TILE];
    }
  }

  /** Where in {@link #values} a sample is. */
  public int place(int column, int row) {
    return slotOf[(row >> 6) * across + (column >> 6)] << 12 | (row & 63) << 6 | column & 63;
  }

  public float at(int column, int row) {
    return values[place(column, row)];
  }

  public boolean hasMaterial() {
    for (int row = Grid.TILE; row < index.slotCount * Grid.TILE; row++) {
      if (inside[row] != 0) {
        return true;
      }
    }
    return false;
  }
}
