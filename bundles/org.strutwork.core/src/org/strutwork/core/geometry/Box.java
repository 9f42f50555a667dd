package org.strutwork.core.geometry;

/** An axis-aligned box that includes its faces. */
public record Box(Vec3 min, Vec3 max) {
  private static final double FAR = Double.POSITIVE_INFINITY;

  /** Holds nothing, and changes nothing in a union. */
  public static final Box EMPTY = new Box(new Vec3(FAR, FAR, FAR), new Vec3(-FAR, -FAR, -FAR));

  /** The smallest box around two points. */
  public static Box around(Vec3 a, Vec3 b) {
    return new Box(a.min(b), a.max(b));
  }

  /** The smallest box around points given as x, y, z, x, y, z and so on. */
  public static Box around(double[] coordinates) {
    double[] low = {FAR, FAR, FAR};
    double[] high = {-FAR, -FAR, -FAR};
    for (int i = 0; i < coordinates.length; i += 3) {
      for (int axis = 0; axis < 3; axis++) {
        low[axis] = Math.min(low[axis], coordinates[i + axis]);
        high[axis] = Math.max(high[axis], coordinates[i + axis]);
      }
    }
    return new Box(new Vec3(low[0], low[1], low[2]), new Vec3(high[0], high[1], high[2]));
  }

  public boolean isEmpty() {
    return !(min.x() <= max.x() && min.y() <= max.y() && min.z() <= max.z());
  }

  public Vec3 size() {
    return isEmpty() ? Vec3.ZERO : max.minus(min);
  }

  public Vec3 centre() {
    return min.towards(max, 0.5);
  }

  public double diagonal() {
    return size().length();
  }

  public double volume() {
    Vec3 size = size();
    return size.x() * size.y() * size.z();
  }

  public boolean contains(Vec3 point) {
    return intersects(new Box(point, point));
  }

  public boolean intersects(Box other) {
    return min.x() <= other.max.x()
        && other.min.x() <= max.x()
        && min.y() <= other.max.y()
        && other.min.y() <= max.y()
        && min.z() <= other.max.z()
        && other.min.z() <= max.z();
  }

  public Box union(Box other) {
    return new Box(min.min(other.min), max.max(other.max));
  }

  public Box intersection(Box other) {
    return intersects(other) ? new Box(min.max(other.min), max.min(other.max)) : EMPTY;
  }

  /** This box with every face moved outwards by {@code margin}. */
  public Box grown(double margin) {
    Vec3 step = new Vec3(margin, margin, margin);
    return new Box(min.minus(step), max.plus(step));
  }

  /** One of the eight corners: bits 0, 1 and 2 of {@code index} choose the upper x, y and z. */
  public Vec3 corner(int index) {
    return new Vec3(
        ((index & 1) == 0 ? min : max).x(),
        ((index & 2) == 0 ? min : max).y(),
        ((index & 4) == 0 ? min : max).z());
  }
}
