package org.strutwork.voxel.internal;

import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.opencl.internal.OpenClEvaluator;
import org.strutwork.voxel.internal.device.DeviceAlgebra;
import org.strutwork.voxel.internal.multigrid.ConjugateGradients;
import org.strutwork.voxel.internal.multigrid.Hierarchy;
import org.strutwork.voxel.internal.multigrid.JavaAlgebra;

/** Where the solver keeps its vectors and iterates. */
@FunctionalInterface
public interface VoxelBackend {
  VoxelBackend JAVA = levels -> new ConjugateGradients<>(new JavaAlgebra(levels), levels);

  /** The backend that runs where an evaluator does. */
  static VoxelBackend of(FieldEvaluator evaluator) {
    return evaluator instanceof OpenClEvaluator device
        ? levels -> DeviceAlgebra.load(device, levels)
        : JAVA;
  }

  ConjugateGradients<?> load(Hierarchy levels);
}
