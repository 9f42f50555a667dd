package org.strutwork.core.internal.tiles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What the instructions of many tiles refer to. The arrays may be longer than their contents. */
public final class TileData {
  public final Footprints footprints = new Footprints();

  /** Footprint numbers, instruction after instruction. */
  public int[] bins = new int[256];

  public int binCount;
  public float[] numbers = new float[256];
  public int numberCount;

  /** For each of some tiles, a long a row with the bits of the samples that are inside a shape. */
  public long[] signs = new long[Grid.TILE];

  public int signCount;

  /** The grids that instructions read, and how many values they have in all. */
  public final List<ValueGrid> grids = new ArrayList<>();

  public int gridValueCount;

  TileData() {}

  void clear() {
    footprints.count = 0;
    binCount = 0;
    numberCount = 0;
    signCount = 0;
    grids.clear();
    gridValueCount = 0;
  }

  /** Lists a grid unless it is listed, and returns its number. */
  int addGrid(ValueGrid grid) {
    if (!grids.contains(grid)) {
      grids.add(grid);
      gridValueCount += grid.values.length;
    }
    return grids.indexOf(grid);
  }

  /** How many values the grids before one have. */
  int startOfGrid(int number) {
    int start = 0;
    for (int earlier = 0; earlier < number; earlier++) {
      start += grids.get(earlier).values.length;
    }
    return start;
  }

  /** Appends room for some numbers, and returns where it starts. */
  public int addNumbers(int count) {
    int first = numberCount;
    numberCount = Math.addExact(first, count);
    if (numberCount > numbers.length) {
      numbers = Arrays.copyOf(numbers, numberCount + numberCount / 2);
    }
    return first;
  }

  int addBins(int[] source, int from, int to) {
    int first = binCount;
    binCount = Math.addExact(first, to - from);
    if (binCount > bins.length) {
      bins = Arrays.copyOf(bins, binCount + binCount / 2);
    }
    System.arraycopy(source, from, bins, first, to - from);
    return first;
  }

  int addSigns(long[] source, int from) {
    if (signCount == signs.length) {
      signs = Arrays.copyOf(signs, 2 * signCount);
    }
    System.arraycopy(source, from, signs, signCount, Grid.TILE);
    signCount += Grid.TILE;
    return signCount - Grid.TILE;
  }
}
