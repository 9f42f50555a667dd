package org.strutwork.voxel.internal;

class JavaSolverTest extends SolverContract {
  @Override
  protected VoxelBackend backend() {
    return VoxelBackend.JAVA;
  }
}
