package org.strutwork.formats.internal.png;

import java.util.Arrays;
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

  /** An edge is x and y where it has got to, the y of its end, its slope, and its sign. */
  private static final int EDGE = 5;

  private final int width;
  private final int height;

  /** The edges that begin in a row form a list, linked from the latest to the first. */
  private final int[] latestInRow;

  private final int[] earlier;
  private final double[] edges;
  private int edgeCount;

  /** The edges that reach the present row, close together. */
  private double[] active = new double[64 * EDGE];

  private int activeEnd;
  private final double[] changes;
  private final long[] changed;

  Coverage(PixelGrid grid, Layer layer) {
    width = grid.width();
    height = grid.height();
    latestInRow = new int[height];
    Arrays.fill(latestInRow, NONE);
    earlier = new int[layer.pointCount()];
    edges = new double[EDGE * layer.pointCount()];
    changes = new double[width + 2];
    changed = new long[(width + 2) / Long.SIZE + 1];
    for (int contour = 0; contour < layer.contourCount(); contour++) {
      addContour(layer, contour, grid.toPixels());
    }
  }

  void paint(RunSink sink) {
    for (int row = 0; row < height; row++) {
      for (int edge = latestInRow[row]; edge != NONE; edge = earlier[edge]) {
        if (activeEnd == active.length) {
          active = Arrays.copyOf(active, 2 * activeEnd);
        }
        System.arraycopy(edges, EDGE * edge, active, activeEnd, EDGE);
        activeEnd += EDGE;
      }
      sink.startRow();
      if (activeEnd == 0) {
        sink.add(0, width);
      } else {
        advance(row + 1);
        sumRow(sink);
      }
    }
  }

  /** Takes each active edge down to the next row, or to its end. */
  private void advance(double border) {
    double[] all = active;
    for (int at = activeEnd - EDGE; at >= 0; at -= EDGE) {
      double x = all[at];
      boolean ends = all[at + 2] <= border;
      double rise = (ends ? all[at + 2] : border) - all[at + 1];
      double nextX = clamp(x + all[at + 3] * rise, width);
      addWithinRow(x < nextX ? x : nextX, x < nextX ? nextX : x, all[at + 4] * rise);
      if (ends) {
        activeEnd -= EDGE;
        System.arraycopy(all, activeEnd, all, at, EDGE);
      } else {
        all[at] = nextX;
        all[at + 1] = border;
      }
    }
  }

  private void sumRow(RunSink sink) {
    double covered = 0;
    int painted = 0;
    for (int word = 0; word < changed.length; word++) {
      for (long bits = changed[word]; bits != 0; bits &= bits - 1) {
        int column = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        int end = Math.min(column, width);
        sink.add(grey(covered), end - painted);
        painted = end;
        covered += changes[column];
        changes[column] = 0;
      }
      changed[word] = 0;
    }
    sink.add(0, width - painted);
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
    for (int i = first; i <= end && first < end; i++) {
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

  /** From its lower y to its higher. */
  private void addEdge(double x0, double y0, double x1, double y1, int sign) {
    int at = EDGE * edgeCount;
    edges[at] = x0;
    edges[at + 1] = y0;
    edges[at + 2] = y1;
    edges[at + 3] = (x1 - x0) / (y1 - y0);
    edges[at + 4] = sign;
    earlier[edgeCount] = latestInRow[(int) y0];
    latestInRow[(int) y0] = edgeCount++;
  }

  private void addWithinRow(double left, double right, double rise) {
    int column = (int) left;
    if (right <= column + 1) {
      addPiece(column, rise, (left + right) / 2 - column);
      return;
    }
    double risePerColumn = rise / (right - left);
    for (double x = left; x < right; x = ++column) {
      double nextX = column + 1 < right ? column + 1 : right;
      addPiece(column, risePerColumn * (nextX - x), (x + nextX) / 2 - column);
    }
  }

  private void addPiece(int column, double rise, double middle) {
    changes[column] += rise * (1 - middle);
    changes[column + 1] += rise * middle;
    changed[column >> 6] |= 1L << column;
    changed[column + 1 >> 6] |= 1L << column + 1;
  }
}
