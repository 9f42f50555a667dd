package org.strutwork.core.internal.tiles;

import java.util.Arrays;

/** All that a backend needs to fill the tiles of some bands of some planes: a program a slot. */
public final class Worklist {
  /** The words of a slot: its stretch of the code, and its tile's first column and row. */
  public static final int CODE_FROM = 0;

  public static final int CODE_TO = 1;
  public static final int LEFT = 2;
  public static final int FRONT = 3;
  public static final int WORDS = 4;

  public final TileIndex index = new TileIndex();
  public final TileProgram program = new TileProgram();
  public int[] tiles = new int[WORDS * 64];
  public float threshold;

  /** The same in every plane. */
  public Bands bands = new Bands(new Grid(0, 0, 1, 0, 0), 0, 0);

  private int planes;

  /** Starts again, for so many planes. */
  public void begin(Bands ofEachPlane, int planeCount, double level) {
    bands = ofEachPlane;
    threshold = (float) level;
    planes = 0;
    program.clear();
    index.reset(bands.grid().tilesAcross(), planeCount * bands.count());
    program.constant(0);
    keep(TileIndex.EMPTY, 0, 0, 0);
    program.constant(Double.POSITIVE_INFINITY);
    keep(TileIndex.FULL, TileProgram.WORDS, 0, 0);
  }

  /** Writes the programs of the next plane. */
  public void addPlane(TileSource root) {
    int shift = planes++ * bands.count() - bands.first();
    for (int band = bands.first(); band < bands.end(); band++) {
      for (int column = 0; column < index.across; column++) {
        index.slots[index.place(column, band + shift)] = addTile(root, column, band);
      }
    }
  }

  private int addTile(TileSource root, int column, int band) {
    int from = program.length;
    root.push(column, band, program);
    Interval range = program.range();
    // A value between 0 and the threshold is kept, since a neighbour's crossing may end on it.
    if (range.high() <= 0 || range.low() == Double.POSITIVE_INFINITY) {
      program.end(false);
      return range.high() <= 0 ? TileIndex.EMPTY : TileIndex.FULL;
    }
    keep(index.slotCount, from, column * Grid.TILE, band * Grid.TILE);
    return index.slotCount++;
  }

  private void keep(int slot, int from, int left, int front) {
    program.end(true);
    int at = WORDS * slot;
    if (at == tiles.length) {
      tiles = Arrays.copyOf(tiles, 2 * at);
    }
    tiles[at + CODE_FROM] = from;
    tiles[at + CODE_TO] = program.length;
    tiles[at + LEFT] = left;
    tiles[at + FRONT] = front;
  }
}
