package org.strutwork.design.random;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Solid;
import org.strutwork.core.internal.derived.DerivedShapes;
import org.strutwork.core.internal.lattice.GeneratedLattice;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.CompiledLattice;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.Finding;
import org.strutwork.model.Design;
import org.strutwork.model.Fill;
import org.strutwork.model.Part;
import org.strutwork.model.Region;
import org.strutwork.model.internal.support.MaterialProperties;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.Layers;
import org.strutwork.slicer.SliceSettings;

/** Measures on slices whether a fill has the density or the mass that it asks for. */
final class DensityCheck {
  /** The solver's 1%, and as much for what slices lose of thin struts. */
  private static final double TOLERANCE = 0.02;

  private DensityCheck() {}

  /**
   * Empty regions do not count towards a density, so they are taken out of the design first.
   *
   * @return the warning, if the design says that no radius gives its target
   */
  static Optional<String> assertTargetIsMet(CompiledDesign compiled, DesignCompiler compiler) {
    if (targeted(compiled).isEmpty()) {
      return Optional.empty();
    }
    Design model = compiled.design();
    boolean changed = model.getRegions().removeIf(DensityCheck::isEmpty);
    for (Part part : model.getParts()) {
      changed |= part.getRegions().removeIf(DensityCheck::isEmpty);
    }
    CompiledDesign design =
        changed ? compiler.compile(model, compiled.file(), Progress.NONE) : compiled;
    Optional<String> warning =
        design.findings().stream()
            .map(Finding::message)
            .filter(text -> text.contains("no radius gives"))
            .findFirst();
    if (warning.isEmpty()) {
      targeted(design).forEach(lattice -> assertMet(lattice, design));
    }
    return warning;
  }

  private static void assertMet(CompiledLattice lattice, CompiledDesign design) {
    Fill fill = (Fill) lattice.element();
    Shape room = ((GeneratedLattice) lattice.struts()).density().orElseThrow().room();
    double part = room.volume();
    double solidMass = part * MaterialProperties.of(design.design().getMaterial()).density() / 1000;
    double wanted = fill.getDensity() != null ? fill.getDensity() : fill.getMass() / solidMass;
    Shape whole = lattice.part().orElseThrow();
    List<Shape> rest =
        room == whole
            ? List.of()
            : List.of(DerivedShapes.difference(Shapes.box(whole.bounds().grown(1)), room));
    Body alone =
        new Body(List.of(lattice.source()), lattice.part(), 0, 0, List.of(), rest, List.of());
    Solid solid = new Solid(List.of(alone), design.solid().threshold(), design.solid().nodeBulge());
    // Contours read low on a coarse grid, so only a fine one may convict.
    double found = volume(solid, 0.07) / part;
    if (Math.abs(found / wanted - 1) > TOLERANCE) {
      found = volume(solid, 0.023) / part;
    }
    assertEquals(wanted, found, TOLERANCE * wanted, "the fill's density");
  }

  private static List<CompiledLattice> targeted(CompiledDesign design) {
    return design.lattices().stream()
        .filter(
            each ->
                each.element() instanceof Fill fill
                    && (fill.getDensity() != null || fill.getMass() != null))
        .toList();
  }

  private static boolean isEmpty(Region region) {
    return region.getKeep().getLiteral().equals("empty");
  }

  private static double volume(Solid solid, double step) {
    return step
        * Layers.of(solid, new SliceSettings(step, step, 0), new JavaEvaluator()).stream()
            .mapToDouble(Layer::area)
            .sum();
  }
}
