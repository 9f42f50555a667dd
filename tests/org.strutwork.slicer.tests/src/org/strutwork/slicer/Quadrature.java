package org.strutwork.slicer;

import java.util.List;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Vec3;

/** The field from its definition, sharing nothing with the closed form. */
public final class Quadrature {
  /** Gauss-Legendre with five points, which is exact for an integrand of degree seven. */
  private static final double[] POINTS = {
    -0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664
  };

  private static final double[] WEIGHTS = {
    0.2369268850561891,
    0.4786286704993665,
    0.5688888888888889,
    0.4786286704993665,
    0.2369268850561891
  };

  private Quadrature() {}

  public static double field(List<Segment> segments, double nodeBulge, Vec3 point) {
    double sum = 0;
    double union = 0;
    for (Segment segment : segments) {
      double length = segment.length();
      double along =
          point.minus(segment.start()).dot(segment.end().minus(segment.start())) / length;
      sum +=
          integral(
              segment,
              along,
              point.distanceTo(segment.start().towards(segment.end(), along / length)),
              0,
              length);
      double foot = Math.max(0, Math.min(length, along));
      double distance = point.distanceTo(segment.start().towards(segment.end(), foot / length));
      union =
          Math.max(
              union,
              integral(
                  segment, foot, distance, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    }
    return nodeBulge * sum + (1 - nodeBulge) * union;
  }

  private static double integral(
      Segment segment, double along, double across, double start, double end) {
    double squared = segment.support() * segment.support();
    double reach = Math.sqrt(Math.max(0, squared - across * across));
    double from = Math.max(start, along - reach);
    double half = Math.max(0, Math.min(end, along + reach) - from) / 2;
    double sum = 0;
    for (int i = 0; i < POINTS.length; i++) {
      double x = from + half * (1 + POINTS[i]);
      double kernel = 1 - (across * across + (x - along) * (x - along)) / squared;
      sum += half * WEIGHTS[i] * segment.weight().at(x / segment.length()) * kernel * kernel;
    }
    return sum;
  }
}
