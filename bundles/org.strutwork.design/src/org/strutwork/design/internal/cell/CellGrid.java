package org.strutwork.design.internal.cell;

import java.util.Optional;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.fractions.VolumeFractions;
import org.strutwork.analysis.internal.fractions.VoxelBox;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.voxel.internal.VoxelSolver;
import org.strutwork.voxel.internal.grid.VoxelGrid;

/**
 * The voxels of a cell. Their number is even along each axis, so that they pair up into a grid half
 * as fine.
 */
record CellGrid(VoxelGrid voxels) {
  /** Along the side of a cubic cell. */
  private static final int FEWEST = 48;

  private static final double ACROSS_A_STRUT = 7;
  private static final double ACROSS_A_WALL = 1.5;

  /** Of the voxels that the default takes, the fewest that are any use. */
  private static final double LEAST_SHARE = 0.45;

  /** Of all voxels, by default and at most. */
  private static final double USUAL_LIMIT = 2e7;

  private static final double LIMIT = 1e8;

  /** The default grows coarser rather than fill more voxels than this. */
  private static final double USUAL_FILLED = 400_000;

  /** A sliver adds unknowns, and next to no stiffness. */
  private static final float SLIVER = 0.002f;

  /** With voxels no larger than a size or, without one, fine enough for the cell. */
  static CellGrid of(CellSolid cell, Optional<Double> voxelSize, Progress progress) {
    return voxelSize.isPresent() ? of(cell, voxelSize.get()) : usual(cell, progress);
  }

  private static CellGrid usual(CellSolid cell, Progress progress) {
    double volume = cell.size().x() * cell.size().y() * cell.size().z();
    double wanted = Math.min(Math.cbrt(volume) / FEWEST, resolving(cell));
    VoxelBox rough = VoxelBox.filling(new Box(Vec3.ZERO, cell.size()), Math.cbrt(volume) / FEWEST);
    double density =
        mean(VolumeFractions.of(cell.solid(), rough, 1, new JavaEvaluator(), progress));
    double affordable = Math.cbrt(volume * Math.max(1 / USUAL_LIMIT, density / USUAL_FILLED));
    return of(cell, Math.max(wanted, affordable));
  }

  /** With voxels no larger than a size. */
  static CellGrid of(CellSolid cell, double voxelSize) {
    double coarsest = Math.min(resolving(cell) / LEAST_SHARE, cell.size().length() / 24);
    if (voxelSize > coarsest) {
      throw new StrutworkException(
          "Voxels of "
              + Numbers.rounded(voxelSize, 3)
              + " mm cannot show a cell that is "
              + Numbers.rounded(cell.thinnest(), 3)
              + " mm thick at its thinnest. Give a voxel size under "
              + Numbers.rounded(0.99 * coarsest, 3)
              + " mm, or thicken it.");
    }
    double[] sides =
        IntStream.range(0, 3)
            .mapToDouble(
                axis -> 2 * Math.max(1, Math.ceil(cell.size().get(axis) / voxelSize / 2 - 1e-6)))
            .toArray();
    if (sides[0] * sides[1] * sides[2] > LIMIT) {
      throw tooFine(voxelSize);
    }
    Vec3 size = cell.size();
    return new CellGrid(
        new VoxelGrid(
            (int) sides[0],
            (int) sides[1],
            (int) sides[2],
            Vec3.ZERO,
            new Vec3(size.x() / sides[0], size.y() / sides[1], size.z() / sides[2])));
  }

  /** The longest side of a voxel. */
  double voxelSize() {
    Vec3 step = voxels.step();
    return Math.max(step.x(), Math.max(step.y(), step.z()));
  }

  float[] sample(CellSolid cell, Progress progress) {
    VoxelBox box =
        new VoxelBox(new Box(Vec3.ZERO, cell.size()), voxels.nx(), voxels.ny(), voxels.nz());
    float[] fractions =
        VolumeFractions.of(
            cell.solid(), box, VolumeFractions.USUAL_SAMPLES, new JavaEvaluator(), progress);
    long filled = 0;
    for (int i = 0; i < fractions.length; i++) {
      fractions[i] = fractions[i] < SLIVER ? 0 : fractions[i];
      filled += fractions[i] > 0 ? 1 : 0;
    }
    // The six solutions and their stresses take about as much again as the solver.
    if (2 * VoxelSolver.bytesFor(filled, filled * 5 / 4) > Runtime.getRuntime().maxMemory()) {
      throw tooFine(voxelSize());
    }
    return fractions;
  }

  static double mean(float[] fractions) {
    double sum = 0;
    for (float fraction : fractions) {
      sum += fraction;
    }
    return sum / fractions.length;
  }

  VoxelGrid coarser() {
    return new VoxelGrid(
        voxels.nx() / 2, voxels.ny() / 2, voxels.nz() / 2, Vec3.ZERO, voxels.step().times(2));
  }

  /** The fractions of the {@link #coarser} grid. */
  float[] paired(float[] fractions) {
    VoxelGrid coarser = coarser();
    float[] means = new float[coarser.count()];
    for (int i = 0; i < fractions.length; i++) {
      if (fractions[i] > 0) {
        means[
                coarser.index(
                    voxels.place(i, 0) / 2, voxels.place(i, 1) / 2, voxels.place(i, 2) / 2)] +=
            fractions[i] / 8;
      }
    }
    return means;
  }

  private static double resolving(CellSolid cell) {
    return cell.thinnest() / (cell.isSheet() ? ACROSS_A_WALL : ACROSS_A_STRUT);
  }

  private static StrutworkException tooFine(double voxelSize) {
    return new StrutworkException(
        "Voxels of "
            + Numbers.rounded(voxelSize, 3)
            + " mm are too many for this cell. Use a larger voxel size.");
  }
}
