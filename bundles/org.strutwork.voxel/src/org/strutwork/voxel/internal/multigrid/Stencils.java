package org.strutwork.voxel.internal.multigrid;

import java.util.Arrays;
import org.strutwork.core.StrutworkException;
import org.strutwork.voxel.internal.grid.Brick;
import org.strutwork.voxel.internal.grid.Colouring;
import org.strutwork.voxel.internal.grid.Occupancy;
import org.strutwork.voxel.internal.grid.Ranges;

/**
 * A level between the finest and the coarsest: for each node, a 3 × 3 block for itself and for each
 * neighbour. Floats are enough, since it only smooths. Its rows are sorted by colour, so that a
 * sweep of Gauss and Seidel can take all of one colour at once.
 */
public final class Stencils implements CoarseMatrix {
  private static final int ITSELF = 13;
  private static final int GRAIN = 256;

  /** Where each row's blocks begin. The first is the node's own. */
  public final int[] starts;

  public final int[] columns;
  public final float[] values;

  /** The first row of each colour, and the number of rows. */
  public final int[] colourStarts;

  private final Occupancy occupancy;
  private final int[] rows;

  /** For each row, a bit for each of the 26 neighbours that it shares a cell with. */
  private final int[] neighbours;

  /** Which neighbour each corner of a cell is to each other. */
  private final int[] offsets = new int[64];

  Stencils(Occupancy occupancy) {
    this.occupancy = occupancy;
    Colouring colouring =
        Colouring.of(occupancy.nodeGrid, occupancy.periodic, occupancy.nodes, 1, 1);
    colourStarts = colouring.colourStarts();
    rows = new int[occupancy.nodes.length];
    for (int row = 0; row < rows.length; row++) {
      rows[colouring.order()[row]] = row;
    }
    Arrays.setAll(offsets, pair -> offset(pair / 8, pair % 8));
    int[] reach = new int[8];
    for (int pair = 0; pair < 64; pair++) {
      reach[pair / 8] |= 1 << offsets[pair] & ~(1 << ITSELF);
    }
    neighbours = new int[rows.length];
    for (int at = 0; at < occupancy.corners.length; at++) {
      neighbours[rows[occupancy.corners[at]]] |= reach[at % 8];
    }
    starts = new int[rows.length + 1];
    for (int row = 0; row < rows.length; row++) {
      starts[row + 1] = starts[row] + 1 + Integer.bitCount(neighbours[row]);
    }
    if (starts[rows.length] > Integer.MAX_VALUE / 10) {
      throw new StrutworkException(
          "The model has too many voxels for the solver. Use a larger voxel size.");
    }
    columns = new int[starts[rows.length]];
    values = new float[9 * columns.length];
  }

  public int rowCount() {
    return rows.length;
  }

  @Override
  public int row(int node) {
    return rows[node];
  }

  @Override
  public void add(int cell, double[] matrix) {
    for (int pair = 0; pair < 64; pair++) {
      int row = rows[occupancy.corners[8 * cell + pair / 8]];
      int offset = offsets[pair];
      int block =
          starts[row]
              + (offset == ITSELF ? 0 : 1 + Integer.bitCount(neighbours[row] & (1 << offset) - 1));
      columns[block] = rows[occupancy.corners[8 * cell + pair % 8]];
      int to = 9 * block;
      int from = 72 * (pair / 8) + 3 * (pair % 8);
      for (int axis = 0; axis < 3; axis++, to += 3, from += Brick.FREEDOMS) {
        values[to] += (float) matrix[from];
        values[to + 1] += (float) matrix[from + 1];
        values[to + 2] += (float) matrix[from + 2];
      }
    }
  }

  void residual(double[] loads, double[] x, double[] residual) {
    Ranges.each(
        rows.length,
        GRAIN,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            residual(row, loads, x, residual, 3 * row);
          }
        });
  }

  void relax(double[] loads, double[] x, boolean forwards) {
    int colours = colourStarts.length - 1;
    for (int turn = 0; turn < colours; turn++) {
      int colour = forwards ? turn : colours - 1 - turn;
      int first = colourStarts[colour];
      Ranges.each(
          colourStarts[colour + 1] - first,
          GRAIN,
          (from, to) -> {
            double[] residual = new double[3];
            for (int row = first + from; row < first + to; row++) {
              residual(row, loads, x, residual, 0);
              relax(row, residual, x, forwards);
            }
          });
    }
  }

  private void relax(int row, double[] residual, double[] x, boolean forwards) {
    int own = 9 * starts[row];
    for (int turn = 0; turn < 3; turn++) {
      int axis = forwards ? turn : 2 - turn;
      double diagonal = values[own + 4 * axis];
      if (diagonal > 0) {
        double change = residual[axis] / diagonal;
        x[3 * row + axis] += change;
        residual[0] -= values[own + axis] * change;
        residual[1] -= values[own + 3 + axis] * change;
        residual[2] -= values[own + 6 + axis] * change;
      }
    }
  }

  private void residual(int row, double[] loads, double[] x, double[] out, int to) {
    float[] k = values;
    double r0 = loads[3 * row];
    double r1 = loads[3 * row + 1];
    double r2 = loads[3 * row + 2];
    for (int block = starts[row], end = starts[row + 1]; block < end; block++) {
      int at = 9 * block;
      int other = 3 * columns[block];
      double x0 = x[other];
      double x1 = x[other + 1];
      double x2 = x[other + 2];
      r0 -= k[at] * x0 + k[at + 1] * x1 + k[at + 2] * x2;
      r1 -= k[at + 3] * x0 + k[at + 4] * x1 + k[at + 5] * x2;
      r2 -= k[at + 6] * x0 + k[at + 7] * x1 + k[at + 8] * x2;
    }
    out[to] = r0;
    out[to + 1] = r1;
    out[to + 2] = r2;
  }

  /** In a ring of one node, that node is its own neighbour. */
  private int offset(int corner, int other) {
    int offset = ITSELF;
    for (int axis = 0, stride = 1; axis < 3; axis++, stride *= 3) {
      if (occupancy.nodeGrid.side(axis) > 1) {
        offset += stride * ((other >> axis & 1) - (corner >> axis & 1));
      }
    }
    return offset;
  }
}
