package org.strutwork.voxel.internal.multigrid;

/** The stiffness of a coarse level, which is put together cell by cell. */
interface CoarseMatrix {
  /** Where a node stands in this level's vectors. */
  int row(int node);

  /** Adds a cell's 24 × 24 matrix. Cells that share no node may be added at the same time. */
  void add(int cell, double[] matrix);
}
