package org.strutwork.slicer.internal.outline;

import org.strutwork.core.internal.io.DoubleList;

/** Chains the edges of an outline, whose ends agree to the last bit, into loops. */
final class EdgeChains {
  private static final double[] NO_LOOP = {};

  private final double[] edges;
  private final int start;
  private final boolean[] taken;

  /** A hash table of the edges by their starts: each one's number plus one, or 0. */
  private final int[] slots;

  EdgeChains(double[] edges, boolean reversed) {
    this.edges = edges;
    start = reversed ? 2 : 0;
    taken = new boolean[edges.length / 4];
    slots = new int[4 * Integer.highestOneBit(taken.length + 1)];
    for (int edge = 0; edge < taken.length; edge++) {
      list(edge);
    }
  }

  /**
   * x and y of the points of an edge's loop; none if it has been given already, or does not close.
   */
  double[] loopFrom(int first) {
    if (taken[first]) {
      return NO_LOOP;
    }
    DoubleList loop = new DoubleList();
    for (int edge = first; edge >= 0; edge = after(edge)) {
      taken[edge] = true;
      loop.add(edges[4 * edge + start]);
      loop.add(edges[4 * edge + start + 1]);
      if (leadsTo(edge, first)) {
        return loop.toArray();
      }
    }
    return NO_LOOP;
  }

  private void list(int edge) {
    taken[edge] = leadsTo(edge, edge);
    int slot = slotOf(4 * edge + start);
    while (slots[slot] != 0) {
      slot = slot + 1 & slots.length - 1;
    }
    slots[slot] = edge + 1;
  }

  private int after(int edge) {
    int slot = slotOf(4 * edge + 2 - start);
    while (slots[slot] != 0 && (taken[slots[slot] - 1] || !leadsTo(edge, slots[slot] - 1))) {
      slot = slot + 1 & slots.length - 1;
    }
    return slots[slot] - 1;
  }

  private boolean leadsTo(int edge, int next) {
    return edges[4 * edge + 2 - start] == edges[4 * next + start]
        && edges[4 * edge + 3 - start] == edges[4 * next + start + 1];
  }

  private int slotOf(int at) {
    long x = Double.doubleToRawLongBits(edges[at] + 0.0);
    long y = Double.doubleToRawLongBits(edges[at + 1] + 0.0);
    long mixed = (x ^ x >>> 32) * 0x9E3779B97F4A7C15L + (y ^ y >>> 32) * 0xC2B2AE3D27D4EB4FL;
    return (int) (mixed >>> 36) & slots.length - 1;
  }
}
