package org.strutwork.voxel.internal.cell;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.voxel.internal.VoxelBackend;
import org.strutwork.voxel.internal.grid.Elasticity;
import org.strutwork.voxel.internal.grid.VoxelGrid;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/**
 * The thermal conductivity of a periodic cell whose pores carry no heat.
 *
 * <p>A body that may move only along x, and whose stiffness is the unit matrix, obeys Laplace's
 * equation. So the elastic solver serves, with that displacement as the temperature.
 */
public final class Conduction {
  private Conduction() {}

  /** Along x, y and z, as shares of the material's conductivity. */
  public static Vec3 of(
      VoxelGrid grid, float[] fractions, VoxelBackend backend, Progress progress) {
    Optional<float[]> symmetric = AxisCycle.symmetric(grid, fractions);
    Elasticity unit =
        Elasticity.of(
            IntStream.range(0, 6).mapToObj(PeriodicProblem::unit).toArray(double[][]::new));
    VoxelMesh mesh = VoxelMesh.periodic(grid, symmetric.orElse(fractions), unit);
    BitSet held = new BitSet();
    for (int node = 0; node < mesh.nodeCount(); node++) {
      held.set(3 * node + 1, 3 * node + 3);
    }
    double[] along = new double[3];
    try (PeriodicProblem problem = new PeriodicProblem(mesh, held, backend, progress.silent())) {
      for (int axis = 0; axis < 3; axis++) {
        progress.report(axis, 3);
        int index = Elasticity.index(0, axis);
        along[axis] =
            symmetric.isPresent() && axis > 0
                ? along[0]
                : problem
                    .meanStress(
                        PeriodicProblem.unit(index), problem.solve(0, axis, progress.silent()))[
                    index];
      }
    }
    return new Vec3(along[0], along[1], along[2]);
  }
}
