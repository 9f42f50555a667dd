package org.strutwork.core.internal.sampling;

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

  public final int[] records;
  public final int count;

  public CellTiles(TileIndex below, TileIndex above) {
    Grid grid = below.grid;
    int across = grid.tilesAcross();
    records =
        new int[STRIDE * (Math.min(grid.tileCount(), 4 * (below.slotCount + above.slotCount)) + 1)];
    int found = 0;
    for (int row = 0; row < grid.tilesUp(); row++) {
      int bandStart = found;
      for (int column = 0; column < across; column++) {
        int at = STRIDE * found;
        int any = 0;
        for (int corner = 0; corner < 8; corner++) {
          int x = column + (corner & 1);
          int tile = (row + (corner >> 1 & 1)) * across + x;
          int[] slotOf = (corner < 4 ? below : above).slotOf;
          records[at + SLOTS + corner] = x < across && tile < slotOf.length ? slotOf[tile] : 0;
          any |= records[at + SLOTS + corner];
        }
        records[at + POSITION] = row * Grid.TILE << 16 | column * Grid.TILE;
        found += any == 0 ? 0 : 1;
      }
      for (int tile = bandStart; tile < found; tile++) {
        records[STRIDE * tile + BAND_START] = bandStart;
        records[STRIDE * tile + BAND_SIZE] = found - bandStart;
      }
    }
    count = found;
  }
}
