package org.strutwork.core.shape;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;

/** An immutable closed region, safe to share between threads. */
public interface Shape {
  Box bounds();

  double volume();

  /** The distance from a point to the surface, negative inside. */
  double distance(Vec3 point);

  default boolean contains(Vec3 point) {
    return distance(point) <= 0;
  }

  /** The surface as outward-facing triangles; a curved primitive is approximated. */
  TriangleMesh surface();

  /** Where the plane at this height cuts the surface. */
  Outline outline(double z);

  /** The shape as one layer sees it. The result belongs to one thread. */
  default Section section(double z) {
    return (x, y) -> distance(new Vec3(x, y, z));
  }

  /**
   * Straight edges, each as x, y of its start and its end, with the inside on their left.
   *
   * @param edges closed loops in any order; inside is where they wind at least once
   * @param exposed the stretches that part inside from outside; the same unless shells overlap
   */
  record Outline(double[] edges, double[] exposed) {}

  /** {@link Shape#distance} within one horizontal plane, quickest for points near each other. */
  @FunctionalInterface
  interface Section {
    double distance(double x, double y);
  }
}
