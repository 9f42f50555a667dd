package org.strutwork.core.internal.io;

import java.util.Arrays;

/** A growing array of ints. */
public final class IntList {
  private int[] values = new int[48];
  private int size;

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  public void add(int a, int b, int c) {
    add(a);
    add(b);
    add(c);
  }

  public int get(int index) {
    return values[index];
  }

  public int size() {
    return size;
  }

  /** Keeps only the first values. */
  public void truncate(int kept) {
    size = kept;
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
