package org.strutwork.core.internal.sampling;

/** Which tiles of a plane exist, and in which slot each is kept. Slot 0 stands for all the rest. */
public final class TileIndex {
  public final Grid grid;
  public final int[] slotOf;

  /** The tile in each slot from 1 on, in rising order. */
  public final int[] tileOf;

  /** The slots in use, with slot 0. */
  public int slotCount = 1;

  TileIndex(Grid grid) {
    this.grid = grid;
    slotOf = new int[grid.tileCount()];
    tileOf = new int[grid.tileCount() + 1];
  }
}
