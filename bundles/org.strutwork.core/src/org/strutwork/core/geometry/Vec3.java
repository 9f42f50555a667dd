package org.strutwork.core.geometry;

import org.eclipse.jdt.annotation.Nullable;

/** A point or a direction. */
public record Vec3(double x, double y, double z) {
  public static final Vec3 ZERO = new Vec3(0, 0, 0);

  /** The coordinate along axis 0, 1 or 2. */
  public double get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  /** This with another coordinate along axis 0, 1 or 2. */
  public Vec3 with(int axis, double value) {
    return new Vec3(axis == 0 ? value : x, axis == 1 ? value : y, axis == 2 ? value : z);
  }

  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  public Vec3 times(double factor) {
    return new Vec3(x * factor, y * factor, z * factor);
  }

  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distanceTo(Vec3 other) {
    return minus(other).length();
  }

  public Vec3 normalized() {
    return times(1 / length());
  }

  /** The point {@code share} of the way from here to {@code end}. */
  public Vec3 towards(Vec3 end, double share) {
    return new Vec3(x + (end.x - x) * share, y + (end.y - y) * share, z + (end.z - z) * share);
  }

  public Vec3 min(Vec3 other) {
    return new Vec3(Math.min(x, other.x), Math.min(y, other.y), Math.min(z, other.z));
  }

  public Vec3 max(Vec3 other) {
    return new Vec3(Math.max(x, other.x), Math.max(y, other.y), Math.max(z, other.z));
  }

  /** Zero equals minus zero, so that a point is a sound key for a node however it was computed. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Vec3 other
        && bits(x) == bits(other.x)
        && bits(y) == bits(other.y)
        && bits(z) == bits(other.z);
  }

  /** Mixes well for points on a grid, whose coordinates differ only in their leading bits. */
  @Override
  public int hashCode() {
    return (int) (mixed(mixed(mixed(bits(x)) + bits(y)) + bits(z)) >>> Integer.SIZE);
  }

  private static long bits(double coordinate) {
    return Double.doubleToLongBits(coordinate + 0.0);
  }

  private static long mixed(long value) {
    return (value ^ value >>> Integer.SIZE) * 0x9E3779B97F4A7C15L;
  }
}
