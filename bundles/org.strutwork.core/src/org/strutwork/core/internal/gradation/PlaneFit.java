package org.strutwork.core.internal.gradation;

import org.strutwork.core.geometry.Vec3;

/** A linear function through weighted samples, by least squares. They should lie near 0. */
final class PlaneFit {
  private double weights;
  private double x;
  private double y;
  private double z;
  private double v;
  private double xx;
  private double xy;
  private double xz;
  private double yy;
  private double yz;
  private double zz;
  private double xv;
  private double yv;
  private double zv;

  void add(double dx, double dy, double dz, double value, double weight) {
    double wx = weight * dx;
    double wy = weight * dy;
    double wz = weight * dz;
    weights += weight;
    x += wx;
    y += wy;
    z += wz;
    v += weight * value;
    xx += wx * dx;
    xy += wx * dy;
    xz += wx * dz;
    yy += wy * dy;
    yz += wy * dz;
    zz += wz * dz;
    xv += wx * value;
    yv += wy * value;
    zv += wz * value;
  }

  Vec3 centroid() {
    return new Vec3(x / weights, y / weights, z / weights);
  }

  double mean() {
    return v / weights;
  }

  /** The mean square of the samples' distances from 0. */
  double spread() {
    return (xx + yy + zz) / weights;
  }

  /**
   * The slope, drawn towards an expected one in the directions in which the samples hardly vary.
   *
   * @param damping the share of {@link #spread} at which the two count alike
   */
  Vec3 slope(double damping, Vec3 expected) {
    double mean = mean();
    Vec3 covariance = new Vec3(xv - x * mean, yv - y * mean, zv - z * mean);
    return solve(damping, covariance.plus(expected.times(damping * (xx + yy + zz))));
  }

  /** How the value at 0 changes with the expected slope: the way to 0 that no samples cover. */
  Vec3 leverage(double damping) {
    return solve(damping, centroid().times(-damping * (xx + yy + zz)));
  }

  /** Elimination needs no pivots here, as the damped covariance is positive definite. */
  private Vec3 solve(double damping, Vec3 right) {
    double ridge = damping * (xx + yy + zz);
    if (!(ridge > 0)) {
      return Vec3.ZERO;
    }
    Vec3 mean = centroid();
    double first = xx - x * mean.x() + ridge;
    double yOnX = (xy - x * mean.y()) / first;
    double zOnX = (xz - x * mean.z()) / first;
    double second = yy - y * mean.y() + ridge - yOnX * yOnX * first;
    double zOnY = (yz - y * mean.z() - yOnX * zOnX * first) / second;
    double third = zz - z * mean.z() + ridge - zOnX * zOnX * first - zOnY * zOnY * second;
    double restY = right.y() - yOnX * right.x();
    double alongZ = (right.z() - zOnX * right.x() - zOnY * restY) / third;
    double alongY = restY / second - zOnY * alongZ;
    return new Vec3(right.x() / first - yOnX * alongY - zOnX * alongZ, alongY, alongZ);
  }
}
