package org.strutwork.analysis.internal.solver;

import static org.strutwork.analysis.internal.solver.Blocks.SIDE;
import static org.strutwork.analysis.internal.solver.Blocks.SIZE;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.strutwork.core.geometry.Vec3;

/** A Gauss-Seidel sweep up, a correction from the coarser level, and a sweep back down. */
final class MultigridLevel implements Preconditioner {
  private static final int POWER_STEPS = 8;

  private final BlockMatrix matrix;
  private final int[] diagonal;
  private final BlockMatrix inverseDiagonal;
  private final BlockMatrix prolongation;
  private final BlockMatrix restriction;
  private final Preconditioner coarser;
  private final double[] residual;
  private final double[] coarseForces;
  private final double[] coarseMotion;
  private final double[] unbalanced = new double[SIDE];

  MultigridLevel(BlockMatrix matrix, Vec3[] positions) {
    this.matrix = matrix;
    diagonal = IntStream.range(0, matrix.rowCount()).map(row -> matrix.find(row, row)).toArray();
    inverseDiagonal = invertDiagonal();
    Clusters clusters = new Clusters(matrix, positions);
    prolongation = smoothed(clusters.rigidMotions());
    restriction = prolongation.transposed();
    coarser = Preconditioner.of(restriction.times(matrix.times(prolongation)), clusters.centres());
    residual = new double[SIDE * matrix.rowCount()];
    coarseForces = new double[SIDE * restriction.rowCount()];
    coarseMotion = new double[coarseForces.length];
  }

  @Override
  public void apply(double[] forces, double[] motion) {
    int rows = matrix.rowCount();
    Arrays.fill(motion, 0);
    for (int row = 0; row < rows; row++) {
      relax(row, diagonal[row], forces, motion);
    }
    // The sweep balanced each node against those before it, so only the later ones leave a force.
    Arrays.fill(residual, 0);
    for (int row = 0; row < rows; row++) {
      matrix.multiplyAdd(
          diagonal[row] + 1, matrix.rowStarts[row + 1], -1, motion, residual, SIDE * row);
    }
    Arrays.fill(coarseForces, 0);
    restriction.multiplyAdd(1, residual, coarseForces);
    coarser.apply(coarseForces, coarseMotion);
    prolongation.multiplyAdd(1, coarseMotion, motion);
    for (int row = rows - 1; row >= 0; row--) {
      relax(row, matrix.rowStarts[row + 1], forces, motion);
    }
  }

  /** Moves one node into balance, given its row's blocks up to {@code end}. */
  private void relax(int row, int end, double[] forces, double[] motion) {
    System.arraycopy(forces, SIDE * row, unbalanced, 0, SIDE);
    matrix.multiplyAdd(matrix.rowStarts[row], end, -1, motion, unbalanced, 0);
    for (int i = 0; i < SIDE; i++) {
      motion[SIDE * row + i] +=
          Blocks.dot(inverseDiagonal.values, SIZE * row + SIDE * i, unbalanced, 0);
    }
  }

  private BlockMatrix invertDiagonal() {
    BlockMatrix inverse = BlockMatrix.linking(matrix.rowCount(), new int[0]);
    DMatrixRMaj block = new DMatrixRMaj(SIDE, SIDE);
    for (int row = 0; row < matrix.rowCount(); row++) {
      System.arraycopy(matrix.values, SIZE * diagonal[row], block.data, 0, SIZE);
      if (!CommonOps_DDRM.invert(block)) {
        throw SparseSolver.tooLoose();
      }
      System.arraycopy(block.data, 0, inverse.values, SIZE * row, SIZE);
    }
    return inverse;
  }

  /** One Jacobi step takes the kinks out of the clusters' motions, and so most of their energy. */
  private BlockMatrix smoothed(BlockMatrix rigid) {
    BlockMatrix result = inverseDiagonal.times(matrix.times(rigid));
    double damping = 4 / (3 * largestEigenvalue());
    for (int i = 0; i < result.values.length; i++) {
      result.values[i] *= -damping;
    }
    for (int row = 0; row < rigid.rowCount(); row++) {
      for (int block = rigid.rowStarts[row]; block < rigid.rowStarts[row + 1]; block++) {
        int at = SIZE * result.find(row, rigid.columns[block]);
        for (int i = 0; i < SIZE; i++) {
          result.values[at + i] += rigid.values[SIZE * block + i];
        }
      }
    }
    return result;
  }

  /** Of the matrix divided by its diagonal, by power iteration. */
  private double largestEigenvalue() {
    double[] motion = new SplittableRandom(1).doubles(SIDE * matrix.rowCount(), -1, 1).toArray();
    double[] forces = new double[motion.length];
    double eigenvalue = 1;
    for (int step = 0; step < POWER_STEPS; step++) {
      Arrays.fill(forces, 0);
      matrix.multiplyAdd(1, motion, forces);
      double energy = SparseSolver.dot(forces, motion);
      Arrays.fill(motion, 0);
      inverseDiagonal.multiplyAdd(1, forces, motion);
      eigenvalue = SparseSolver.dot(forces, motion) / energy;
    }
    return eigenvalue;
  }
}
