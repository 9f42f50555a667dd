package org.strutwork.voxel.internal.grid;

import java.util.stream.IntStream;

/** Loops on all cores. They are cut alike for any number of threads, so sums round alike too. */
public final class Ranges {
  /** Work on the items from one index up to another. */
  @FunctionalInterface
  public interface Work {
    void run(int from, int to);
  }

  /** The sum over the items from one index up to another. */
  @FunctionalInterface
  public interface Sum {
    double of(int from, int to);
  }

  private Ranges() {}

  /** Runs work in pieces of {@code grain} items. */
  public static void each(int count, int grain, Work work) {
    if (count <= grain) {
      work.run(0, count);
      return;
    }
    IntStream.range(0, pieces(count, grain))
        .parallel()
        .forEach(piece -> work.run(piece * grain, Math.min(count, (piece + 1) * grain)));
  }

  public static double sum(int count, int grain, Sum sum) {
    double[] parts = new double[Math.max(1, pieces(count, grain))];
    each(count, grain, (from, to) -> parts[from / grain] = sum.of(from, to));
    double total = 0;
    for (double part : parts) {
      total += part;
    }
    return total;
  }

  private static int pieces(int count, int grain) {
    return (count + grain - 1) / grain;
  }
}
