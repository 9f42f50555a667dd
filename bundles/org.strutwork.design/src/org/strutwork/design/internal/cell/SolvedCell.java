package org.strutwork.design.internal.cell;

import java.util.List;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.Stage;
import org.strutwork.analysis.internal.statics.CellProperties;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.voxel.internal.VoxelBackend;
import org.strutwork.voxel.internal.cell.Conduction;
import org.strutwork.voxel.internal.cell.SolidCell;

/**
 * A cell's solid model, extrapolated from two grids.
 *
 * @param conductivity of heat along x, y and z, as shares of the material's
 * @param voxelSize that of the finer grid
 * @param correction the largest share by which extrapolating changed a modulus of the finer grid,
 *     which is several times the error that is left
 */
public record SolvedCell(
    SolidCell elastic, Vec3 conductivity, double voxelSize, double correction) {
  /** Beyond this the two grids are too far apart to say where they lead. */
  private static final double MOST_CORRECTION = 0.3;

  static SolvedCell of(CellGrid grid, float[] fractions, double poissonsRatio, Progress progress) {
    float[] paired = grid.paired(fractions);
    VoxelBackend java = VoxelBackend.JAVA;
    SolidCell coarse = SolidCell.of(grid.coarser(), paired, poissonsRatio, java, progress.silent());
    SolidCell fine =
        SolidCell.of(grid.voxels(), fractions, poissonsRatio, java, new Stage(progress, 0, 2));
    Vec3 coarseHeat = Conduction.of(grid.coarser(), paired, java, progress.silent());
    Vec3 heat = Conduction.of(grid.voxels(), fractions, java, new Stage(progress, 1, 2));
    SolidCell refined = fine.refinedFrom(coarse);
    CellProperties before = properties(fine, 0);
    CellProperties after = properties(refined, 0);
    double correction =
        Math.max(
            change(before.modulus(), after.modulus()),
            change(before.shearModulus(), after.shearModulus()));
    if (correction > MOST_CORRECTION) {
      throw new StrutworkException(
          "Voxels of "
              + Numbers.rounded(grid.voxelSize(), 3)
              + " mm are too coarse for this cell: its stiffness still changes by "
              + Math.round(100 * correction)
              + "% beyond them. Give a smaller voxel size.");
    }
    for (int axis = 0; axis < 3; axis++) {
      double value = heat.get(axis);
      heat =
          heat.with(
              axis,
              value < 1e-6 * fine.density()
                  ? 0
                  : value * Math.pow(value / coarseHeat.get(axis), SolidCell.BEYOND_FINE));
    }
    return new SolvedCell(refined, heat, grid.voxelSize(), correction);
  }

  /** Only the stiffness, and the peak under one mean stress, for a trial that is not reported. */
  static SolidCell elastic(
      CellGrid grid, float[] fractions, double poissonsRatio, double[] stress, Progress progress) {
    VoxelBackend java = VoxelBackend.JAVA;
    List<double[]> loads = List.of(stress);
    return SolidCell.of(grid.voxels(), fractions, poissonsRatio, loads, java, progress)
        .refinedFrom(
            SolidCell.of(
                grid.coarser(), grid.paired(fractions), poissonsRatio, loads, java, progress));
  }

  static CellProperties properties(SolidCell cell, double beamDensity) {
    double[][] tensor = new double[6][6];
    for (int i = 0; i < 36; i++) {
      tensor[i / 6][i % 6] = cell.stiffness().get(i / 6, i % 6);
    }
    return CellProperties.of(tensor, beamDensity);
  }

  /** Directions in which the cell carries nothing do not count. */
  private static double change(Vec3 before, Vec3 after) {
    return IntStream.range(0, 3)
        .filter(axis -> after.get(axis) > 0 && before.get(axis) > 0)
        .mapToDouble(axis -> Math.abs(after.get(axis) / before.get(axis) - 1))
        .max()
        .orElse(0);
  }
}
