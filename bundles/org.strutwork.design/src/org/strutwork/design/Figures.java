package org.strutwork.design;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.shape.Shape;
import org.strutwork.model.support.MaterialProperties;
import org.strutwork.slicer.Measures;
import org.strutwork.slicer.Slicer;

/**
 * The size of a design, measured on its mesh.
 *
 * @param bounds the box around the material
 * @param relativeDensity the volume as a share of the parts' volume; for bare struts, of the
 *     bounds'
 * @param mass in grams
 * @param thinnestRadius the least radius anywhere along any strut; 0 if there are none
 */
public record Figures(
    long struts,
    Box bounds,
    double volume,
    double relativeDensity,
    double surfaceArea,
    MaterialProperties material,
    double mass,
    double thinnestRadius,
    double thickestRadius,
    long triangles) {
  public static Figures of(
      CompiledDesign compiled,
      double voxelSize,
      Slicer slicer,
      FieldEvaluator evaluator,
      Progress progress) {
    Measures measures = slicer.measure(compiled.solid(), voxelSize, evaluator, progress);
    DoubleSummaryStatistics thinnest = new DoubleSummaryStatistics();
    DoubleSummaryStatistics thickest = new DoubleSummaryStatistics();
    for (CompiledLattice lattice : compiled.lattices()) {
      lattice
          .struts()
          .forEachStrut(
              strut -> {
                thinnest.accept(strut.thinnest());
                thickest.accept(strut.thickest());
              },
              progress);
    }
    long struts = thinnest.getCount();
    double envelope = envelope(compiled, measures.bounds());
    MaterialProperties material = MaterialProperties.of(compiled.design().getMaterial());
    return new Figures(
        struts,
        measures.bounds(),
        measures.volume(),
        envelope > 0 ? measures.volume() / envelope : 0,
        measures.surfaceArea(),
        material,
        material.massOf(measures.volume()),
        struts == 0 ? 0 : thinnest.getMin(),
        struts == 0 ? 0 : thickest.getMax(),
        measures.triangles());
  }

  private static double envelope(CompiledDesign compiled, Box bounds) {
    List<Body> bodies = compiled.solid().bodies();
    if (bodies.stream().anyMatch(body -> body.part().isEmpty())) {
      return bounds.volume();
    }
    return bodies.stream()
        .map(body -> body.part().orElseThrow())
        .distinct()
        .mapToDouble(Shape::volume)
        .sum();
  }
}
