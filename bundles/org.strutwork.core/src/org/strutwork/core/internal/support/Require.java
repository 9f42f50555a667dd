package org.strutwork.core.internal.support;

import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;

/** Checks of arguments that come from users. */
public final class Require {
  private Require() {}

  public static void positive(String what, double value) {
    if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
      throw new StrutworkException(
          "The " + what + " must be a positive number, not " + Numbers.rounded(value, 4) + ".");
    }
  }

  public static void finite(String what, double value) {
    if (!Double.isFinite(value)) {
      throw new StrutworkException("The " + what + " must be a finite number.");
    }
  }

  /** The unit vector along a direction, which must have a length. */
  public static Vec3 direction(Vec3 direction) {
    positive("length of the direction", direction.length());
    return direction.normalized();
  }

  /** A point as messages show it. */
  public static String place(Vec3 point) {
    return "("
        + Numbers.rounded(point.x(), 4)
        + ", "
        + Numbers.rounded(point.y(), 4)
        + ", "
        + Numbers.rounded(point.z(), 4)
        + ")";
  }
}
