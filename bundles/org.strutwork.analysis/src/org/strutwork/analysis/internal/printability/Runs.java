package org.strutwork.analysis.internal.printability;

import java.util.Arrays;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;

/** A layer as stretches of pixels along its rows: either all its material, or all its air. */
final class Runs {
  private final int[] rowStarts;

  /** For each run, its first column and the column after its last. */
  private final int[] edges;

  private Runs(int[] rowStarts, int[] edges) {
    this.rowStarts = rowStarts;
    this.edges = edges;
  }

  /** The pixels whose centres lie within the layer's contours. */
  static Runs materialOf(Layer layer, SlicePlan plan) {
    RowCrossings crossings = new RowCrossings(layer, plan);
    int[] rowStarts = new int[plan.rows() + 1];
    // The runs never need more room than the crossings that have been read.
    int[] edges = crossings.columns;
    int count = 0;
    for (int row = 0; row < plan.rows(); row++) {
      int previousEnd = -1;
      for (int i = crossings.rowStarts[row]; i + 1 < crossings.rowStarts[row + 1]; i += 2) {
        int from = edges[i];
        int to = edges[i + 1];
        if (from == previousEnd) {
          edges[count - 1] = to;
          previousEnd = to;
        } else if (from < to) {
          edges[count++] = from;
          edges[count++] = to;
          previousEnd = to;
        }
      }
      rowStarts[row + 1] = count / 2;
    }
    return new Runs(rowStarts, edges);
  }

  /** All other pixels. Each row gains one at either end, so its first and last run lie outside. */
  Runs complement(int columns) {
    int[] starts = new int[rowStarts.length];
    Arrays.setAll(starts, row -> rowStarts[row] + row);
    int[] gaps = new int[2 * starts[rows()]];
    for (int row = 0; row < rows(); row++) {
      gaps[2 * starts[row]] = -1;
      System.arraycopy(
          edges, 2 * first(row), gaps, 2 * starts[row] + 1, 2 * (first(row + 1) - first(row)));
      gaps[2 * starts[row + 1] - 1] = columns + 1;
    }
    return new Runs(starts, gaps);
  }

  int rows() {
    return rowStarts.length - 1;
  }

  int count() {
    return rowStarts[rows()];
  }

  /** The number of a row's first run. */
  int first(int row) {
    return rowStarts[row];
  }

  int from(int run) {
    return edges[2 * run];
  }

  int to(int run) {
    return edges[2 * run + 1];
  }

  int length(int run) {
    return to(run) - from(run);
  }

  boolean contains(int column, int row) {
    if (row < 0 || row >= rows()) {
      return false;
    }
    int found = Arrays.binarySearch(edges, 2 * first(row), 2 * first(row + 1), column);
    return (found >= 0 ? found : -found - 2) % 2 == 0;
  }

  /** Takes two runs that touch. */
  @FunctionalInterface
  interface Contact {
    void between(int run, int otherRun);
  }

  /** Pairs the runs of a row with those of another row that come within {@code slack} columns. */
  void touch(int row, Runs other, int otherRow, int slack, Contact contact) {
    int run = first(row);
    int otherRun = other.first(otherRow);
    while (run < first(row + 1) && otherRun < other.first(otherRow + 1)) {
      if (from(run) < other.to(otherRun) + slack && other.from(otherRun) < to(run) + slack) {
        contact.between(run, otherRun);
      }
      if (to(run) < other.to(otherRun)) {
        run++;
      } else {
        otherRun++;
      }
    }
  }
}
