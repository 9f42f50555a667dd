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
 * @param coarserHotSpots those of a grid half as fine, or the same again if there was none
 */
public record SolidCell(
    double density, Elasticity stiffness, List<double[]> hotSpots, List<double[]> coarserHotSpots) {
  /** The errors of stiffness and conductivity fall as about the voxel's size to the power 1.5. */
  public static final double BEYOND_FINE = 1 / (Math.pow(2, 1.5) - 1);

  /** A stiffness this far below the largest is what the iteration left of none. */
  private static final double NOTHING = 1e-5;

  /** A shear's coupling this far below the stiffnesses that it couples is the sampling's noise. */
  private static final double UNCOUPLED = 1e-3;

  public SolidCell {
    hotSpots = List.copyOf(hotSpots);
    coarserHotSpots = List.copyOf(coarserHotSpots);
  }

  /** Homogenises the voxels of one cell under periodic conditions. */
  public static SolidCell of(
      VoxelGrid grid,
      float[] fractions,
      double poissonsRatio,
      VoxelBackend backend,
      Progress progress) {
    return of(grid, fractions, poissonsRatio, HotSpots.allSorts(), backend, progress);
  }

  /** The same, and quicker, where the peak stress is wanted under only some mean stresses. */
  public static SolidCell of(
      VoxelGrid grid,
      float[] fractions,
      double poissonsRatio,
      List<double[]> loads,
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
    Elasticity stiffness;
    try (PeriodicProblem problem =
        new PeriodicProblem(mesh, new BitSet(), backend, progress.silent())) {
      for (int load = 0; load < 6; load++) {
        progress.report(load, 6);
        displacements[load] =
            symmetric.isPresent() && load % 3 > 0
                ? AxisCycle.turned(mesh, displacements[load - 1])
                : problem.solve(load, progress.silent());
      }
      stiffness = problem.stiffness(displacements);
    }
    double density =
        IntStream.range(0, mesh.voxelCount()).mapToDouble(mesh::fraction).sum() / grid.count();

    List<double[]> hotSpots = HotSpots.of(mesh, displacements, stiffness, loads);
    return new SolidCell(density, stiffness, hotSpots, hotSpots);
  }

  /**
   * Extrapolates to voxels of no size, from this and the same cell in voxels twice as large. It
   * does so in ratios, mode by mode, since a cell's soft modes have much the larger errors.
   */
  public SolidCell refinedFrom(SolidCell coarser) {
    Spectrum fine = Spectrum.of(stiffness);
    double least = NOTHING * fine.largest();
    Elasticity root = fine.map(value -> value > least ? Math.sqrt(value) : 0);
    Elasticity inverseRoot = fine.map(value -> value > least ? 1 / Math.sqrt(value) : 0);
    Elasticity correction =
        Spectrum.of(between(inverseRoot, coarser.stiffness))
            .map(ratio -> Math.pow(Math.max(0.5, ratio), -BEYOND_FINE));
    return new SolidCell(
        density, withoutNoise(between(root, correction)), hotSpots, coarser.hotSpots);
  }

  /**
   * The greatest von Mises stress in the material. A grid's falls short in proportion to its
   * voxels. In a sharp crease there is no true peak, and this is the stress about a voxel from it.
   */
  public double peakStress(double[] meanStrain) {
    double fine = peak(hotSpots, meanStrain);
    return Math.max(fine, 2 * fine - peak(coarserHotSpots, meanStrain));
  }

  private static double peak(List<double[]> places, double[] meanStrain) {
    double[] scratch = new double[6];
    double peak = 0;
    for (double[] map : places) {
      peak = Math.max(peak, HotSpots.vonMises(map, meanStrain, scratch));
    }
    return peak;
  }

  private static Elasticity between(Elasticity outer, Elasticity inner) {
    return Elasticity.of(
        IntStream.range(0, 6)
            .mapToObj(row -> outer.stress(inner.stress(outer.stress(PeriodicProblem.unit(row)))))
            .toArray(double[][]::new));
  }

  private static Elasticity withoutNoise(Elasticity tensor) {
    double[][] c = new double[6][6];
    for (int row = 0; row < 6; row++) {
      for (int column = 0; column < 6; column++) {
        double entry = tensor.get(row, column);
        boolean noise =
            Math.max(row, column) >= 3
                && Math.abs(entry)
                    < UNCOUPLED * Math.sqrt(tensor.get(row, row) * tensor.get(column, column));
        c[row][column] = noise ? 0 : entry;
      }
    }
    return Elasticity.of(c);
  }
}
