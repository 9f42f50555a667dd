package org.strutwork.analysis.internal.solver;

import static org.strutwork.analysis.internal.solver.Blocks.SIDE;
import static org.strutwork.analysis.internal.solver.Blocks.SIZE;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** The Cholesky factor of a small matrix. */
final class DenseFactor implements Preconditioner {
  /** Keeps rounding from making a nearly free structure indefinite; the iteration undoes it. */
  private static final double SHIFT = 1e-13;

  private final DMatrixRMaj lower;

  DenseFactor(BlockMatrix matrix) {
    int size = SIDE * matrix.rowCount();
    lower = new DMatrixRMaj(size, size);
    for (int row = 0; row < matrix.rowCount(); row++) {
      for (int block = matrix.rowStarts[row]; block < matrix.rowStarts[row + 1]; block++) {
        for (int i = 0; i < SIDE; i++) {
          System.arraycopy(
              matrix.values,
              SIZE * block + SIDE * i,
              lower.data,
              (SIDE * row + i) * size + SIDE * matrix.columns[block],
              SIDE);
        }
      }
    }
    for (int i = 0; i < size; i++) {
      lower.add(i, i, SHIFT * lower.get(i, i));
    }
    if (size > 0 && !new CholeskyDecompositionInner_DDRM(true).decompose(lower)) {
      throw SparseSolver.tooLoose();
    }
  }

  @Override
  public void apply(double[] forces, double[] motion) {
    System.arraycopy(forces, 0, motion, 0, forces.length);
    TriangularSolver_DDRM.solveL(lower.data, motion, forces.length);
    TriangularSolver_DDRM.solveTranL(lower.data, motion, forces.length);
  }
}
