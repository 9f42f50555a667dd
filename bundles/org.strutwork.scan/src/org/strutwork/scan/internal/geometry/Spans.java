package org.strutwork.scan.internal.geometry;

import java.util.Arrays;

/** A growing set of intervals on a line. */
public final class Spans {
  private double[] ends = new double[8];
  private int count;

  public int count() {
    return count;
  }

  public double from(int span) {
    return ends[2 * span];
  }

  public double to(int span) {
    return ends[2 * span + 1];
  }

  public void clear() {
    count = 0;
  }

  /** Adds an interval in any order. One that meets the last is united with it at once. */
  public void add(double from, double to) {
    int at = 2 * count;
    if (count > 0 && from <= ends[at - 1] && to >= ends[at - 2]) {
      if (from < ends[at - 2]) {
        ends[at - 2] = from;
      }
      if (to > ends[at - 1]) {
        ends[at - 1] = to;
      }
      return;
    }
    if (at == ends.length) {
      ends = Arrays.copyOf(ends, 2 * at);
    }
    ends[at] = from;
    ends[at + 1] = to;
    count++;
  }

  /** Sorts the intervals and unites those that meet, as the methods below need them. */
  Spans normalised() {
    if (count > 1) {
      // A union depends only on where intervals begin and end, not on which end is whose.
      double[] froms = new double[count];
      double[] tos = new double[count];
      for (int span = 0; span < count; span++) {
        froms[span] = from(span);
        tos[span] = to(span);
      }
      Arrays.sort(froms);
      Arrays.sort(tos);
      count = 0;
      for (int span = 0; span < froms.length; span++) {
        add(froms[span], tos[span]);
      }
    }
    return this;
  }

  /** The first interval that ends past a place, or the count. */
  int firstPast(double place) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (to(middle) > place) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** The next start or end of an interval past a place; infinite if there is none. */
  public double boundaryPast(double place) {
    int span = firstPast(place);
    return span == count ? Double.POSITIVE_INFINITY : from(span) > place ? from(span) : to(span);
  }

  public boolean contains(double place) {
    int span = firstPast(place);
    return span < count && from(span) <= place;
  }

  /** Adds the parts of an interval that this set leaves free to another set. */
  void gapsIn(double from, double to, Spans gaps) {
    double at = from;
    for (int span = firstPast(from); span < count && from(span) < to; span++) {
      if (from(span) > at) {
        gaps.add(at, from(span));
      }
      at = to(span);
    }
    if (at < to) {
      gaps.add(at, to);
    }
  }
}
