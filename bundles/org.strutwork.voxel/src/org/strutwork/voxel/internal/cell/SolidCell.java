package org.strutwork.voxel.internal.cell;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.voxel.internal.VoxelBackend;
import org.strutwork.voxel.internal.grid.Elasticity;
import org.strutwork.voxel.internal.grid.VoxelGrid;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/**
 * An endless lattice of one cell, by its solid model, for a material whose Young's modulus is 1.
 *
 * @param density the share of the cell that is material
 * @param hotSpots for each place where the stress can peak, the 6 × 6 map, row by row, from the
 *     mean strain to the stress there
 */
public record SolidCell(double density, Elasticity stiffness, List<double[]> hotSpots) {
  public SolidCell {
    hotSpots = List.copyOf(hotSpots);
  }

  /** Homogenises the voxels of one cell under periodic conditions. */
  public static SolidCell of(
      VoxelGrid grid,
      float[] fractions,
      double poissonsRatio,
      VoxelBackend backend,
      Progress progress) {
    Optional<float[]> symmetric = AxisCycle.symmetric(grid, fractions);
    VoxelMesh mesh =
        VoxelMesh.periodic(
            grid, symmetric.orElse(fractions), Elasticity.isotropic(1, poissonsRatio));
    if (mesh.voxelCount() == 0) {
      throw new StrutworkException(
          "No voxel of the cell holds material. Use a smaller voxel size.");
    }
    double[][] displacements = new double[6][];
    double[][] tensor = new double[6][];
    try (PeriodicProblem problem =
        new PeriodicProblem(mesh, new BitSet(), backend, progress.silent())) {
      for (int load = 0; load < 6; load++) {
        progress.report(load, 6);
        displacements[load] =
            symmetric.isPresent() && load % 3 > 0
                ? AxisCycle.turned(mesh, displacements[load - 1])
                : problem.solve(
                    load < 3 ? load : (load + 1) % 3,
                    load < 3 ? load : (load + 2) % 3,
                    progress.silent());
        tensor[load] = problem.meanStress(PeriodicProblem.unit(load), displacements[load]);
      }
    }
    double density =
        IntStream.range(0, mesh.voxelCount()).mapToDouble(mesh::fraction).sum() / grid.count();
    Elasticity stiffness = Elasticity.of(tensor);
    return new SolidCell(density, stiffness, HotSpots.of(mesh, displacements, stiffness));
  }

  /** The greatest von Mises stress in the material. */
  public double peakStress(double[] meanStrain) {
    double[] scratch = new double[6];
    double peak = 0;
    for (double[] map : hotSpots) {
      peak = Math.max(peak, HotSpots.vonMises(map, meanStrain, scratch));
    }
    return peak;
  }
}
