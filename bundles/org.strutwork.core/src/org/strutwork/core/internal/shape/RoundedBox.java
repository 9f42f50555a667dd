package org.strutwork.core.internal.shape;

import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;

/**
 * A box about its own origin, grown sideways by one radius and then all round by another. With some
 * of its sizes zero it is a box, a cylinder or a ball, so kernels need one formula for all.
 */
public record RoundedBox(Transform toLocal, Vec3 halfSize, double sideRadius, double radius) {
  /** How deep a point lies. The direction in which that grows goes into an array of three. */
  public double depth(Vec3 point, double[] gradient) {
    Vec3 local = toLocal.apply(point);
    double x = Math.abs(local.x()) - halfSize.x();
    double y = Math.abs(local.y()) - halfSize.y();
    double z = Math.abs(local.z()) - halfSize.z();
    double level = fromCorner(x, y);
    double sideways = level - sideRadius;
    double distance = fromCorner(sideways, z);
    double ofSide = share(sideways, z, distance);
    double ofX = share(x, y, level);
    Vec3 inwards =
        new Vec3(
            Math.copySign(ofSide * ofX, -local.x()),
            Math.copySign(ofSide * Math.sqrt(1 - ofX * ofX), -local.y()),
            Math.copySign(Math.sqrt(1 - ofSide * ofSide), -local.z()));
    gradient[0] = toLocal.x().dot(inwards);
    gradient[1] = toLocal.y().dot(inwards);
    gradient[2] = toLocal.z().dot(inwards);
    return radius - distance;
  }

  /** Whether it has a level top and bottom, and so upright sides. */
  public boolean isUpright() {
    Vec3 up = toLocal.z();
    double across = sideRadius > 0 ? 0 : Math.max(Math.abs(up.x()), Math.abs(up.y()));
    return radius == 0 && Math.max(across, Math.abs(up.z())) > 1 - 1e-12;
  }

  /** An upright one with its top and bottom so much further apart. */
  public RoundedBox taller(double margin) {
    Vec3 up = toLocal.z();
    return new RoundedBox(
        toLocal, halfSize.plus(up.max(up.times(-1)).times(margin)), sideRadius, radius);
  }

  /** The signed distance from the quadrant in which both are negative. */
  private static double fromCorner(double a, double b) {
    return a > 0 && b > 0 ? Math.sqrt(a * a + b * b) : Math.max(a, b);
  }

  /** How fast that distance grows with the first. */
  private static double share(double a, double b, double distance) {
    return a > 0 && b > 0 ? Math.min(1, a / distance) : a > b ? 1 : 0;
  }

  /** A shape that is one. */
  public interface Primitive {
    RoundedBox asRoundedBox();
  }
}
