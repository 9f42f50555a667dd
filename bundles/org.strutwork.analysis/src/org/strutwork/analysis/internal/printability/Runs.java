package org.strutwork.analysis.internal.printability;

import java.util.Arrays;
import org.strutwork.slicer.Layer;

/** Part of a layer, such as its material or its air, as stretches of pixels along its rows. */
final class Runs {
  private final int[] rowStarts;

  /** For each run, its first column and the column after its last. */
  private final int[] edges;

  Runs(int[] rowStarts, int[] edges) {
    this.rowStarts = rowStarts;
    this.edges = edges;
  }

  /** The pixels whose centres lie within the layer's contours. */
  static Runs materialOf(Layer layer, Raster raster) {
    RowCrossings crossings = new RowCrossings(layer, raster);
    int[] rowStarts = new int[raster.rows() + 1];
    // The runs never need more room than the crossings that have been read.
    int[] edges = crossings.columns;
    int count = 0;
    for (int row = 0; row < raster.rows(); row++) {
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

  static Runs empty(int rows) {
    return new Runs(new int[rows + 1], new int[0]);
  }

  /** All other pixels. Each row gains one at either end, so its first and last run lie outside. */
  Runs complement(int columns) {
    RunBuilder gaps = new RunBuilder(rows(), count() + rows());
    for (int row = 0; row < rows(); row++) {
      int start = -1;
      for (int run = first(row); run < first(row + 1); run++) {
        gaps.add(start, from(run));
        start = to(run);
      }
      gaps.add(start, columns + 1);
      gaps.endRow();
    }
    return gaps.build();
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
    return at(column, row) >= 0;
  }

  /** The run that holds a pixel, or -1. */
  int at(int column, int row) {
    if (row < 0 || row >= rows()) {
      return -1;
    }
    int found = Arrays.binarySearch(edges, 2 * first(row), 2 * first(row + 1), column);
    int edge = found >= 0 ? found : -found - 2;
    return edge % 2 == 0 ? edge / 2 : -1;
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
