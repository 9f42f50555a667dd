package org.strutwork.core.internal.sampling;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.field.Solid;

/**
 * All that an evaluator needs to fill the tiles of one plane.
 *
 * <p>A tile has a chain of passes, one for each body in it, and takes the largest of their values.
 * A pass's value is min(field + lift, cap), where the lift and the cap are optional maps.
 */
public final class Worklist {
  /** The places in a pass: its stretch of {@link #bins}, its two maps, and the tile's next pass. */
  static final int FROM = 0;

  static final int TO = 1;
  static final int LIFT = 2;
  static final int CAP = 3;
  static final int NEXT = 4;
  public static final int PASS = 5;
  static final int NONE = -1;

  public final TileIndex index;
  public final Footprints footprints = new Footprints();
  public final TileMaps maps = new TileMaps();
  public float threshold;
  public float nodeBulge;

  /** Footprint numbers, pass after pass. */
  public int[] bins = new int[256];

  public int binCount;
  public int[] passes = new int[PASS * 16];
  public int passCount;

  /** By tile. */
  public final int[] firstPass;

  private final Grid grid;
  private final int[] binEnds;

  Worklist(Grid grid) {
    this.grid = grid;
    index = new TileIndex(grid);
    firstPass = new int[grid.tileCount()];
    binEnds = new int[grid.tileCount()];
  }

  void begin(Solid solid) {
    threshold = (float) solid.threshold();
    nodeBulge = (float) solid.nodeBulge();
    footprints.count = 0;
    binCount = 0;
    passCount = 0;
    maps.clear();
    Arrays.fill(firstPass, NONE);
  }

  /** Makes the passes of one body, whose footprints are those from {@code firstFootprint} on. */
  void addBody(int firstFootprint, @Nullable Shaper shaper) {
    int from = binCount;
    bin(firstFootprint);
    for (int tile = 0; tile < binEnds.length; tile++) {
      int to = binEnds[tile];
      if (shaper == null) {
        if (to > from) {
          addPass(tile, from, to, NONE, NONE);
        }
      } else if (shaper.shape(tile, to > from)) {
        addPass(tile, from, shaper.isFull() ? from : to, shaper.lift(maps), shaper.cap(maps));
      }
      from = to;
    }
  }

  void finish() {
    int slots = 1;
    for (int tile = 0; tile < firstPass.length; tile++) {
      if (firstPass[tile] == NONE) {
        index.slotOf[tile] = 0;
      } else {
        index.tileOf[slots] = tile;
        index.slotOf[tile] = slots++;
      }
    }
    index.slotCount = slots;
  }

  /** A counting sort, which keeps the footprints of each tile in their order. */
  private void bin(int firstFootprint) {
    Arrays.fill(binEnds, 0);
    visitTiles(firstFootprint, false);
    for (int tile = 0; tile < binEnds.length; tile++) {
      int size = binEnds[tile];
      binEnds[tile] = binCount;
      binCount += size;
    }
    if (binCount > bins.length) {
      bins = Arrays.copyOf(bins, binCount + binCount / 2);
    }
    visitTiles(firstFootprint, true);
  }

  private void visitTiles(int firstFootprint, boolean store) {
    int[] rectangles = footprints.rectangles;
    int across = grid.tilesAcross();
    for (int footprint = firstFootprint; footprint < footprints.count; footprint++) {
      int at = 4 * footprint;
      for (int row = rectangles[at + 1] / Grid.TILE; row <= rectangles[at + 3] / Grid.TILE; row++) {
        for (int column = rectangles[at] / Grid.TILE;
            column <= rectangles[at + 2] / Grid.TILE;
            column++) {
          int place = binEnds[row * across + column]++;
          if (store) {
            bins[place] = footprint;
          }
        }
      }
    }
  }

  private void addPass(int tile, int from, int to, int lift, int cap) {
    int at = PASS * passCount;
    if (at == passes.length) {
      passes = Arrays.copyOf(passes, 2 * at);
    }
    passes[at + FROM] = from;
    passes[at + TO] = to;
    passes[at + LIFT] = lift;
    passes[at + CAP] = cap;
    passes[at + NEXT] = firstPass[tile];
    firstPass[tile] = passCount++;
  }
}
