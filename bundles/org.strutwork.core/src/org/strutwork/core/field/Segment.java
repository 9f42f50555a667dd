package org.strutwork.core.field;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/**
 * A straight stretch of a strut, with its support radius and its weight curve from start to end.
 *
 * @param roundStart whether the union U ends in a half sphere here; false where another segment of
 *     the same strut continues, whose profile the half sphere would spoil
 */
public record Segment(
    Vec3 start, Vec3 end, double support, Cubic weight, boolean roundStart, boolean roundEnd) {
  /** A segment that is a whole strut. */
  public Segment(Vec3 start, Vec3 end, double support, Cubic weight) {
    this(start, end, support, weight, true, true);
  }

  /** A whole strut of constant radius, with twice that radius as its support. */
  public static Segment ofRadius(Vec3 start, Vec3 end, double radius, double threshold) {
    double weight = 15 * threshold / (32 * radius * 0.5625 * Math.sqrt(0.75));
    return new Segment(start, end, 2 * radius, Cubic.constant(weight));
  }

  public double length() {
    return start.distanceTo(end);
  }

  /** The box outside which this segment's field is zero. */
  public Box reach() {
    return Box.around(start, end).grown(support);
  }

  /** The stretch between two shares of the length. Where it is cut, it is not rounded. */
  public Segment between(double from, double to) {
    return new Segment(
        start.towards(end, from),
        start.towards(end, to),
        support,
        weight.between(from, to),
        roundStart && from <= 0,
        roundEnd && to >= 1);
  }
}
