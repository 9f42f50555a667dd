package org.strutwork.design.internal.figures;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Solid;
import org.strutwork.core.internal.density.Window;
import org.strutwork.core.lattice.Range;
import org.strutwork.core.lattice.Strut;
import org.strutwork.design.CompiledDesign;
import org.strutwork.model.internal.support.MaterialProperties;
import org.strutwork.slicer.Measures;
import org.strutwork.slicer.Slicer;

/** The figures of a huge design, from small cubes of it. The time does not depend on its size. */
final class FigureEstimate {
  /** A few cells. */
  private static final double SIDE_IN_SUPPORTS = 12;

  private static final Range VOXELS_A_SIDE = new Range(60, 96);

  private final DoubleSummaryStatistics radii = new DoubleSummaryStatistics();
  private double volume;
  private double area;
  private double triangles;

  private FigureEstimate() {}

  /** Every body of the design must have a part. */
  static Figures of(
      CompiledDesign compiled,
      double voxelSize,
      Slicer slicer,
      FieldEvaluator evaluator,
      Progress progress) {
    Solid solid = compiled.solid();
    FigureEstimate sums = new FigureEstimate();
    double envelope = Figures.partVolume(solid).orElseThrow();
    for (Body body : solid.bodies()) {
      double side =
          body.struts().stream()
              .mapToDouble(struts -> SIDE_IN_SUPPORTS * struts.typicalSupport())
              .max()
              .orElse(VOXELS_A_SIDE.low() * voxelSize);
      double step = side / VOXELS_A_SIDE.clamp(side / voxelSize);
      for (Window window : Window.of(body, side)) {
        progress.checkCancelled();
        Solid cube = new Solid(List.of(window.body()), solid.threshold(), solid.nodeBulge());
        if (!cube.reach().isEmpty()) {
          Measures measures = slicer.measure(cube, step, evaluator, Progress.NONE);
          sums.add(measures, window.weight(), side, step / voxelSize);
        }
        compiled.lattices().forEach(lattice -> lattice.struts().collect(window.box(), sums::add));
      }
    }
    MaterialProperties material = MaterialProperties.of(compiled.design().getMaterial());
    boolean found = sums.radii.getCount() > 0;
    return new Figures(
        Figures.estimatedStruts(compiled),
        solid.reach(),
        sums.volume,
        sums.volume / envelope,
        FillFigure.of(compiled, progress),
        sums.area,
        material,
        material.massOf(sums.volume),
        found ? sums.radii.getMin() : 0,
        found ? sums.radii.getMax() : 0,
        (long) sums.triangles,
        true);
  }

  private void add(Measures measures, double weight, double side, double coarseness) {
    volume += weight * measures.volume();
    // On average, a cube's faces cut the same share of material as its volume holds.
    area += weight * (measures.surfaceArea() - 6 * measures.volume() / side);
    triangles += weight * measures.triangles() * coarseness * coarseness;
  }

  private void add(Strut strut) {
    radii.accept(strut.thinnest());
    radii.accept(strut.thickest());
  }
}
