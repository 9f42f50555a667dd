package org.strutwork.ui.views.internal.pointing;

import org.strutwork.core.geometry.Vec3;

/** Numbers from the pointer, without the digits that nobody meant. */
final class Tidy {
  private Tidy() {}

  static double of(double value) {
    return Math.rint(1e4 * value) / 1e4 + 0.0;
  }

  static Vec3 of(Vec3 point) {
    return new Vec3(of(point.x()), of(point.y()), of(point.z()));
  }
}
