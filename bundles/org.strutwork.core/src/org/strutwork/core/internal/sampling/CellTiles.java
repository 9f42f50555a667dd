package org.strutwork.core.internal.sampling;

import java.util.Arrays;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tiles.TileIndex;

/**
 * The tiles of cubes between two planes in which the surface may lie, in rising order. A cube at a
 * tile's edge has corners in up to four tiles of each plane.
 */
public final class CellTiles {
  /** Slots of the tile, the one to its right, the one behind and the fourth; below, then above. */
  static final int SLOTS = 0;

  /** The tile's first cube, as in {@link SurfaceCells#positions}. */
  static final int POSITION = 8;

  /** Which of these tiles is the first in the same row of tiles, and how many that row has. */
  static final int BAND_START = 9;

  static final int BAND_SIZE = 10;
  public static final int STRIDE = 11;

  public int[] records = new int[STRIDE * 64];
  public final int count;

  public CellTiles(TileIndex below, TileIndex above) {
    int found = 0;
    for (int band = 0; band < below.bands; band++) {
      int bandStart = found;
      for (int column = 0; column < below.across; column++) {
        if (!below.isUniform(column, band)
            || !above.isUniform(column, band)
            || below.slot(column, band) != above.slot(column, band)) {
          describe(STRIDE * found++, below, above, column, band);
        }
      }
      for (int tile = bandStart; tile < found; tile++) {
        records[STRIDE * tile + BAND_START] = bandStart;
        records[STRIDE * tile + BAND_SIZE] = found - bandStart;
      }
    }
    count = found;
  }

  private void describe(int at, TileIndex below, TileIndex above, int column, int band) {
    if (at == records.length) {
      records = Arrays.copyOf(records, 2 * at);
    }
    for (int corner = 0; corner < 8; corner++) {
      records[at + SLOTS + corner] =
          (corner < 4 ? below : above).slot(column + (corner & 1), band + (corner >> 1 & 1));
    }
    records[at + POSITION] = band * Grid.TILE << 16 | column * Grid.TILE;
  }
}
