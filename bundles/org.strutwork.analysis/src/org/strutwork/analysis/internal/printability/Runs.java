package org.strutwork.analysis.internal.printability;

import java.util.Arrays;
import java.util.stream.LongStream;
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
    long[] crossings = crossings(layer, plan);
    int[] rowStarts = new int[plan.rows() + 1];
    int[] edges = new int[crossings.length];
    int count = 0;
    long previousEnd = -1;
    for (int i = 0; i + 1 < crossings.length; i += 2) {
      if (crossings[i] == previousEnd) {
        edges[count - 1] = (int) crossings[i + 1];
        previousEnd = crossings[i + 1];
      } else if (crossings[i] < crossings[i + 1]) {
        edges[count++] = (int) crossings[i];
        edges[count++] = (int) crossings[i + 1];
        rowStarts[(int) (crossings[i] >> 32) + 1]++;
        previousEnd = crossings[i + 1];
      }
    }
    for (int row = 0; row < plan.rows(); row++) {
      rowStarts[row + 1] += rowStarts[row];
    }
    return new Runs(rowStarts, edges);
  }

  /** Where contours cross the rows' centre lines: the row, then the next column, in order. */
  private static long[] crossings(Layer layer, SlicePlan plan) {
    LongStream.Builder found = LongStream.builder();
    double pixel = plan.settings().pixelSize();
    for (int contour = 0; contour < layer.contourCount(); contour++) {
      int previous = layer.end(contour) - 1;
      for (int point = layer.start(contour); point < layer.end(contour); previous = point++) {
        double x1 = (layer.x(previous) - plan.originX()) / pixel - 0.5;
        double y1 = (layer.y(previous) - plan.originY()) / pixel - 0.5;
        double x2 = (layer.x(point) - plan.originX()) / pixel - 0.5;
        double y2 = (layer.y(point) - plan.originY()) / pixel - 0.5;
        for (long row = Math.max(0, (long) Math.ceil(Math.min(y1, y2)));
            row < Math.min(plan.rows(), Math.max(y1, y2));
            row++) {
          long column = (long) Math.ceil(x1 + (x2 - x1) * (row - y1) / (y2 - y1));
          found.add(row << 32 | Math.max(0, Math.min(plan.columns(), column)));
        }
      }
    }
    long[] crossings = found.build().toArray();
    Arrays.sort(crossings);
    return crossings;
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
