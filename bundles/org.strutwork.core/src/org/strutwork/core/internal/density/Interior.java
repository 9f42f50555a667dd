package org.strutwork.core.internal.density;

import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.shape.MeshShape;
import org.strutwork.core.shape.Shape;

/** The inside of a shape, for very many points of which those on the surface do not matter. */
@FunctionalInterface
public interface Interior {
  boolean contains(Vec3 point);

  static Interior of(Shape shape) {
    return shape instanceof MeshShape ? new TriangleColumns(shape.surface()) : shape::contains;
  }
}
