package org.strutwork.analysis.internal.printability;

import java.util.List;

/** Set operations on {@link Runs}. They cost by the length of outlines, not by area. */
final class Morphology {
  private Morphology() {}

  static Runs union(Runs a, Runs b) {
    return b.count() == 0 ? a : a.count() == 0 ? b : union(a, b, 0, 0);
  }

  /** With the second moved by some rows, and widened by some columns on either side. */
  private static Runs union(Runs a, Runs b, int shift, int widening) {
    RunBuilder both = new RunBuilder(a.rows(), Math.max(a.count(), b.count()) * 5 / 4);
    for (int row = 0; row < a.rows(); row++) {
      int i = a.first(row);
      int end = a.first(row + 1);
      int other = row + shift;
      if (other >= 0 && other < b.rows()) {
        for (int j = b.first(other), last = b.first(other + 1); j < last; j++) {
          int from = b.from(j) - widening;
          for (; i < end && a.from(i) < from; i++) {
            both.add(a.from(i), a.to(i));
          }
          both.add(from, b.to(j) + widening);
        }
      }
      for (; i < end; i++) {
        both.add(a.from(i), a.to(i));
      }
      both.endRow();
    }
    return both.build();
  }

  static Runs minus(Runs a, Runs b) {
    RunBuilder rest = new RunBuilder(a.rows(), a.count() / 4);
    for (int row = 0; row < a.rows(); row++) {
      int j = b.first(row);
      int last = b.first(row + 1);
      for (int i = a.first(row); i < a.first(row + 1); i++) {
        int start = a.from(i);
        for (; j < last && b.to(j) <= a.to(i); j++) {
          if (b.from(j) > start) {
            rest.add(start, b.from(j));
          }
          start = Math.max(start, b.to(j));
        }
        int end = j < last ? Math.min(a.to(i), b.from(j)) : a.to(i);
        if (start < end) {
          rest.add(start, end);
        }
      }
      rest.endRow();
    }
    return rest.build();
  }

  /**
   * All pixels that a brush covers from any of the given ones.
   *
   * @param halfWidths of the brush's rows, from its middle one outwards
   */
  static Runs dilated(Runs runs, List<Integer> halfWidths) {
    if (runs.count() == 0) {
      return runs;
    }
    Runs grown = union(Runs.empty(runs.rows()), runs, 0, halfWidths.get(0));
    for (int shift = 1; shift < halfWidths.size(); shift++) {
      grown = union(grown, runs, shift, halfWidths.get(shift));
      grown = union(grown, runs, -shift, halfWidths.get(shift));
    }
    return grown;
  }

  /** The squares of {@code factor} pixels a side that hold any of the given ones. */
  static Runs coarsened(Runs runs, int factor) {
    if (factor == 1) {
      return runs;
    }
    int rows = (runs.rows() + factor - 1) / factor;
    Runs all = Runs.empty(rows);
    for (int within = 0; within < factor; within++) {
      RunBuilder some = new RunBuilder(rows, runs.count() / factor);
      for (int row = within; row < rows * factor; row += factor) {
        int end = row < runs.rows() ? runs.first(row + 1) : 0;
        for (int run = row < runs.rows() ? runs.first(row) : 0; run < end; run++) {
          some.add(
              Math.floorDiv(runs.from(run), factor), Math.floorDiv(runs.to(run) - 1, factor) + 1);
        }
        some.endRow();
      }
      all = union(all, some.build());
    }
    return all;
  }
}
