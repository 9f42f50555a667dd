package org.strutwork.core.field;

/** The polynomial k0 + k1 s + k2 s² + k3 s³, for s from 0 to 1. */
public record Cubic(double k0, double k1, double k2, double k3) {
  public static Cubic constant(double value) {
    return new Cubic(value, 0, 0, 0);
  }

  /** The curve with these values at its ends, and these slopes in units of s. */
  public static Cubic hermite(double start, double end, double startSlope, double endSlope) {
    double rise = end - start;
    return new Cubic(
        start, startSlope, 3 * rise - 2 * startSlope - endSlope, startSlope + endSlope - 2 * rise);
  }

  /** The paper's weight curve, with its tangent angles in degrees. */
  public static Cubic weights(double ya, double yb, double theta1, double theta2) {
    return hermite(ya, yb, Math.tan(Math.toRadians(theta1)), Math.tan(Math.toRadians(theta2)));
  }

  public double at(double s) {
    return k0 + s * (k1 + s * (k2 + s * k3));
  }

  public double slopeAt(double s) {
    return k1 + s * (2 * k2 + 3 * k3 * s);
  }

  /** The stretch between two values of s, as a curve of its own from 0 to 1. */
  public Cubic between(double from, double to) {
    double span = to - from;
    return new Cubic(
        at(from),
        slopeAt(from) * span,
        (k2 + 3 * k3 * from) * span * span,
        k3 * span * span * span);
  }

  public double minimum() {
    double least = Math.min(at(0), at(1));
    double discriminant = k2 * k2 - 3 * k3 * k1;
    if (discriminant > 0) {
      // The root of the slope with positive curvature, in the form that does not cancel.
      double root = Math.sqrt(discriminant);
      double s = k2 > 0 ? -k1 / (k2 + root) : (root - k2) / (3 * k3);
      if (s > 0 && s < 1) {
        least = Math.min(least, at(s));
      }
    }
    return least;
  }

  public double maximum() {
    return -new Cubic(-k0, -k1, -k2, -k3).minimum();
  }
}
