package org.strutwork.design.internal.study;

import java.util.stream.IntStream;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;

/**
 * What is left of a strut that runs along the part's surface: half of one in a face, a quarter of
 * one in an edge. A round section of the same area stands in for it. For a half disc, its inertia
 * is within 6% of the geometric mean of the true two.
 */
final class TrimmedSection {
  private static final int RINGS = 3;
  private static final int SPOKES = 12;
  private static final double LEAST_AREA = 0.1;

  private TrimmedSection() {}

  /** The factor on a strut's radius, from the section at its middle. */
  static double radiusFactor(BeamFrame frame, int strut, Shape part) {
    Vec3 middle = frame.point(strut, 0.5);
    double radius = frame.radius(strut, 0.5);
    if (part.distance(middle) <= -radius) {
      return 1;
    }
    Vec3 axis = frame.span(strut).normalized();
    Vec3 across =
        axis.cross(Math.abs(axis.z()) < 0.9 ? new Vec3(0, 0, 1) : new Vec3(1, 0, 0)).normalized();
    long inside =
        IntStream.range(0, RINGS * SPOKES)
            .filter(
                i -> {
                  double reach = radius * Math.sqrt((i / SPOKES + 0.5) / RINGS);
                  double angle = 2 * Math.PI * (i % SPOKES + (i / SPOKES + 0.4) / RINGS) / SPOKES;
                  return part.contains(
                      middle
                          .plus(across.times(reach * Math.cos(angle)))
                          .plus(axis.cross(across).times(reach * Math.sin(angle))));
                })
            .count();
    return Math.sqrt(Math.max(LEAST_AREA, (double) inside / (RINGS * SPOKES)));
  }
}
