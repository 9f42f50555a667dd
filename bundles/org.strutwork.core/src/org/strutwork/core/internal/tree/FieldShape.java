package org.strutwork.core.internal.tree;

import java.util.List;
import org.strutwork.core.field.Body;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.shape.Shape;

/** A shape that is given by a field, not by a surface: a wall, a core or a sheet. */
public interface FieldShape extends Shape {
  /** What a shape is among the solid regions of a {@link Body}. */
  enum Kind {
    REGION,
    /** Open regions take it away, as they do an even skin. */
    SKIN,
    /** It blends with skins, regions and other sheets, as struts do. */
    SHEET;

    public static Kind of(Shape shape) {
      return shape instanceof FieldShape field ? field.kind() : REGION;
    }
  }

  /** How deep a point lies. Beyond the window, a value only has to be on the right side of it. */
  FieldNode depth(Interval window);

  Kind kind();

  /** About the thickness of its thinnest walls. */
  double detail();

  /** Some points spread over it, which are quicker to find than its surface. */
  List<Vec3> samples();
}
