package org.strutwork.analysis.internal.solver;

import java.util.Arrays;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;

/** Solves one stiffness matrix for any number of loads. It belongs to one thread. */
public final class SparseSolver {
  /** Sound lattices take from twenty to a few hundred. */
  private static final int MAX_ITERATIONS = 5000;

  private static final int PROGRESS_STEPS = 100;

  private final BlockMatrix matrix;
  private final Preconditioner preconditioner;

  /** The matrix must be symmetric and positive definite. */
  public SparseSolver(BlockMatrix matrix, Vec3[] positions) {
    this.matrix = matrix;
    preconditioner = Preconditioner.of(matrix, positions);
  }

  /**
   * Improves {@code motion}, which holds a first guess, until it balances the forces.
   *
   * @param tolerance the relative error at which to stop, in the energy norm
   * @return the number of iterations
   */
  public int solve(double[] forces, double[] motion, double tolerance, Progress progress) {
    double[] residual = forces.clone();
    matrix.multiplyAdd(-1, motion, residual);
    double[] correction = new double[forces.length];
    double[] direction = new double[forces.length];
    double[] response = new double[forces.length];
    double previousError = 1;
    long shown = 0;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      progress.checkCancelled();
      preconditioner.apply(residual, correction);
      double error = dot(residual, correction);
      double energy = Math.abs(dot(forces, motion));
      if (Math.abs(error) <= tolerance * tolerance * energy) {
        return iteration;
      }
      double digitsGained = Math.log(error / energy) / (2 * Math.log(tolerance));
      shown = Math.max(shown, Math.round(PROGRESS_STEPS * digitsGained));
      progress.report(shown, PROGRESS_STEPS);
      double keep = error / previousError;
      for (int i = 0; i < direction.length; i++) {
        direction[i] = correction[i] + keep * direction[i];
      }
      Arrays.fill(response, 0);
      matrix.multiplyAdd(1, direction, response);
      double step = error / dot(direction, response);
      if (!(step > 0 && Double.isFinite(step))) {
        break;
      }
      for (int i = 0; i < motion.length; i++) {
        motion[i] += step * direction[i];
        residual[i] -= step * response[i];
      }
      previousError = error;
    }
    throw tooLoose();
  }

  /** The dot product of two vectors. */
  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static StrutworkException tooLoose() {
    return new StrutworkException(
        "The beam model cannot be solved: part of it is held too weakly. Thicken the thinnest"
            + " struts, or add supports.");
  }
}
