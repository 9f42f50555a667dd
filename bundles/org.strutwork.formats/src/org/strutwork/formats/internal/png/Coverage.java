package org.strutwork.formats.internal.png;

import java.util.Arrays;
import java.util.BitSet;
import org.strutwork.core.geometry.Transform;
import org.strutwork.slicer.Layer;

/**
 * The exact share of each pixel that contours enclose.
 *
 * <p>Edges are cut at the pixels' borders. A piece that rises by dy adds dy to all pixels on its
 * right, and to its own pixel as much of dy as lies on its right. So a row is the running sum of a
 * few changes, and between them it is one run of equal pixels.
 */
final class Coverage {
  private static final int NONE = -1;

  private final int width;
  private final int height;

  /** Each row's pieces form a list, linked from the latest to the first. */
  private final int[] latestInRow;

  private int[] earlier;
  private int[] columns;
  private double[] rises;
  private double[] middles;
  private int pieces;

  Coverage(PixelGrid grid, Layer layer) {
    width = grid.width();
    height = grid.height();
    latestInRow = new int[height];
    Arrays.fill(latestInRow, NONE);
    int expected = 3 * layer.pointCount() + 16;
    earlier = new int[expected];
    columns = new int[expected];
    rises = new double[expected];
    middles = new double[expected];
    for (int contour = 0; contour < layer.contourCount(); contour++) {
      addContour(layer, contour, grid.toPixels());
    }
  }

  void paint(GreyPng png) {
    double[] changes = new double[width + 2];
    BitSet changed = new BitSet(width + 2);
    for (int row = 0; row < height; row++) {
      for (int piece = latestInRow[row]; piece != NONE; piece = earlier[piece]) {
        int column = columns[piece];
        changes[column] += rises[piece] * (1 - middles[piece]);
        changes[column + 1] += rises[piece] * middles[piece];
        changed.set(column, column + 2);
      }
      png.startRow();
      double covered = 0;
      int painted = 0;
      for (int column = changed.nextSetBit(0);
          column >= 0;
          column = changed.nextSetBit(column + 1)) {
        int end = Math.min(column, width);
        png.add(grey(covered), end - painted);
        painted = end;
        covered += changes[column];
        changes[column] = 0;
      }
      png.add(0, width - painted);
      changed.clear();
    }
  }

  /** The sign only tells whether the picture is mirrored. */
  private static int grey(double covered) {
    return Math.min(255, (int) (Math.abs(covered) * 255 + 0.5));
  }

  private void addContour(Layer layer, int contour, Transform map) {
    int first = layer.start(contour);
    int end = layer.end(contour);
    double previousX = 0;
    double previousY = 0;
    for (int i = first; i <= end; i++) {
      int point = i < end ? i : first;
      double x =
          clamp(
              map.x().x() * layer.x(point) + map.y().x() * layer.y(point) + map.origin().x(),
              width);
      double y =
          clamp(
              map.x().y() * layer.x(point) + map.y().y() * layer.y(point) + map.origin().y(),
              height);
      if (i > first && y > previousY) {
        addEdge(previousX, previousY, x, y, 1);
      } else if (i > first && y < previousY) {
        addEdge(x, y, previousX, previousY, -1);
      }
      previousX = x;
      previousY = y;
    }
  }

  private static double clamp(double value, int most) {
    return value < 0 ? 0 : value > most ? most : value;
  }

  /** Cuts an edge, given from its lower y to its higher, into rows. */
  private void addEdge(double x0, double y0, double x1, double y1, int sign) {
    double slope = (x1 - x0) / (y1 - y0);
    double x = x0;
    double y = y0;
    for (int row = (int) y0; y < y1; row++) {
      double nextY = row + 1 < y1 ? row + 1 : y1;
      double nextX = nextY == y1 ? x1 : clamp(x0 + slope * (nextY - y0), width);
      addWithinRow(row, x < nextX ? x : nextX, x < nextX ? nextX : x, sign * (nextY - y));
      x = nextX;
      y = nextY;
    }
  }

  private void addWithinRow(int row, double left, double right, double rise) {
    int column = (int) left;
    if (right <= column + 1) {
      addPiece(row, column, rise, (left + right) / 2 - column);
      return;
    }
    double risePerColumn = rise / (right - left);
    for (double x = left; x < right; x = ++column) {
      double nextX = column + 1 < right ? column + 1 : right;
      addPiece(row, column, risePerColumn * (nextX - x), (x + nextX) / 2 - column);
    }
  }

  private void addPiece(int row, int column, double rise, double middle) {
    if (pieces == earlier.length) {
      earlier = Arrays.copyOf(earlier, 2 * pieces);
      columns = Arrays.copyOf(columns, 2 * pieces);
      rises = Arrays.copyOf(rises, 2 * pieces);
      middles = Arrays.copyOf(middles, 2 * pieces);
    }
    earlier[pieces] = latestInRow[row];
    columns[pieces] = column;
    rises[pieces] = rise;
    middles[pieces] = middle;
    latestInRow[row] = pieces++;
  }
}
