package org.strutwork.core.internal.sampling;

import java.util.Arrays;
import org.strutwork.core.internal.shape.PlaneCuts;

/** Which samples closed loops wind around, from where their edges cross each row. */
final class RowSpans {
  private final int[] rowEnds;

  /** Row by row and sorted: twice the first column beyond a crossing, plus one if it leads out. */
  private final int[] crossings;

  /** Takes edges as in {@link Shape.Outline}, in steps from the first sample. */
  RowSpans(double[] edges, int rows) {
    rowEnds = new int[rows + 1];
    for (int at = 0; at < edges.length; at += 4) {
      for (int row = firstRow(edges, at), end = endRow(edges, at); row < end; row++) {
        rowEnds[row + 1]++;
      }
    }
    for (int row = 0; row < rows; row++) {
      rowEnds[row + 1] += rowEnds[row];
    }
    crossings = new int[rowEnds[rows]];
    for (int at = 0; at < edges.length; at += 4) {
      int leadsOut = edges[at + 3] > edges[at + 1] ? 1 : 0;
      for (int row = firstRow(edges, at), end = endRow(edges, at); row < end; row++) {
        double column =
            Math.max(0, Math.min(1 << 20, Math.ceil(PlaneCuts.crossing(edges, at, row))));
        crossings[rowEnds[row]++] = 2 * (int) column + leadsOut;
      }
    }
    for (int row = 0; row < rows; row++) {
      Arrays.sort(crossings, start(row), rowEnds[row]);
    }
  }

  /** One bit for each of 64 samples of a row, set if it is inside. */
  long bits(int firstColumn, int row) {
    if (row >= rowEnds.length - 1) {
      return 0;
    }
    long bits = 0;
    int winding = 0;
    for (int at = start(row); at < rowEnds[row]; at++) {
      int column = (crossings[at] >> 1) - firstColumn;
      if (column >= Grid.TILE) {
        break;
      }
      winding += (crossings[at] & 1) == 0 ? 1 : -1;
      long onwards = -1L << Math.max(0, column);
      bits = winding > 0 ? bits | onwards : bits & ~onwards;
    }
    return bits;
  }

  private int start(int row) {
    return row == 0 ? 0 : rowEnds[row - 1];
  }

  private static int firstRow(double[] edges, int at) {
    return Math.max(0, (int) Math.ceil(Math.min(edges[at + 1], edges[at + 3])));
  }

  private int endRow(double[] edges, int at) {
    return Math.min(rowEnds.length - 1, (int) Math.ceil(Math.max(edges[at + 1], edges[at + 3])));
  }
}
