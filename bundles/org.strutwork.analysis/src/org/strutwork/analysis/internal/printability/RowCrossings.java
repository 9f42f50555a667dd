package org.strutwork.analysis.internal.printability;

import java.util.Arrays;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.slicer.Layer;

/** Where a layer's contours cross the centre lines of its rows, each as the next column. */
final class RowCrossings {
  /** For each row, the number of its first crossing; and then the number of all. */
  final int[] rowStarts;

  /** Row after row, and in order along each. */
  final int[] columns;

  private final Raster raster;

  /** A row and a column for each crossing, as the contours give them. */
  private final IntList found = new IntList();

  RowCrossings(Layer layer, Raster raster) {
    this.raster = raster;
    rowStarts = new int[raster.rows() + 1];
    for (int contour = 0; contour < layer.contourCount(); contour++) {
      follow(layer, layer.start(contour), layer.end(contour));
    }
    for (int row = 0; row < raster.rows(); row++) {
      rowStarts[row + 1] += rowStarts[row];
    }
    columns = new int[found.size() / 2];
    sort();
  }

  private void follow(Layer layer, int start, int end) {
    double pixel = raster.pitch();
    double x1 = (layer.x(end - 1) - raster.originX()) / pixel - 0.5;
    double y1 = (layer.y(end - 1) - raster.originY()) / pixel - 0.5;
    for (int point = start; point < end; point++) {
      double x2 = (layer.x(point) - raster.originX()) / pixel - 0.5;
      double y2 = (layer.y(point) - raster.originY()) / pixel - 0.5;
      int last = Math.min(raster.rows(), (int) Math.ceil(y1 < y2 ? y2 : y1));
      for (int row = Math.max(0, (int) Math.ceil(y1 < y2 ? y1 : y2)); row < last; row++) {
        int column = (int) Math.ceil(x1 + (x2 - x1) * (row - y1) / (y2 - y1));
        found.add(row);
        found.add(Math.max(0, Math.min(raster.columns(), column)));
        rowStarts[row + 1]++;
      }
      x1 = x2;
      y1 = y2;
    }
  }

  /** Two counting sorts, by column and then by row, need no comparisons at all. */
  private void sort() {
    int[] columnStarts = new int[raster.columns() + 2];
    for (int i = 0; i < columns.length; i++) {
      columnStarts[found.get(2 * i + 1) + 1]++;
    }
    for (int column = 0; column <= raster.columns(); column++) {
      columnStarts[column + 1] += columnStarts[column];
    }
    int[] rowsByColumn = new int[columns.length];
    for (int i = 0; i < columns.length; i++) {
      rowsByColumn[columnStarts[found.get(2 * i + 1)]++] = found.get(2 * i);
    }
    int[] next = Arrays.copyOf(rowStarts, raster.rows());
    for (int column = 0, i = 0; column <= raster.columns(); column++) {
      for (; i < columnStarts[column]; i++) {
        columns[next[rowsByColumn[i]]++] = column;
      }
    }
  }
}
