package org.strutwork.scan.internal.paths;

import java.util.Arrays;
import java.util.List;

/** Sums the vectors and jumps of layers. */
public final class PathTotals {
  private final double[] lengths = new double[VectorKind.ALL.size()];
  private final long[] vectors = new long[VectorKind.ALL.size()];
  private double jumpLength;
  private long jumps;
  private int layers;

  /** The totals of one layer. The way to its first vector is hidden in the recoating. */
  public static PathTotals of(List<Block> layer) {
    PathTotals totals = new PathTotals();
    totals.layers = 1;
    float[] beam = {Float.NaN, Float.NaN};
    for (Block block : layer) {
      int kind = block.kind().ordinal();
      totals.vectors[kind] += block.vectorCount();
      block.forEachVector(
          (x1, y1, x2, y2) -> {
            double jump = length(x1 - beam[0], y1 - beam[1]);
            if (jump > 0) {
              totals.jumps++;
              totals.jumpLength += jump;
            }
            totals.lengths[kind] += length(x2 - x1, y2 - y1);
            beam[0] = x2;
            beam[1] = y2;
          });
    }
    return totals;
  }

  public void add(PathTotals other) {
    for (int kind = 0; kind < lengths.length; kind++) {
      lengths[kind] += other.lengths[kind];
      vectors[kind] += other.vectors[kind];
    }
    jumpLength += other.jumpLength;
    jumps += other.jumps;
    layers += other.layers;
  }

  public double length(VectorKind kind) {
    return lengths[kind.ordinal()];
  }

  public double length() {
    return Arrays.stream(lengths).sum();
  }

  public long vectors(VectorKind kind) {
    return vectors[kind.ordinal()];
  }

  public long vectors() {
    return Arrays.stream(vectors).sum();
  }

  public double jumpLength() {
    return jumpLength;
  }

  public long jumps() {
    return jumps;
  }

  public int layers() {
    return layers;
  }

  private static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }
}
