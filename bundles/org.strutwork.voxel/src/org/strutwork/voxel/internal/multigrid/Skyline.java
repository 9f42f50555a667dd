package org.strutwork.voxel.internal.multigrid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;
import org.strutwork.voxel.internal.grid.Brick;
import org.strutwork.voxel.internal.grid.Occupancy;
import org.strutwork.voxel.internal.grid.VoxelGrid;

/** The coarsest level, solved by Cholesky's factors within the profile of its rows. */
final class Skyline implements CoarseMatrix {
  /** Added to the diagonal, as a share of it, so that motions that nothing resists have a pivot. */
  private static final double SHIFT = 1e-11;

  private final Occupancy occupancy;
  private final int[] rows;

  /** The first column of each freedom's row. */
  private final int[] firsts;

  /** Where each row's column 0 would be in the values. */
  private final int[] origins;

  private double[] values = new double[0];
  private long size;
  private double work;

  /** Only lays the rows out, so that their cost can be asked for. */
  Skyline(Occupancy occupancy) {
    this.occupancy = occupancy;
    rows = acrossLongestAxis(occupancy);
    firsts = IntStream.range(0, 3 * rows.length).toArray();
    for (int cell = 0; cell < occupancy.cells.length; cell++) {
      int least = Integer.MAX_VALUE;
      for (int corner = 0; corner < 8; corner++) {
        least = Math.min(least, freedom(cell, 3 * corner));
      }
      for (int i = 0; i < Brick.FREEDOMS; i++) {
        firsts[freedom(cell, i)] = Math.min(firsts[freedom(cell, i)], least);
      }
    }
    origins = new int[firsts.length];
    for (int row = 0; row < firsts.length; row++) {
      int width = row - firsts[row] + 1;
      origins[row] = (int) size - firsts[row];
      size += width;
      work += width * (double) width / 2;
    }
  }

  /** The number of values that it keeps. */
  long size() {
    return size;
  }

  /** About the number of products that factoring takes. */
  double work() {
    return work;
  }

  int freedoms() {
    return firsts.length;
  }

  void allocate() {
    values = new double[(int) size];
  }

  @Override
  public int row(int node) {
    return rows[node];
  }

  @Override
  public void add(int cell, double[] matrix) {
    for (int i = 0; i < Brick.FREEDOMS; i++) {
      int row = freedom(cell, i);
      for (int j = 0; j < Brick.FREEDOMS; j++) {
        int column = freedom(cell, j);
        if (column <= row) {
          values[origins[row] + column] += matrix[Brick.FREEDOMS * i + j];
        }
      }
    }
  }

  /** Leaves the inverse of each pivot on the diagonal, or 0 for a freedom without stiffness. */
  void factor(Progress progress) {
    for (int row = 0; row < firsts.length; row++) {
      if (row % 256 == 0) {
        progress.checkCancelled();
      }
      int own = origins[row];
      for (int column = firsts[row]; column < row; column++) {
        int other = origins[column];
        double known = dot(own, values, other, Math.max(firsts[row], firsts[column]), column);
        values[own + column] = (values[own + column] - known) * values[other + column];
      }
      double shift = SHIFT * values[own + row];
      double pivot = values[own + row] + shift - dot(own, values, own, firsts[row], row);
      values[own + row] = shift > 0 && pivot > shift / 2 ? 1 / Math.sqrt(pivot) : 0;
    }
  }

  /** Turns loads into displacements. */
  void solve(double[] x) {
    for (int row = 0; row < x.length; row++) {
      x[row] = (x[row] - dot(origins[row], x, 0, firsts[row], row)) * values[origins[row] + row];
    }
    for (int row = x.length - 1; row >= 0; row--) {
      x[row] *= values[origins[row] + row];
      eliminate(row, x);
    }
  }

  private void eliminate(int row, double[] x) {
    int own = origins[row];
    double known = x[row];
    for (int column = firsts[row]; column < row; column++) {
      x[column] -= values[own + column] * known;
    }
  }

  /** Four sums, because one would wait for each addition. */
  private double dot(int own, double[] others, int other, int from, int to) {
    double[] a = values;
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      s0 += a[own + i] * others[other + i];
      s1 += a[own + i + 1] * others[other + i + 1];
      s2 += a[own + i + 2] * others[other + i + 2];
      s3 += a[own + i + 3] * others[other + i + 3];
    }
    for (; i < to; i++) {
      s0 += a[own + i] * others[other + i];
    }
    return s0 + s1 + s2 + s3;
  }

  private int freedom(int cell, int index) {
    return 3 * rows[occupancy.corners[8 * cell + index / 3]] + index % 3;
  }

  /** Numbers the nodes section by section, which keeps the profile narrow. */
  private static int[] acrossLongestAxis(Occupancy occupancy) {
    VoxelGrid grid = occupancy.nodeGrid;
    int[] axes =
        IntStream.range(0, 3)
            .boxed()
            .sorted(Comparator.comparing(axis -> -grid.side(axis)))
            .mapToInt(axis -> axis)
            .toArray();
    long[] keys = new long[occupancy.nodes.length];
    for (int node = 0; node < keys.length; node++) {
      long key = 0;
      for (int axis : axes) {
        key = key * grid.side(axis) + grid.place(occupancy.nodes[node], axis);
      }
      keys[node] = key << Integer.SIZE | node;
    }
    Arrays.sort(keys);
    int[] rows = new int[keys.length];
    for (int row = 0; row < keys.length; row++) {
      rows[(int) keys[row]] = row;
    }
    return rows;
  }
}
