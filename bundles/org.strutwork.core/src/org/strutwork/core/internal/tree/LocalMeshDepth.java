package org.strutwork.core.internal.tree;

import java.util.Arrays;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.shape.MeshShape;
import org.strutwork.core.internal.shape.NearestTriangle;
import org.strutwork.core.internal.tiles.Interval;

/** A mesh's {@link ShapeDepth} at single points. */
final class LocalMeshDepth implements LocalField {
  private static final int SLOTS = 1 << 14;

  private final MeshShape mesh;
  private final Interval window;
  private final NearestTriangle nearest;
  private final double side;

  /** The depths at the centres of some cubes, which settle the sign, or all, for points in them. */
  private final long[] cubes = new long[SLOTS];

  private final double[] depths = new double[SLOTS];

  private int inHand = -1;
  private Vec3 normal = Vec3.ZERO;
  private double offset;

  LocalMeshDepth(MeshShape mesh, Interval window) {
    this.mesh = mesh;
    this.window = window;
    nearest = new NearestTriangle(mesh.tree());
    side = 1.5 * (window.high() - window.low());
    Arrays.fill(cubes, Long.MIN_VALUE);
  }

  @Override
  public double at(double x, double y, double z, double[] gradient) {
    double i = Math.rint(x / side);
    double j = Math.rint(y / side);
    double k = Math.rint(z / side);
    double central = centralDepth(i, j, k);
    double off = Math.sqrt(square(x - i * side) + square(y - j * side) + square(z - k * side));
    if (central - off >= window.high() || central + off <= window.low()) {
      return ShapeDepth.saturated(central, window);
    }
    double distance = nearest.distance(x, y, z);
    if (nearest.winner() != inHand) {
      take(nearest.winner());
    }
    double depth = offset - (normal.x() * x + normal.y() * y + normal.z() * z);
    if (Math.abs(depth) >= distance - 1e-7 * side) {
      LocalField.put(gradient, -normal.x(), -normal.y(), -normal.z());
      return ShapeDepth.saturated(depth, window);
    }
    // Beside the triangle, its plane says nothing of the side.
    Vec3 point = new Vec3(x, y, z);
    double sign = Math.signum(Math.abs(central) > off ? central : -mesh.distance(point));
    Vec3 inwards = point.minus(mesh.tree().nearestOn(inHand, point)).times(sign / distance);
    LocalField.put(gradient, inwards.x(), inwards.y(), inwards.z());
    return ShapeDepth.saturated(sign * distance, window);
  }

  private double centralDepth(double i, double j, double k) {
    long cube = ((long) i << 42) + ((long) j << 21) + (long) k;
    int slot = (int) (cube * 0x9E3779B97F4A7C15L >>> 50);
    if (cubes[slot] != cube) {
      cubes[slot] = cube;
      depths[slot] = -mesh.distance(new Vec3(i * side, j * side, k * side));
    }
    return depths[slot];
  }

  private void take(int triangle) {
    inHand = triangle;
    Vec3 first = corner(0);
    normal = corner(1).minus(first).cross(corner(2).minus(first)).normalized();
    offset = normal.dot(first);
  }

  private Vec3 corner(int corner) {
    return mesh.tree().point(inHand, corner);
  }

  private static double square(double value) {
    return value * value;
  }
}
