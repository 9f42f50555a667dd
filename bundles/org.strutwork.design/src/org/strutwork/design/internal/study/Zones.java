package org.strutwork.design.internal.study;

import java.util.Objects;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.derived.DerivedShapes;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.CompiledLattice;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.model.Condition;
import org.strutwork.model.FaceSet;
import org.strutwork.model.Geometry;
import org.strutwork.model.Part;
import org.strutwork.model.PlaceZone;
import org.strutwork.model.Side;
import org.strutwork.model.internal.meta.Values;

/** Where a support or a load acts. */
public final class Zones {
  private Zones() {}

  /**
   * A condition's zone as a shape.
   *
   * @param bounds the box that a side is a side of, unless the load case is placed or turned
   * @param margin how far a side reaches beyond the box, and into it unless it has a depth
   */
  public static Shape shapeOf(
      Condition condition, CompiledDesign compiled, Box bounds, double margin) {
    if (condition.getZone() instanceof PlaceZone named) {
      Shape place = compiled.placeOf(named.getPlace());
      return named.getPlace() instanceof FaceSet
          ? DerivedShapes.on(place.surface(), margin)
          : place;
    }
    if (!(condition.getZone() instanceof Side side)) {
      return compiled.shapeOf((Geometry) condition.getZone());
    }
    double thickness = margin + Objects.requireNonNullElse(side.getDepth(), margin);
    Transform frame = Placements.frameOf(condition);
    Box own = frame.equals(Transform.IDENTITY) ? bounds : boundsIn(compiled, frame);
    double[] low = Values.numbers(own.grown(margin).min());
    double[] high = Values.numbers(own.grown(margin).max());
    int axis = side.getFace().ordinal() / 2;
    if (side.getFace().ordinal() % 2 == 0) {
      high[axis] = low[axis] + thickness;
    } else {
      low[axis] = high[axis] - thickness;
    }
    Box box = new Box(new Vec3(low[0], low[1], low[2]), new Vec3(high[0], high[1], high[2]));
    return Shapes.box(box.size(), Transform.translation(box.min()).then(frame));
  }

  private static Box boundsIn(CompiledDesign compiled, Transform frame) {
    Box[] bounds = {Box.EMPTY};
    for (Part part : compiled.design().getParts()) {
      bounds[0] = bounds[0].union(Placements.boundsIn(frame, compiled.shapeOf(part.getGeometry())));
    }
    Transform back = frame.inverse();
    for (CompiledLattice lattice : compiled.lattices()) {
      if (lattice.part().isEmpty()) {
        lattice
            .struts()
            .forEachStrut(
                strut ->
                    bounds[0] =
                        bounds[0].union(
                            Box.around(back.apply(strut.start()), back.apply(strut.end()))),
                Progress.NONE);
      }
    }
    return bounds[0];
  }
}
