package org.strutwork.design.internal.figures;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.lattice.GeneratedLattice;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.CompiledLattice;
import org.strutwork.design.internal.validation.Workload;
import org.strutwork.model.internal.support.MaterialProperties;
import org.strutwork.slicer.Measures;
import org.strutwork.slicer.Slicer;

/**
 * The size of a design, measured on its mesh.
 *
 * @param bounds the box around the material
 * @param relativeDensity the volume as a share of the parts' volume; for bare struts, of the
 *     bounds'
 * @param fills the density of each fill by itself
 * @param mass in grams
 * @param thinnestRadius the least radius anywhere along any strut; 0 if there are none
 * @param estimated whether these come from a sample, as the design is too large to mesh
 */
public record Figures(
    long struts,
    Box bounds,
    double volume,
    double relativeDensity,
    List<FillFigure> fills,
    double surfaceArea,
    MaterialProperties material,
    double mass,
    double thinnestRadius,
    double thickestRadius,
    long triangles,
    boolean estimated) {
  /** Meshing more struts than this takes many minutes. */
  private static final long MOST_MEASURED_STRUTS = 3_000_000;

  /** Measures a design, or estimates it if it is a huge fill. */
  public static Figures of(
      CompiledDesign supported,
      double voxelSize,
      Slicer slicer,
      FieldEvaluator evaluator,
      Progress progress) {
    CompiledDesign compiled = supported.withoutSupports();
    return estimatedStruts(compiled) > MOST_MEASURED_STRUTS
            && partVolume(compiled.solid()).isPresent()
        ? FigureEstimate.of(compiled, voxelSize, slicer, evaluator, progress)
        : measured(compiled, voxelSize, slicer, evaluator, progress);
  }

  /** Measures a design, however long that takes. */
  public static Figures measured(
      CompiledDesign supported,
      double voxelSize,
      Slicer slicer,
      FieldEvaluator evaluator,
      Progress progress) {
    CompiledDesign compiled = supported.withoutSupports();
    Workload.INSPECTION.requireMesh(compiled.solid(), voxelSize);
    Measures measures = slicer.measure(compiled.solid(), voxelSize, evaluator, progress);
    DoubleSummaryStatistics thinnest = new DoubleSummaryStatistics();
    DoubleSummaryStatistics thickest = new DoubleSummaryStatistics();
    for (CompiledLattice lattice : compiled.lattices()) {
      ((GeneratedLattice) lattice.struts())
          .forEachRadiusRange(
              radii -> {
                thinnest.accept(radii.low());
                thickest.accept(radii.high());
              },
              progress);
    }
    long struts = thinnest.getCount();
    double envelope = partVolume(compiled.solid()).orElse(measures.bounds().volume());
    MaterialProperties material = MaterialProperties.of(compiled.design().getMaterial());
    return new Figures(
        struts,
        measures.bounds(),
        measures.volume(),
        envelope > 0 ? measures.volume() / envelope : 0,
        FillFigure.of(compiled, progress),
        measures.surfaceArea(),
        material,
        material.massOf(measures.volume()),
        struts == 0 ? 0 : thinnest.getMin(),
        struts == 0 ? 0 : thickest.getMax(),
        measures.triangles(),
        false);
  }

  /** Roughly how many struts a design has, without making them. */
  public static long estimatedStruts(CompiledDesign compiled) {
    return compiled.lattices().stream()
        .mapToLong(lattice -> lattice.struts().estimatedCount())
        .sum();
  }

  /** The volume that a relative density refers to, unless some material is in no part. */
  public static OptionalDouble partVolume(Solid solid) {
    return solid.bodies().stream().allMatch(body -> body.part().isPresent())
        ? OptionalDouble.of(
            solid.bodies().stream()
                .map(body -> body.part().orElseThrow())
                .distinct()
                .mapToDouble(Shape::volume)
                .sum())
        : OptionalDouble.empty();
  }
}
