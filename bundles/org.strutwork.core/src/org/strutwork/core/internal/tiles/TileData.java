package org.strutwork.core.internal.tiles;

import java.util.Arrays;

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

  TileData() {}

  void clear() {
    footprints.count = 0;
    binCount = 0;
    numberCount = 0;
    signCount = 0;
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
