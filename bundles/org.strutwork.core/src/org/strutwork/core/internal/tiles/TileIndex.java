package org.strutwork.core.internal.tiles;

import java.util.Arrays;

/**
 * In which slot each tile of a {@link Worklist} is kept. The bands of its planes follow on each
 * other as if they were one taller plane; a grid's empty border keeps their contours apart.
 */
public final class TileIndex {
  /** The slot of all tiles that hold no material, and of those that hold nothing else. */
  public static final int EMPTY = 0;

  public static final int FULL = 1;
  public static final int FIRST_OWN = 2;

  public int across;
  public int bands;

  /** Band by band, with a frame of empty tiles so that every tile has neighbours. */
  public int[] slots = new int[0];

  public int slotCount;

  /** Starts again, with every tile empty. */
  public void reset(int tilesAcross, int bandCount) {
    across = tilesAcross;
    bands = bandCount;
    slotCount = FIRST_OWN;
    if (slots.length < size()) {
      slots = new int[size()];
    }
    Arrays.fill(slots, 0, size(), EMPTY);
  }

  /** How much of {@link #slots} is in use. */
  public int size() {
    return (across + 2) * (bands + 2);
  }

  /** Where in {@link #slots} a tile is. */
  public int place(int tileColumn, int band) {
    return (band + 1) * (across + 2) + tileColumn + 1;
  }

  public int slot(int tileColumn, int band) {
    return slots[place(tileColumn, band)];
  }

  /** Whether a tile and its three neighbours to the right and behind are all empty, or all full. */
  public boolean isUniform(int tileColumn, int band) {
    int at = place(tileColumn, band);
    int behind = at + across + 2;
    int slot = slots[at];
    return slots[at + 1] == slot && slots[behind] == slot && slots[behind + 1] == slot;
  }
}
