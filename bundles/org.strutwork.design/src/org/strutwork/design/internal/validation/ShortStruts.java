package org.strutwork.design.internal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.skeleton.Skeleton;

/** Picks out the struts of a skeleton that are short, even with all that they are joined to. */
final class ShortStruts {
  /** A neighbour carries a strut on if it is at least this thick, as a share of that strut. */
  private static final double COMPARABLE = 0.8;

  private final Skeleton skeleton;
  private final IntToDoubleFunction radius;

  /** The strut ends at each node, as chains. Strut n has the ends 2n + 1 and 2n + 2. */
  private int[] firstEnd = {};

  private int[] nextEnd = {};

  /** For each strut, the latest walk that reached it, counted from 1. */
  private int[] reachedBy = {};

  private int walks;

  ShortStruts(Skeleton skeleton, IntToDoubleFunction radius) {
    this.skeleton = skeleton;
    this.radius = radius;
  }

  /** The struts that fall short of a length, which each may choose for itself. */
  List<Integer> shorterThan(IntToDoubleFunction needed) {
    List<Integer> found = new ArrayList<>();

    for (int strut = 0; strut < skeleton.strutCount(); strut++) {
      if (isShort(strut, needed.applyAsDouble(strut))) {
        found.add(strut);
      }
    }
    return found;
  }

  double length(int strut) {
    return skeleton.start(strut).distanceTo(skeleton.end(strut));
  }

  /** Walks outwards from a strut until the length is made up, or nothing more is joined. */
  private boolean isShort(int strut, double needed) {
    double total = needed > 0 ? length(strut) : 0;
    if (total >= needed || total == 0) {
      return false;
    }
    if (nextEnd.length == 0) {
      chainEnds();
    }
    double least = COMPARABLE * radius.applyAsDouble(strut);
    IntList walk = new IntList();
    walk.add(strut);
    reachedBy[strut] = ++walks;
    for (int i = 0; i < 2 * walk.size() && total < needed; i++) {
      int end = firstEnd[node(walk.get(i / 2), i % 2)];
      for (; end > 0 && total < needed; end = nextEnd[end]) {
        int other = (end - 1) / 2;
        if (reachedBy[other] != walks && radius.applyAsDouble(other) >= least) {
          reachedBy[other] = walks;
          walk.add(other);
          total += length(other);
        }
      }
    }

    return total < needed;
  }

  private void chainEnds() {
    reachedBy = new int[skeleton.strutCount()];
    firstEnd = new int[skeleton.nodeCount()];
    nextEnd = new int[2 * skeleton.strutCount() + 1];
    for (int end = 1; end < nextEnd.length; end++) {
      int node = node((end - 1) / 2, (end - 1) % 2);
      nextEnd[end] = firstEnd[node];
      firstEnd[node] = end;
    }
  }

  private int node(int strut, int end) {
    return end == 0 ? skeleton.startNode(strut) : skeleton.endNode(strut);
  }
}
