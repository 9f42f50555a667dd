package org.strutwork.core.skeleton;

import org.strutwork.core.internal.io.DoubleList;

/** Finds the node at a point, within a tolerance, through a hash table of small cubes. */
final class NodeIndex {
  /** Cubes are far wider than the tolerance, so that nearly every search visits only one. */
  private static final double TOLERANCES_PER_CUBE = 64;

  /** Keeps round coordinates, the usual ones, away from the cubes' faces. */
  private static final double SHIFT = 0.3137;

  private final DoubleList coordinates;
  private final double tolerance;
  private final double cubesPerUnit;

  /** A cube's hash in the upper half and the node's number plus one in the lower; 0 is free. */
  private long[] slots = new long[16];

  private int count;

  NodeIndex(DoubleList coordinates, double tolerance) {
    this.coordinates = coordinates;
    this.tolerance = tolerance;
    this.cubesPerUnit = 1 / (tolerance * TOLERANCES_PER_CUBE);
  }

  /** The number of a node near the point, or -1. */
  int find(double x, double y, double z) {
    for (long i = cube(x - tolerance), lastI = cube(x + tolerance); i <= lastI; i++) {
      for (long j = cube(y - tolerance), lastJ = cube(y + tolerance); j <= lastJ; j++) {
        for (long k = cube(z - tolerance), lastK = cube(z + tolerance); k <= lastK; k++) {
          int node = findInCube(hash(i, j, k), x, y, z);
          if (node >= 0) {
            return node;
          }
        }
      }
    }
    return -1;
  }

  void add(int node) {
    if (++count > slots.length / 2) {
      long[] old = slots;
      slots = new long[2 * old.length];
      for (long entry : old) {
        if (entry != 0) {
          store(entry);
        }
      }
    }
    int hash =
        hash(
            cube(coordinates.get(3 * node)),
            cube(coordinates.get(3 * node + 1)),
            cube(coordinates.get(3 * node + 2)));
    store((long) hash << 32 | node + 1);
  }

  private int findInCube(int hash, double x, double y, double z) {
    int mask = slots.length - 1;
    for (int slot = hash & mask; slots[slot] != 0; slot = slot + 1 & mask) {
      int node = (int) slots[slot] - 1;
      if ((int) (slots[slot] >>> 32) == hash
          && isNear(3 * node, x)
          && isNear(3 * node + 1, y)
          && isNear(3 * node + 2, z)) {
        return node;
      }
    }
    return -1;
  }

  private boolean isNear(int coordinate, double value) {
    return Math.abs(coordinates.get(coordinate) - value) <= tolerance;
  }

  private void store(long entry) {
    int mask = slots.length - 1;
    int slot = (int) (entry >>> 32) & mask;
    while (slots[slot] != 0) {
      slot = slot + 1 & mask;
    }
    slots[slot] = entry;
  }

  private long cube(double coordinate) {
    // Capped, so that the loops over cubes end for any coordinate.
    return Math.min((long) Math.floor(coordinate * cubesPerUnit + SHIFT), Long.MAX_VALUE - 1);
  }

  private static int hash(long i, long j, long k) {
    long golden = 0x9E3779B97F4A7C15L;
    long mixed = ((i * golden + j) * golden + k) * golden;
    return (int) ((mixed ^ mixed >>> 29) * golden >>> 32);
  }
}
