package org.strutwork.voxel.internal;

import org.strutwork.opencl.internal.OpenClEvaluator;

/** Runs the layout meant for GPUs on whatever device there is. */
class GroupLayoutSolverTest extends SolverContract {
  @Override
  protected VoxelBackend backend() {
    return OpenClSolverTest.on(new OpenClEvaluator(0, true));
  }
}
