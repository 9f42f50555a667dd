package org.strutwork.core.internal.io;

import java.util.Arrays;

/** A growing array of doubles. */
public final class DoubleList {
  private double[] values = new double[48];
  private int size;

  public void add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  public void add(double x, double y, double z) {
    add(x);
    add(y);
    add(z);
  }

  public double get(int index) {
    return values[index];
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  public double[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
