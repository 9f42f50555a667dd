package org.strutwork.core.internal.sampling;

import java.util.Arrays;

/** The cubes between two planes that have corners on both sides of the surface, row after row. */
public final class SurfaceCells {
  public int count;

  /** The row of each cube's first corner in the upper 16 bits, and its column in the lower. */
  public int[] positions = new int[1024];

  /** Eight values a cube: bits 0, 1 and 2 of a corner's number choose the upper x, y and z. */
  public float[] corners = new float[8 * 1024];

  /** Makes room for this many cubes in all. */
  public void reserve(int capacity) {
    if (capacity > positions.length) {
      positions = Arrays.copyOf(positions, capacity + capacity / 2);
      corners = Arrays.copyOf(corners, 8 * positions.length);
    }
  }
}
