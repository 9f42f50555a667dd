package org.strutwork.render.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/** Round-ended rods whose radius varies along them. They are drawn without being meshed. */
public final class Struts {
  /** Radii are kept at this many even steps from start to end; a cubic runs through them. */
  public static final int SAMPLES = 4;

  /** The floats of one strut: x, y, z of its start and its end, and then its radii. */
  public static final int STRIDE = 6 + SAMPLES;

  public static final Struts NONE = new Builder().build();

  private final float[] data;
  private final Box bounds;

  private Struts(float[] data) {
    this.data = data;
    Box box = Box.EMPTY;
    for (int strut = 0; strut < count(); strut++) {
      box = box.union(bounds(strut));
    }
    bounds = box;
  }

  public int count() {
    return data.length / STRIDE;
  }

  public Vec3 start(int strut) {
    return point(strut * STRIDE);
  }

  public Vec3 end(int strut) {
    return point(strut * STRIDE + 3);
  }

  /** The radius at a share of the length. */
  public double radius(int strut, double share) {
    return interpolate(data, strut * STRIDE + 6, share);
  }

  /** The share of a strut's length at which it comes nearest to a point. */
  public double nearestShare(int strut, Vec3 point) {
    Vec3 start = start(strut);
    Vec3 axis = end(strut).minus(start);
    return Math.max(
        0, Math.min(1, point.minus(start).dot(axis) / Math.max(axis.dot(axis), Double.MIN_NORMAL)));
  }

  public Box bounds() {
    return bounds;
  }

  public Box bounds(int strut) {
    double widest = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      widest = Math.max(widest, data[strut * STRIDE + 6 + sample]);
    }
    return Box.around(start(strut), end(strut)).grown(widest);
  }

  /** All struts, {@link #STRIDE} floats each. Not to be changed. */
  public float[] data() {
    return data;
  }

  /** The cubic through {@link #SAMPLES} evenly spaced values, at a share from 0 to 1. */
  public static double interpolate(float[] values, int first, double share) {
    double t = 3 * share;
    return (t - 2) * (t - 3) * (3 * t * values[first + 1] - (t - 1) * values[first]) / 6
        + t * (t - 1) * ((t - 2) * values[first + 3] - 3 * (t - 3) * values[first + 2]) / 6;
  }

  private Vec3 point(int at) {
    return new Vec3(data[at], data[at + 1], data[at + 2]);
  }

  /** Collects struts, which keep their order. */
  public static final class Builder {
    private float[] data = new float[16 * STRIDE];
    private int size;

    /** Adds a cylinder, or a ball if the ends coincide. */
    public Builder add(Vec3 start, Vec3 end, double radius) {
      return add(start, end, share -> radius);
    }

    /** Adds a strut whose radius is a function of the share of its length. */
    public Builder add(Vec3 start, Vec3 end, DoubleUnaryOperator radius) {
      if (size == data.length) {
        data = Arrays.copyOf(data, 2 * size);
      }
      for (int axis = 0; axis < 3; axis++) {
        data[size + axis] = (float) start.get(axis);
        data[size + 3 + axis] = (float) end.get(axis);
      }
      for (int sample = 0; sample < SAMPLES; sample++) {
        data[size + 6 + sample] = (float) radius.applyAsDouble(sample / (SAMPLES - 1.0));
      }
      size += STRIDE;
      return this;
    }

    public Struts build() {
      return new Struts(Arrays.copyOf(data, size));
    }
  }
}
