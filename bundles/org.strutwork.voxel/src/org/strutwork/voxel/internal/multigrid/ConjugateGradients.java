package org.strutwork.voxel.internal.multigrid;

import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;

/** Solves for the free displacements, with a {@link Cycle} as the preconditioner. */
public final class ConjugateGradients<V> {
  private static final int MOST_ITERATIONS = 3000;
  private static final int PROGRESS_STEPS = 1000;

  private final Algebra<V> algebra;
  private final Cycle<V> cycle;

  private final V estimate;
  private final V direction;
  private final V forces;

  public ConjugateGradients(Algebra<V> algebra, Hierarchy levels) {
    this.algebra = algebra;
    int length = levels.compliances.length;
    cycle = new Cycle<>(algebra, levels);

    estimate = algebra.vector(length);
    direction = algebra.vector(length);
    forces = algebra.vector(length);
  }

  /**
   * Improves displacements until the energy of what the cycle would still add is at most the
   * tolerance squared times theirs, and returns the number of iterations.
   *
   * @param unbalanced the loads that {@code u} does not yet carry; the array may be spoilt
   * @param energy twice the strain energy of {@code u}, or of whatever sets the scale
   */
  public int solve(
      double[] unbalanced, double[] u, double energy, double tolerance, Progress progress) {
    V residual = algebra.borrow(0, unbalanced);
    algebra.hold(residual);
    V solution = algebra.borrow(1, u);
    double gained = 0;
    double previous = 0;
    double reached = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      progress.checkCancelled();
      cycle.apply(residual, estimate, forces);
      double left = algebra.dot(residual, estimate);
      double scale = Math.max(energy, gained);
      if (Math.abs(left) <= tolerance * tolerance * scale) {
        algebra.read(solution, u);
        progress.report(PROGRESS_STEPS, PROGRESS_STEPS);
        return iteration;
      }
      reached = Math.max(reached, Math.log(left / scale) / (2 * Math.log(tolerance)));
      progress.report((long) (PROGRESS_STEPS * reached), PROGRESS_STEPS);
      algebra.combine(iteration == 0 ? 0 : left / previous, direction, 1, estimate);
      algebra.addForces(direction, forces);
      algebra.hold(forces);
      double length = left / algebra.dot(direction, forces);
      if (!(left > 0 && length > 0 && Double.isFinite(length))) {
        break;
      }
      algebra.combine(1, solution, length, direction);
      algebra.combine(1, residual, -length, forces);
      gained += length * left;
      previous = left;
    }
    throw new StrutworkException(
        "The solid model does not converge: some of it is held by next to nothing. Use a smaller"
            + " voxel size, or support the part better.");
  }

  public void release() {
    algebra.release();
  }
}
