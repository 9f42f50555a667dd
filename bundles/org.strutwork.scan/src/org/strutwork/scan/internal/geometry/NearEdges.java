package org.strutwork.scan.internal.geometry;

import java.util.Arrays;

/** Room for the edges that a search finds, to be used again by one thread. */
public final class NearEdges {
  private int[] edges = new int[256];
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return edges[index];
  }

  void clear() {
    size = 0;
  }

  void add(int[] source, int from, int to) {
    if (size + to - from > edges.length) {
      edges = Arrays.copyOf(edges, 2 * (size + to - from));
    }
    for (int at = from; at < to; at++) {
      edges[size++] = source[at];
    }
  }
}
