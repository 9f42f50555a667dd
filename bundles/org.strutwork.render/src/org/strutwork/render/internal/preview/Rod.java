package org.strutwork.render.internal.preview;

import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.strutwork.core.field.Cubic;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.Strut;

/** A straight piece of a draft, with its radius as a cubic in the share of its length. */
record Rod(Vec3 start, Vec3 end, Cubic radius) {
  /** A strut is halved while one cubic misses its radius by more than this share. */
  private static final double TOLERANCE = 0.02;

  private static final double SHORTEST = 1 / 16.0;

  /** The rod of a segment that stands alone. */
  static Rod of(Segment segment, double threshold) {
    return new Rod(
        segment.start(), segment.end(), through(share -> radius(segment, threshold, share)));
  }

  /** Hands over as few rods as follow a strut. */
  static void along(Strut strut, Consumer<Rod> sink) {
    along(strut, 0, 1, sink);
  }

  double radiusAt(double share) {
    return Math.max(0, radius.at(share));
  }

  double length() {
    return start.distanceTo(end);
  }

  /** The largest diameter. */
  double thickness() {
    return 2 * radius.maximum();
  }

  Box bounds() {
    return Box.around(start, end).grown(radius.maximum());
  }

  Rod between(double from, double to) {
    return new Rod(start.towards(end, from), start.towards(end, to), radius.between(from, to));
  }

  private static void along(Strut strut, double from, double to, Consumer<Rod> sink) {
    DoubleUnaryOperator truth = share -> strut.radiusAt(from + share * (to - from));
    Cubic radius = through(truth);
    boolean fits = true;
    for (double share = 0.1; fits && share < 1; share += 0.2) {
      fits =
          Math.abs(radius.at(share) - truth.applyAsDouble(share)) <= TOLERANCE * radius.maximum();
    }
    if (!fits && to - from > SHORTEST) {
      along(strut, from, (from + to) / 2, sink);
      along(strut, (from + to) / 2, to, sink);
    } else if (radius.maximum() > 0) {
      sink.accept(
          new Rod(
              strut.start().towards(strut.end(), from),
              strut.start().towards(strut.end(), to),
              radius));
    }
  }

  /** The cubic through four values at even steps. */
  private static Cubic through(DoubleUnaryOperator value) {
    double first = value.applyAsDouble(0);
    double second = value.applyAsDouble(1 / 3.0);
    double third = value.applyAsDouble(2 / 3.0);
    double last = value.applyAsDouble(1);
    return Cubic.hermite(
        first,
        last,
        -5.5 * first + 9 * second - 4.5 * third + last,
        5.5 * last - 9 * third + 4.5 * second - first);
  }

  /** Solves 16/15 q^(5/2) (c0 + c2 q / 7) / r⁴ = threshold, the field away from the ends. */
  private static double radius(Segment segment, double threshold, double share) {
    double square = segment.support() * segment.support();
    Cubic weight = segment.weight();
    double bend =
        (weight.k2() + 3 * weight.k3() * share)
            / Math.max(segment.length() * segment.length(), Double.MIN_NORMAL);
    double q = 0;
    for (int step = 0; step < (bend == 0 ? 1 : 3); step++) {
      double height = weight.at(share) + bend * q / 7;
      q =
          height > 0
              ? Math.min(square, Math.pow(15 * threshold * square * square / (16 * height), 0.4))
              : square;
    }
    return Math.sqrt(square - q);
  }
}
