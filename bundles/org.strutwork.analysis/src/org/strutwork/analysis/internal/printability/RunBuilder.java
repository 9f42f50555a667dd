package org.strutwork.analysis.internal.printability;

import java.util.Arrays;

/** Makes {@link Runs} row after row, from stretches in the order of their starts. */
final class RunBuilder {
  private final int[] rowStarts;
  private int[] edges;
  private int size;
  private int row;
  private int rowStart;

  RunBuilder(int rows, int expectedRuns) {
    rowStarts = new int[rows + 1];
    edges = new int[2 * expectedRuns + 2];
  }

  /** A stretch may be empty, or overlap the one before. */
  void add(int from, int to) {
    if (size > rowStart && from <= edges[size - 1]) {
      edges[size - 1] = Math.max(edges[size - 1], to);
    } else if (from < to) {
      if (size == edges.length) {
        edges = Arrays.copyOf(edges, 2 * size);
      }
      edges[size++] = from;
      edges[size++] = to;
    }
  }

  void endRow() {
    rowStart = size;
    rowStarts[++row] = size / 2;
  }

  Runs build() {
    return new Runs(rowStarts, edges);
  }
}
