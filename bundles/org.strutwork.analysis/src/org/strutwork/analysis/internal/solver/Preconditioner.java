package org.strutwork.analysis.internal.solver;

import org.strutwork.core.geometry.Vec3;

/** A symmetric, definite stand-in for the inverse of a stiffness matrix. */
interface Preconditioner {
  /** Up to this many nodes, a dense factor is quicker than another level. */
  int DENSE_NODES = 60;

  /** Overwrites {@code motion} with an estimate of what these forces cause. */
  void apply(double[] forces, double[] motion);

  static Preconditioner of(BlockMatrix matrix, Vec3[] positions) {
    return matrix.rowCount() <= DENSE_NODES
        ? new DenseFactor(matrix)
        : new MultigridLevel(matrix, positions);
  }
}
