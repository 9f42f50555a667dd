package org.strutwork.analysis.internal.solver;

import static org.strutwork.analysis.internal.solver.Blocks.SIDE;
import static org.strutwork.analysis.internal.solver.Blocks.SIZE;

import java.util.Arrays;
import java.util.BitSet;

/** A sparse matrix of 6 × 6 blocks in compressed rows, each row in the order of its columns. */
public final class BlockMatrix {
  final int[] rowStarts;
  final int[] columns;
  final double[] values;
  private final int columnCount;

  BlockMatrix(int[] rowStarts, int[] columns, int columnCount) {
    this.rowStarts = rowStarts;
    this.columns = columns;
    this.columnCount = columnCount;
    values = new double[Math.multiplyExact(SIZE, rowStarts[rowStarts.length - 1])];
  }

  /** A square matrix of zeros, with room on the diagonal and between each two nodes of a pair. */
  public static BlockMatrix linking(int nodes, int[] pairs) {
    long[] places = new long[nodes + pairs.length];
    Arrays.setAll(
        places,
        i ->
            i < nodes
                ? (long) i << 32 | i
                : (long) pairs[i - nodes] << 32 | pairs[(i - nodes) ^ 1]);
    Arrays.sort(places);
    int[] starts = new int[nodes + 1];
    int[] columns = new int[places.length];
    int count = 0;
    for (int i = 0; i < places.length; i++) {
      if (i == 0 || places[i] != places[i - 1]) {
        columns[count++] = (int) places[i];
        starts[(int) (places[i] >> 32) + 1] = count;
      }
    }
    return new BlockMatrix(starts, columns, nodes);
  }

  int rowCount() {
    return rowStarts.length - 1;
  }

  /** The number of the block at a place that has one. */
  int find(int row, int column) {
    return Arrays.binarySearch(columns, rowStarts[row], rowStarts[row + 1], column);
  }

  /** Adds the product of two blocks to the block at a place. */
  public void addProduct(int row, int column, double[] left, double[] right) {
    Blocks.addProduct(left, 0, right, 0, values, SIZE * find(row, column));
  }

  /** Ties every unknown to the ground by a spring. */
  public void ground(double translation, double rotation) {
    for (int row = 0; row < rowCount(); row++) {
      for (int i = 0, at = SIZE * find(row, row); i < SIDE; i++) {
        values[at + i * (SIDE + 1)] += i < 3 ? translation : rotation;
      }
    }
  }

  /** Cuts these unknowns off from all others. The matrix stays symmetric and definite. */
  public void isolate(BitSet unknowns) {
    int[] masks = new int[rowCount()];
    unknowns.stream().forEach(unknown -> masks[unknown / SIDE] |= 1 << unknown % SIDE);
    for (int row = 0; row < rowCount(); row++) {
      for (int block = rowStarts[row]; block < rowStarts[row + 1]; block++) {
        int column = columns[block];
        for (int i = 0; i < SIZE && (masks[row] | masks[column]) != 0; i++) {
          if (((masks[row] >> i / SIDE | masks[column] >> i % SIDE) & 1) != 0) {
            int at = SIZE * block + i;
            boolean diagonal = row == column && i / SIDE == i % SIDE;
            values[at] = !diagonal ? 0 : values[at] > 0 ? values[at] : 1;
          }
        }
      }
    }
  }

  /** Adds {@code factor} times the product of this matrix and x to y. */
  void multiplyAdd(double factor, double[] x, double[] y) {
    for (int row = 0; row < rowCount(); row++) {
      multiplyAdd(rowStarts[row], rowStarts[row + 1], factor, x, y, SIDE * row);
    }
  }

  /** The same for some blocks of one row, whose six results go to y from {@code atY} on. */
  void multiplyAdd(int first, int end, double factor, double[] x, double[] y, int atY) {
    double[] a = values;
    double y0 = 0;
    double y1 = 0;
    double y2 = 0;
    double y3 = 0;
    double y4 = 0;
    double y5 = 0;
    for (int block = first; block < end; block++) {
      int at = SIZE * block;
      int atX = SIDE * columns[block];
      y0 += Blocks.dot(a, at, x, atX);
      y1 += Blocks.dot(a, at + 6, x, atX);
      y2 += Blocks.dot(a, at + 12, x, atX);
      y3 += Blocks.dot(a, at + 18, x, atX);
      y4 += Blocks.dot(a, at + 24, x, atX);
      y5 += Blocks.dot(a, at + 30, x, atX);
    }
    y[atY] += factor * y0;
    y[atY + 1] += factor * y1;
    y[atY + 2] += factor * y2;
    y[atY + 3] += factor * y3;
    y[atY + 4] += factor * y4;
    y[atY + 5] += factor * y5;
  }

  BlockMatrix transposed() {
    int blocks = rowStarts[rowCount()];
    int[] starts = new int[columnCount + 1];
    for (int block = 0; block < blocks; block++) {
      starts[columns[block] + 1]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    BlockMatrix result = new BlockMatrix(starts, new int[blocks], rowCount());
    int[] next = starts.clone();
    for (int row = 0; row < rowCount(); row++) {
      for (int block = rowStarts[row]; block < rowStarts[row + 1]; block++) {
        int target = next[columns[block]]++;
        result.columns[target] = row;
        Blocks.transpose(values, SIZE * block, result.values, SIZE * target);
      }
    }
    return result;
  }

  BlockMatrix times(BlockMatrix right) {
    BlockMatrix product = patternOfProduct(right);
    int[] blockOfColumn = new int[right.columnCount];
    for (int row = 0; row < rowCount(); row++) {
      for (int block = product.rowStarts[row]; block < product.rowStarts[row + 1]; block++) {
        blockOfColumn[product.columns[block]] = block;
      }
      for (int block = rowStarts[row]; block < rowStarts[row + 1]; block++) {
        int middle = columns[block];
        for (int other = right.rowStarts[middle]; other < right.rowStarts[middle + 1]; other++) {
          Blocks.addProduct(
              values,
              SIZE * block,
              right.values,
              SIZE * other,
              product.values,
              SIZE * blockOfColumn[right.columns[other]]);
        }
      }
    }
    return product;
  }

  private BlockMatrix patternOfProduct(BlockMatrix right) {
    int[] starts = new int[rowCount() + 1];
    int[] found = new int[right.columnCount];
    int[] lastSeenIn = new int[right.columnCount];
    Arrays.fill(lastSeenIn, -1);
    int count = 0;
    for (int row = 0; row < rowCount(); row++) {
      if (found.length < count + right.columnCount) {
        found = Arrays.copyOf(found, 2 * (count + right.columnCount));
      }
      for (int block = rowStarts[row]; block < rowStarts[row + 1]; block++) {
        int middle = columns[block];
        for (int other = right.rowStarts[middle]; other < right.rowStarts[middle + 1]; other++) {
          int column = right.columns[other];
          if (lastSeenIn[column] != row) {
            lastSeenIn[column] = row;
            found[count++] = column;
          }
        }
      }
      Arrays.sort(found, starts[row], count);
      starts[row + 1] = count;
    }
    return new BlockMatrix(starts, found, right.columnCount);
  }
}
