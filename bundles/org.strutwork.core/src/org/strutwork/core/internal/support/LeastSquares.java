package org.strutwork.core.internal.support;

/**
 * A small least-squares problem whose rows each touch a run of neighbouring unknowns. One is solved
 * for every graded strut, so it is cheap to set up, and its work follows the width of those runs.
 */
public final class LeastSquares {
  private final int size;
  private final double[] normal;
  private final double[] right;
  private final int[] firstColumn;

  public LeastSquares(int size) {
    this.size = size;
    normal = new double[size * size];
    right = new double[size];
    firstColumn = new int[size];
    for (int i = 0; i < size; i++) {
      firstColumn[i] = i;
    }
  }

  /** Asks that these factors times the unknowns from {@code first} on add up to a target. */
  public void add(int first, double[] factors, double target, double weight) {
    for (int i = 0; i < factors.length; i++) {
      double weighted = weight * factors[i];
      int row = (first + i) * size + first;
      for (int j = 0; j <= i; j++) {
        normal[row + j] += weighted * factors[j];
      }
      right[first + i] += weighted * target;
      firstColumn[first + i] = Math.min(firstColumn[first + i], first);
    }
  }

  /** Holds an unknown at zero in later solutions. */
  public void pin(int unknown) {
    normal[unknown * size + unknown] *= 1e12;
  }

  /** Solves the normal equations by Cholesky's method. The rows must settle every unknown. */
  public double[] solve() {
    double[] lower = normal.clone();
    double[] solution = right.clone();
    for (int i = 0; i < size; i++) {
      int row = i * size;
      for (int j = firstColumn[i]; j <= i; j++) {
        double sum = lower[row + j];
        for (int k = Math.max(firstColumn[i], firstColumn[j]); k < j; k++) {
          sum -= lower[row + k] * lower[j * size + k];
        }
        if (j < i) {
          lower[row + j] = sum / lower[j * size + j];
          solution[i] -= lower[row + j] * solution[j];
        } else {
          lower[row + i] = Math.sqrt(Math.max(sum, 1e-14 * normal[row + i]));
          solution[i] /= lower[row + i];
        }
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      solution[i] /= lower[i * size + i];
      for (int j = firstColumn[i]; j < i; j++) {
        solution[j] -= lower[i * size + j] * solution[i];
      }
    }
    return solution;
  }
}
