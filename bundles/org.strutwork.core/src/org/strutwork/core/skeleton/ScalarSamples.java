package org.strutwork.core.skeleton;

import java.util.Arrays;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/** Finite values at scattered points, such as the stresses of a finite element result. */
public final class ScalarSamples {
  private final double[] coordinates;
  private final double[] values;

  /** Takes over both arrays: x, y, z for each point, and its value. There is at least one point. */
  public ScalarSamples(double[] coordinates, double[] values) {
    if (values.length == 0 || coordinates.length != 3 * values.length) {
      throw new IllegalArgumentException(
          coordinates.length + " coordinates for " + values.length + " values");
    }
    this.coordinates = coordinates;
    this.values = values;
  }

  public int count() {
    return values.length;
  }

  public Vec3 point(int index) {
    return new Vec3(coordinate(index, 0), coordinate(index, 1), coordinate(index, 2));
  }

  /** A point's coordinate along axis 0, 1 or 2. */
  public double coordinate(int index, int axis) {
    return coordinates[3 * index + axis];
  }

  public double value(int index) {
    return values[index];
  }

  public double minimum() {
    return Arrays.stream(values).min().orElseThrow();
  }

  public double maximum() {
    return Arrays.stream(values).max().orElseThrow();
  }

  public Box bounds() {
    return Box.around(coordinates);
  }

  /** The same values with the points in another unit: 1000 turns metres into millimetres. */
  public ScalarSamples scaled(double factor) {
    return new ScalarSamples(
        Arrays.stream(coordinates).map(value -> value * factor).toArray(), values);
  }
}
