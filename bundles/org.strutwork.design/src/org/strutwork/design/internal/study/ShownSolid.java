package org.strutwork.design.internal.study;

import org.strutwork.core.Progress;
import org.strutwork.core.field.Solid;
import org.strutwork.design.CompiledDesign;
import org.strutwork.model.AnalysisModel;
import org.strutwork.slicer.Slicer;

/**
 * What to mesh to show the results of a solid model on.
 *
 * @param solid the design's own, or with its fills closed up where they have too many cells to draw
 */
public record ShownSolid(Solid solid, double voxelSize) {
  /** A surface looks better than the voxels that it shows, and is cheaper. */
  private static final double FINER = 0.6;

  /** Chooses for results that have voxels, within about so many triangles where that can be. */
  public static ShownSolid of(
      CompiledDesign compiled,
      StudyResults results,
      Slicer slicer,
      long triangles,
      Progress progress) {
    double size = results.resolution().orElseThrow().voxelSize();
    Solid solid = compiled.solid();
    if (results.model() == AnalysisModel.HOMOGENISED) {
      double detail = Fineness.of(compiled, progress).bulk();
      // Counted on so fine a grid, a lattice of millions of cells would itself take too long.
      boolean drawable =
          solid.reach().volume() < 100.0 * triangles * Math.pow(detail, 3)
              && slicer.estimateTriangles(solid, detail, progress) <= triangles;
      solid = drawable ? solid : Homogenisable.envelope(compiled);
      size = drawable ? Math.min(size, detail) : size;
    }
    double affordable =
        size * Math.sqrt(slicer.estimateTriangles(solid, size, progress) / (double) triangles);
    return new ShownSolid(solid, Math.max(FINER * size, Math.min(1.5 * size, affordable)));
  }
}
