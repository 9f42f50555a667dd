package org.strutwork.core.internal.shape;

import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;

/**
 * A box about its own origin, grown sideways by one radius and then all round by another. With some
 * of its sizes zero it is a box, a cylinder or a ball, so kernels need one formula for all.
 */
public record RoundedBox(Transform toLocal, Vec3 halfSize, double sideRadius, double radius) {
  /** A shape that is one. */
  public interface Primitive {
    RoundedBox asRoundedBox();
  }
}
