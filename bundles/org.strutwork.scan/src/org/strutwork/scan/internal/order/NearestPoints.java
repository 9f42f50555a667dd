package org.strutwork.scan.internal.order;

import java.util.Arrays;

/** A k-d tree that finds the nearest of the points that are left. */
public final class NearestPoints {
  private final double[] places;

  /** The points, each range with its splitting point in the middle. */
  private final int[] tree;

  private final int[] slots;

  /** How many points are left in the range that each slot splits. */
  private final int[] left;

  private final boolean[] removed;
  private final byte[] axes;
  private int best;
  private double bestSquare;

  /** Takes x, y of each point. */
  public NearestPoints(double[] places) {
    this.places = places;
    int count = places.length / 2;
    tree = new int[count];
    Arrays.setAll(tree, point -> point);
    slots = new int[count];
    left = new int[count];
    removed = new boolean[count];
    axes = new byte[count];
    build(0, count);
  }

  public boolean has(int point) {
    return !removed[point];
  }

  /** Takes out a point that is still there. */
  public void remove(int point) {
    removed[point] = true;
    int from = 0;
    int to = tree.length;
    for (int middle = -1; middle != slots[point]; ) {
      middle = (from + to) >>> 1;
      left[middle]--;
      if (slots[point] < middle) {
        to = middle;
      } else {
        from = middle + 1;
      }
    }
  }

  /** The nearest point within a reach, or -1. */
  public int nearest(double x, double y, double reach) {
    best = -1;
    bestSquare = reach * reach;
    search(0, tree.length, x, y);
    return best;
  }

  private void search(int from, int to, double x, double y) {
    int middle = (from + to) >>> 1;
    if (from == to || left[middle] == 0) {
      return;
    }
    int point = tree[middle];
    double dx = x - places[2 * point];
    double dy = y - places[2 * point + 1];
    if (!removed[point] && dx * dx + dy * dy < bestSquare) {
      bestSquare = dx * dx + dy * dy;
      best = point;
    }
    double beyond = axes[middle] == 0 ? dx : dy;
    search(beyond < 0 ? from : middle + 1, beyond < 0 ? middle : to, x, y);
    if (beyond * beyond < bestSquare) {
      search(beyond < 0 ? middle + 1 : from, beyond < 0 ? to : middle, x, y);
    }
  }

  private void build(int from, int to) {
    if (from < to) {
      int middle = (from + to) >>> 1;
      axes[middle] = (byte) (spread(from, to, 0) >= spread(from, to, 1) ? 0 : 1);
      select(from, to - 1, middle, axes[middle]);
      slots[tree[middle]] = middle;
      left[middle] = to - from;
      build(from, middle);
      build(middle + 1, to);
    }
  }

  /** The extent of a few of a range's points along an axis. */
  private double spread(int from, int to, int axis) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int slot = from; slot < to; slot += 1 + (to - from) / 8) {
      double value = places[2 * tree[slot] + axis];
      low = value < low ? value : low;
      high = value > high ? value : high;
    }
    return high - low;
  }

  /** Hoare's selection: puts the right point in a slot, with none greater before it. */
  private void select(int first, int last, int slot, int axis) {
    int low = first;
    int high = last;
    while (low < high) {
      double pivot = places[2 * tree[slot] + axis];
      int up = low;
      int down = high;
      while (up <= down) {
        while (places[2 * tree[up] + axis] < pivot) {
          up++;
        }
        while (places[2 * tree[down] + axis] > pivot) {
          down--;
        }
        if (up <= down) {
          int held = tree[up];
          tree[up++] = tree[down];
          tree[down--] = held;
        }
      }
      low = down < slot ? up : low;
      high = slot < up ? down : high;
    }
  }
}
