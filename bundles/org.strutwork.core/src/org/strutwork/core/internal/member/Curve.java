package org.strutwork.core.internal.member;

import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/** A cubic Hermite curve in space, walked by shares of its length. */
public final class Curve {
  /** The box around a curve is this share of its length larger, for the segments laid along it. */
  public static final double MARGIN = 0.03;

  private static final int STEPS = 16;

  /** Of the length. Rounding leaves less than this of a straight line through a map. */
  private static final double STRAIGHT = 1e-5;

  /** The curve is start + t (first + t (second + t third)). */
  private final Vec3 start;

  private final Vec3 first;
  private final Vec3 second;
  private final Vec3 third;
  private final Box bounds;
  private final boolean straight;

  /** The length up to each of some even steps of t. */
  private final double[] lengths = new double[STEPS + 1];

  /** A tangent is the way that the curve would go, in all, if it kept its direction and pace. */
  public Curve(Vec3 start, Vec3 end, Vec3 startTangent, Vec3 endTangent) {
    Vec3 chord = end.minus(start);
    this.start = start;
    first = startTangent;
    second = chord.times(3).minus(startTangent.times(2)).minus(endTangent);
    third = startTangent.plus(endTangent).minus(chord.times(2));
    straight =
        startTangent.cross(chord).length() + endTangent.cross(chord).length()
            <= STRAIGHT * chord.dot(chord);
    // Simpson's rule
    double before = pace(0);
    for (int step = 0; step < STEPS; step++) {
      double after = pace((step + 1.0) / STEPS);
      lengths[step + 1] =
          lengths[step] + (before + 4 * pace((step + 0.5) / STEPS) + after) / (6 * STEPS);
      before = after;
    }
    bounds =
        Box.around(start, end)
            .union(
                Box.around(
                    start.plus(startTangent.times(1.0 / 3)), end.minus(endTangent.times(1.0 / 3))))
            .grown(MARGIN * length());
  }

  /** The curve through four points at even steps. */
  public static Curve through(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
    return new Curve(a, d, leaving(a, b, c, d), leaving(d, c, b, a).times(-1));
  }

  private static Vec3 leaving(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
    return b.minus(a).times(9).minus(c.minus(a).times(4.5)).plus(d.minus(a));
  }

  boolean isStraight() {
    return straight;
  }

  Box bounds() {
    return bounds;
  }

  public double length() {
    return lengths[STEPS];
  }

  public Vec3 pointAt(double share) {
    double t = parameter(share);
    return start.plus(first.plus(second.plus(third.times(t)).times(t)).times(t));
  }

  /** Towards the centre of the bend, and as long as one over its radius. */
  public Vec3 curvatureAt(double share) {
    return curvature(parameter(share));
  }

  /** One over the radius of the tightest bend; infinite where the curve stops and turns back. */
  public double greatestCurvature() {
    double greatest = 0;
    for (int step = 0; step <= STEPS; step++) {
      double t = (double) step / STEPS;
      boolean turnsBack = velocity(t).dot(velocity(Math.max(0, t - 1.0 / STEPS))) <= 0;
      greatest = turnsBack ? Double.POSITIVE_INFINITY : Math.max(greatest, curvature(t).length());
    }
    return greatest;
  }

  /**
   * Into how many even chords some of the length must be cut, for none to sag by more than given.
   */
  public int chords(double length, double sag, int most) {
    return (int)
        Math.max(1, Math.min(most, Math.ceil(length * Math.sqrt(greatestCurvature() / (8 * sag)))));
  }

  private Vec3 curvature(double t) {
    Vec3 velocity = velocity(t);
    double squared = velocity.dot(velocity);
    Vec3 turn = second.times(2).plus(third.times(6 * t));
    return squared == 0
        ? Vec3.ZERO
        : turn.minus(velocity.times(turn.dot(velocity) / squared)).times(1 / squared);
  }

  private double parameter(double share) {
    double wanted = share * length();
    int step = 0;
    while (step < STEPS - 1 && lengths[step + 1] < wanted) {
      step++;
    }
    return (step + (wanted - lengths[step]) / (lengths[step + 1] - lengths[step])) / STEPS;
  }

  private Vec3 velocity(double t) {
    return first.plus(second.times(2).plus(third.times(3 * t)).times(t));
  }

  private double pace(double t) {
    return velocity(t).length();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Curve curve
        && start.equals(curve.start)
        && first.equals(curve.first)
        && second.equals(curve.second)
        && third.equals(curve.third);
  }

  @Override
  public int hashCode() {
    return 31 * start.hashCode() + first.hashCode();
  }
}
