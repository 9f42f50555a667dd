package org.strutwork.voxel.internal.multigrid;

import java.util.function.IntUnaryOperator;
import org.strutwork.voxel.internal.grid.Ranges;

/**
 * Trilinear interpolation from a level to the next finer one, or its transpose.
 *
 * @param starts where each target node's entries begin, and where the last one's end
 * @param entries four times a source node, plus how often its value is halved
 */
public record Transfer(int[] starts, int[] entries) {
  private static final double[] WEIGHTS = {1, 0.5, 0.25, 0.125};

  /** Each level has its own order of nodes, so {@code rows} tell where a node stands in vectors. */
  static Transfer interpolation(
      CoarseGrid grid, IntUnaryOperator finerRows, IntUnaryOperator rows) {
    int count = grid.finer.nodes.length;
    int[] starts = new int[count + 1];
    Ranges.each(
        count,
        8192,
        (from, to) -> {
          int[] parents = new int[8];
          for (int node = from; node < to; node++) {
            starts[finerRows.applyAsInt(node) + 1] = grid.parents(node, parents);
          }
        });
    accumulate(starts);
    int[] entries = new int[starts[count]];
    Ranges.each(
        count,
        8192,
        (from, to) -> {
          int[] parents = new int[8];
          for (int node = from; node < to; node++) {
            int found = grid.parents(node, parents);
            int first = starts[finerRows.applyAsInt(node)];
            for (int i = 0; i < found; i++) {
              entries[first + i] =
                  4 * rows.applyAsInt(parents[i]) + Integer.numberOfTrailingZeros(found);
            }
          }
        });
    return new Transfer(starts, entries);
  }

  /** Turns counts into the places at which they end. */
  static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }

  public int targets() {
    return starts.length - 1;
  }

  Transfer transposed(int sources) {
    int[] newStarts = new int[sources + 1];
    for (int entry : entries) {
      newStarts[entry / 4 + 1]++;
    }
    accumulate(newStarts);
    int[] next = newStarts.clone();
    int[] newEntries = new int[entries.length];
    for (int target = 0; target < targets(); target++) {
      for (int at = starts[target]; at < starts[target + 1]; at++) {
        newEntries[next[entries[at] / 4]++] = 4 * target + entries[at] % 4;
      }
    }
    return new Transfer(newStarts, newEntries);
  }

  void add(double[] source, double[] target) {
    Ranges.each(
        targets(),
        2048,
        (from, to) -> {
          for (int node = from; node < to; node++) {
            add(node, source, target);
          }
        });
  }

  private void add(int node, double[] source, double[] target) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int at = starts[node]; at < starts[node + 1]; at++) {
      double weight = WEIGHTS[entries[at] & 3];
      int other = 3 * (entries[at] >> 2);
      x += weight * source[other];
      y += weight * source[other + 1];
      z += weight * source[other + 2];
    }
    target[3 * node] += x;
    target[3 * node + 1] += y;
    target[3 * node + 2] += z;
  }
}
