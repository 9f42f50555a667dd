package org.strutwork.core.internal.gradation;

import org.strutwork.core.geometry.Vec3;

/** All samples, in groups about as large as they are far, and with the nearer counting more. */
final class WideView extends SampleTree.Viewer {
  private static final double APART = 0.8;
  private static final double MERGED = 1.2;
  private static final double DAMPING = 5e-5;

  /**
   * A slope is trusted up to this many times the steepest between samples, and not at twice that.
   */
  private static final double PLAUSIBLE = 1.5;

  private final PlaneFit plane = new PlaneFit();
  private final Vec3 trend;
  private final Vec3 step;
  private final Vec3 direction;
  private final Vec3 centre;
  private final double centreValue;
  private final double core;
  private double steepestSquare;

  /** Looks for what differs from a trend, over a step away from the nearest samples. */
  WideView(Vec3 point, PlaneFit near, Vec3 trend, Vec3 step) {
    super(point, APART, MERGED);
    this.trend = trend;
    this.step = step;
    direction = step.normalized();
    centre = near.centroid();
    centreValue = near.mean() - trend.dot(centre);
    core = near.spread();
  }

  @Override
  boolean wants(double squaredDistance, double share) {
    return true;
  }

  @Override
  void see(double dx, double dy, double dz, double value, double share) {
    double rise = value - centreValue - trend.x() * dx - trend.y() * dy - trend.z() * dz;
    double closeness = core / (core + SampleTree.square(dx, dy, dz));
    plane.add(dx, dy, dz, rise, share * closeness * closeness * closeness);
    Vec3 offset = new Vec3(dx, dy, dz).minus(centre);
    double run = core / 4 + offset.dot(offset);
    double ahead = offset.dot(direction);
    // Only a sample that lies about the way of the step says how steep it is there.
    double inLine = Math.min(1, 4 * ahead * ahead / run);
    steepestSquare = Math.max(steepestSquare, share * inLine * rise * rise / run);
  }

  /**
   * What the slope here adds to the trend's rise over the step. A plane can explain the waves on a
   * gently curved shell by a huge slope across it, which no two samples bear out. That is dropped.
   */
  double rise() {
    double rise = plane.slope(DAMPING, Vec3.ZERO).dot(step);
    double plausible = PLAUSIBLE * Math.sqrt(steepestSquare) * step.length();
    return Math.abs(rise) <= plausible ? rise : rise * Math.max(0, 2 - Math.abs(rise) / plausible);
  }
}
