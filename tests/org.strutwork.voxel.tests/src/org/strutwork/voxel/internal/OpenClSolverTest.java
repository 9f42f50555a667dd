package org.strutwork.voxel.internal;

import static org.junit.jupiter.api.Assertions.assertNotSame;

import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.opencl.internal.OpenClEvaluator;
import org.strutwork.testing.Prerequisites;

class OpenClSolverTest extends SolverContract {
  @Override
  protected VoxelBackend backend() {
    return on(new OpenClEvaluator());
  }

  static VoxelBackend on(FieldEvaluator device) {
    Prerequisites.require(!device.devices().isEmpty(), "There is no OpenCL device.");
    VoxelBackend backend = VoxelBackend.of(device);
    assertNotSame(VoxelBackend.JAVA, backend);
    return backend;
  }
}
