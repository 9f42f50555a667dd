package org.strutwork.core.internal.sampling;

import java.util.OptionalInt;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tiles.TileIndex;

/** The values of a worklist's tiles. Rows count from the first of its first band. */
public final class Samples {
  public final TileIndex index;

  /** Slot after slot, and row after row within each. */
  public float[] values = new float[0];

  /** Bit n says whether values[n] reaches the threshold, so each long is one row of a tile. */
  public long[] inside = new long[0];

  public float threshold;

  public Samples(TileIndex index) {
    this.index = index;
  }

  /** Makes room for the tiles of the index, whose values are then undefined. */
  public void prepare(float level) {
    threshold = level;
    if (index.slotCount * Grid.TILE > inside.length) {
      int slots = Math.min(2 * index.slotCount, index.across * index.bands + TileIndex.FIRST_OWN);
      values = new float[slots * Grid.TILE_SAMPLES];
      inside = new long[slots * Grid.TILE];
    }
  }

  /** Where in {@link #values} a sample is. It may be up to a tile outside. */
  public int place(int column, int row) {
    return index.slot(column >> 6, row >> 6) << 12 | (row & 63) << 6 | column & 63;
  }

  public float at(int column, int row) {
    return values[place(column, row)];
  }

  /** 1 if a sample reaches the threshold, and else 0. */
  public int bit(int column, int row) {
    int place = place(column, row);
    return (int) (inside[place >> 6] >>> place) & 1;
  }

  /**
   * The row, in the upper 16 bits, and the column of a sample that is inside: the highest, or the
   * first that is well inside.
   */
  public OptionalInt highestInside() {
    OptionalInt found = OptionalInt.empty();
    float highest = Float.NEGATIVE_INFINITY;
    for (int tile = 0; tile < index.across * index.bands; tile++) {
      int column = tile % index.across;
      int band = tile / index.across;
      int slot = index.slot(column, band);
      for (int row = 0; slot != TileIndex.EMPTY && row < Grid.TILE; row++) {
        for (long bits = inside[slot * Grid.TILE + row]; bits != 0; bits &= bits - 1) {
          int bit = Long.numberOfTrailingZeros(bits);
          float value = values[(slot * Grid.TILE + row) * Grid.TILE + bit];
          if (value > highest) {
            highest = value;
            found = OptionalInt.of(band * Grid.TILE + row << 16 | column * Grid.TILE + bit);
          }
          if (value > 2 * threshold) {
            return found;
          }
        }
      }
    }
    return found;
  }
}
