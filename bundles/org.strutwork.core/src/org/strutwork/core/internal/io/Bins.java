package org.strutwork.core.internal.io;

/** Numbers sorted into bins. Those of bin i run from {@code starts[i]} to {@code starts[i + 1]}. */
public record Bins(int[] starts, int[] members) {
  /** Takes a bin and its member, then the next pair, and so on. A bin keeps its members' order. */
  public static Bins of(int count, IntList pairs) {
    int[] given = pairs.toArray();
    int[] starts = new int[count + 1];
    for (int i = 0; i < given.length; i += 2) {
      starts[given[i]]++;
    }
    for (int bin = 0; bin < count; bin++) {
      starts[bin + 1] += starts[bin];
    }
    int[] members = new int[given.length / 2];
    for (int i = given.length - 2; i >= 0; i -= 2) {
      members[--starts[given[i]]] = given[i + 1];
    }
    return new Bins(starts, members);
  }
}
