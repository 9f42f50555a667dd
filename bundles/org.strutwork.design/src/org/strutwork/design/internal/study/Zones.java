package org.strutwork.design.internal.study;

import java.util.Objects;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.design.CompiledDesign;
import org.strutwork.model.Condition;
import org.strutwork.model.Geometry;
import org.strutwork.model.Side;
import org.strutwork.model.internal.meta.Values;

/** Where a support or a load acts. */
public final class Zones {
  private Zones() {}

  /**
   * A condition's zone as a shape.
   *
   * @param bounds the box that a side is a side of
   * @param margin how far a side reaches beyond the box, and into it unless it has a depth
   */
  public static Shape shapeOf(
      Condition condition, CompiledDesign compiled, Box bounds, double margin) {
    if (!(condition.getZone() instanceof Side side)) {
      return compiled.shapeOf((Geometry) condition.getZone());
    }
    double thickness = margin + Objects.requireNonNullElse(side.getDepth(), margin);
    double[] low = Values.numbers(bounds.grown(margin).min());
    double[] high = Values.numbers(bounds.grown(margin).max());
    int axis = side.getFace().ordinal() / 2;
    if (side.getFace().ordinal() % 2 == 0) {
      high[axis] = low[axis] + thickness;
    } else {
      low[axis] = high[axis] - thickness;
    }
    return Shapes.box(
        new Box(new Vec3(low[0], low[1], low[2]), new Vec3(high[0], high[1], high[2])));
  }
}
