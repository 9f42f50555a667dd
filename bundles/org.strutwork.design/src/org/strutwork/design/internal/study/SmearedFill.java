package org.strutwork.design.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.density.FillDensity;
import org.strutwork.core.internal.lattice.GeneratedLattice;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.CompiledLattice;
import org.strutwork.design.CompiledSheet;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.model.CellFill;
import org.strutwork.model.Confinable;
import org.strutwork.model.Gradation;
import org.strutwork.model.MapKind;
import org.strutwork.model.SheetFill;
import org.strutwork.model.internal.support.Elements;

/**
 * A fill of cells or a sheet, as the homogenised model sees it.
 *
 * @param body that of the solid which holds it
 * @param room the part, or the piece of it that is filled
 * @param bare its own material, without what trims it
 */
record SmearedFill(Confinable element, Body body, Shape room, Vec3 cellSize, Solid bare) {
  /** Those of a design's fills that have cells, and its sheets. */
  static List<SmearedFill> allOf(CompiledDesign compiled) {
    Solid solid = compiled.solid();
    List<SmearedFill> fills = new ArrayList<>();
    for (Body body : solid.bodies()) {
      for (CompiledLattice lattice : compiled.lattices()) {
        if (body.struts().contains(lattice.source())
            && lattice.element() instanceof CellFill fill) {
          FillDensity own = ((GeneratedLattice) lattice.struts()).density().orElseThrow();
          fills.add(
              new SmearedFill(
                  fill,
                  body,
                  own.room(),
                  own.usualCell(),
                  alone(solid, Body.of(lattice.source()))));
        }
      }
      for (CompiledSheet sheet : compiled.sheets()) {
        if (body.solid().contains(sheet.material())) {
          Body bare =
              new Body(
                  List.of(),
                  Optional.empty(),
                  0,
                  0,
                  List.of(sheet.material()),
                  List.of(),
                  List.of());
          fills.add(
              new SmearedFill(
                  sheet.element(), body, sheet.room(), sheet.cellSize(), alone(solid, bare)));
        }
      }
    }
    return fills;
  }

  private static Solid alone(Solid whole, Body body) {
    return new Solid(List.of(body), whole.threshold(), whole.nodeBulge());
  }

  /** The room as if it were solid. */
  Body envelope() {
    return room == body.part().orElseThrow()
        ? new Body(
            List.of(), body.part(), Double.POSITIVE_INFINITY, 0, List.of(), body.empty(), List.of())
        : new Body(List.of(), body.part(), 0, 0, List.of(room), body.empty(), List.of());
  }

  /** Turns the cell's axes into the design's. */
  Transform turn() {
    Vec3 degrees =
        element instanceof CellFill fill ? fill.getRotation() : ((SheetFill) element).getRotation();
    Transform placed = Transform.placement(Vec3.ZERO, degrees).then(Placements.frameOf(element));
    return new Transform(placed.x(), placed.y(), placed.z(), Vec3.ZERO);
  }

  MapKind map() {
    return element instanceof CellFill fill ? fill.getMap() : ((SheetFill) element).getMap();
  }

  List<Gradation> gradations() {
    return element instanceof CellFill fill
        ? fill.getGradations()
        : ((SheetFill) element).getGradations();
  }

  String name() {
    return Elements.describe(element);
  }
}
