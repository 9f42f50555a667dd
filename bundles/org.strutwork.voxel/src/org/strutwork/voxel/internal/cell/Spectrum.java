package org.strutwork.voxel.internal.cell;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.strutwork.voxel.internal.grid.Elasticity;

/** The eigenvalues and eigenvectors of a tensor's matrix, by Jacobi's rotations. */
public final class Spectrum {
  private static final int SWEEPS = 12;

  private final double[][] matrix = new double[6][6];
  private final double[][] vectors = new double[6][6];

  private Spectrum() {}

  public static Spectrum of(Elasticity tensor) {
    Spectrum spectrum = new Spectrum();
    for (int i = 0; i < 36; i++) {
      spectrum.matrix[i / 6][i % 6] = tensor.get(i / 6, i % 6);
      spectrum.vectors[i / 6][i / 6] = 1;
    }
    for (int i = 0; i < 36 * SWEEPS; i++) {
      if (i / 6 % 6 < i % 6) {
        spectrum.rotate(i / 6 % 6, i % 6);
      }
    }
    return spectrum;
  }

  public double largest() {
    return IntStream.range(0, 6).mapToDouble(i -> matrix[i][i]).max().orElseThrow();
  }

  /** The matrix with a function taken of each eigenvalue: its inverse, logarithm and so on. */
  public Elasticity map(DoubleUnaryOperator function) {
    double[][] mapped = new double[6][6];
    for (int mode = 0; mode < 6; mode++) {
      double value = function.applyAsDouble(matrix[mode][mode]);
      for (int i = 0; i < 36; i++) {
        mapped[i / 6][i % 6] += value * vectors[i / 6][mode] * vectors[i % 6][mode];
      }
    }
    return Elasticity.of(mapped);
  }

  private void rotate(int p, int q) {
    double angle =
        matrix[p][q] == 0 ? 0 : Math.atan(2 * matrix[p][q] / (matrix[q][q] - matrix[p][p])) / 2;
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    for (int i = 0; i < 6; i++) {
      double first = matrix[p][i];
      matrix[p][i] = cos * first - sin * matrix[q][i];
      matrix[q][i] = sin * first + cos * matrix[q][i];
    }
    for (double[][] rows : List.of(matrix, vectors)) {
      for (double[] row : rows) {
        double first = row[p];
        row[p] = cos * first - sin * row[q];
        row[q] = sin * first + cos * row[q];
      }
    }
  }
}
