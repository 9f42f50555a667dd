package org.strutwork.design.internal.cell;

import java.util.Optional;
import org.strutwork.core.Progress;
import org.strutwork.model.CellFill;
import org.strutwork.model.Design;
import org.strutwork.model.SheetFill;
import org.strutwork.model.internal.support.MaterialProperties;
import org.strutwork.voxel.internal.cell.SolidCell;

/** Solves the cells of fills and sheets. That takes seconds, so the results are kept on disk. */
public final class SolidCells {
  private SolidCells() {}

  /** A fill's cell at a density, in the design's material but for a Young's modulus of 1. */
  public static SolidCell of(CellFill fill, double density, Design design, Progress progress) {
    return solve(StrutCell.of(fill, density, design).solid(), Optional.empty(), design, progress)
        .elastic();
  }

  /** The same for a sheet or a network. */
  public static SolidCell of(SheetFill sheet, double density, Design design, Progress progress) {
    return solve(
            CellSolid.ofSheet(sheet, sheet.getCellSize(), Optional.of(density), progress.silent()),
            Optional.empty(),
            design,
            progress)
        .elastic();
  }

  /** Without a voxel size, it takes one that resolves the cell. */
  public static SolvedCell solve(
      CellSolid cell, Optional<Double> voxelSize, Design design, Progress progress) {
    return solve(cell, CellGrid.of(cell, voxelSize, progress.silent()), design, progress);
  }

  static SolvedCell solve(CellSolid cell, CellGrid grid, Design design, Progress progress) {
    double poissonsRatio = MaterialProperties.of(design.getMaterial()).poissonsRatio();
    float[] fractions = grid.sample(cell, progress.silent());
    return CellCache.usual()
        .get(
            grid,
            fractions,
            poissonsRatio,
            () -> SolvedCell.of(grid, fractions, poissonsRatio, progress));
  }
}
