package org.strutwork.core.internal.field;

import java.util.List;
import org.strutwork.core.field.Cubic;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Vec3;

/** One segment's field in closed form and double precision, for fitting and checking profiles. */
public final class ExactField {
  private ExactField() {}

  /** The lattice's field of some segments at a point: (1 - b) U + b F. */
  public static double at(List<Segment> segments, double nodeBulge, Vec3 point) {
    double sum = 0;
    double union = 0;
    for (Segment segment : segments) {
      double length = segment.length();
      Vec3 axis = segment.end().minus(segment.start()).times(1 / length);
      Vec3 offset = point.minus(segment.start());
      double along = offset.dot(axis);
      double across = offset.cross(axis).length();
      sum +=
          nodeBulge == 0
              ? 0
              : convolution(segment.weight(), length, segment.support(), along, across);
      if (nodeBulge < 1
          && (along >= -1e-9 * length || segment.roundStart())
          && (along <= (1 + 1e-9) * length || segment.roundEnd())) {
        double foot = Math.max(0, Math.min(length, along));
        union =
            Math.max(
                union,
                endless(
                    segment.weight(),
                    length,
                    segment.support(),
                    foot,
                    Math.sqrt(across * across + (along - foot) * (along - foot))));
      }
    }
    return (1 - nodeBulge) * union + nodeBulge * sum;
  }

  /** F at {@code along} from the segment's start and {@code across} from its line. */
  public static double convolution(
      Cubic weight, double length, double support, double along, double across) {
    double q = 1 - across * across / (support * support);
    if (q <= 0) {
      return 0;
    }
    double from = Math.max(-Math.sqrt(q), -along / support);
    double to = Math.min(Math.sqrt(q), (length - along) / support);
    if (to <= from) {
      return 0;
    }
    Cubic local = weight.between(along / length, (along + support) / length);
    return support * (antiderivative(local, q, to) - antiderivative(local, q, from));
  }

  /** The field there if the segment and its weight curve went on for ever. */
  public static double endless(
      Cubic weight, double length, double support, double along, double across) {
    double q = 1 - across * across / (support * support);
    if (q <= 0) {
      return 0;
    }
    Cubic local = weight.between(along / length, (along + support) / length);
    return 16.0 / 15 * support * q * q * Math.sqrt(q) * (local.k0() + local.k2() * q / 7);
  }

  private static double antiderivative(Cubic c, double q, double u) {
    double v = u * u;
    double odd =
        c.k0() * (q * q + v * (v / 5 - 2 * q / 3))
            + c.k2() * v * (q * q / 3 + v * (v / 7 - 2 * q / 5));
    double even =
        c.k1() * (q * q / 2 + v * (v / 6 - q / 2)) + c.k3() * v * (q * q / 4 + v * (v / 8 - q / 3));
    return u * odd + v * even;
  }
}
