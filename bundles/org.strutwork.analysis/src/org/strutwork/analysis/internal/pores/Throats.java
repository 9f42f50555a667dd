package org.strutwork.analysis.internal.pores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Finds the largest ball that passes through a window. Voxels open in the order of the balls that
 * they take, the largest first, until one joined set of them leads far enough.
 */
final class Throats {

  /** A voxel that takes this share of the usual pore's ball is in a pore, and not in a corner. */
  private static final double NEARLY = 0.8;

  /** In so many cells a ball can travel the length of one, and stay inside. */
  private static final double ROOMY = 1.85;

  private final PoreWindow window;

  /** For each open voxel the next towards its set's root; for a root, -2 less its set's number. */
  private final int[] parents;

  /** For each set the least place along each axis, and then the greatest. */
  private final List<int[]> spans = new ArrayList<>();

  private Throats(PoreWindow window) {
    this.window = window;
    parents = new int[window.size()];
    Arrays.fill(parents, -1);
  }

  /** The ball's radius. All lengths count in steps. */
  static double of(PoreWindow window, Balls balls, double poreRadius, double pitch) {
    // A ball that stuck out of the room would roll along its surface, past the struts' cut ends.
    IntToDoubleFunction inside = at -> Math.min(balls.radii[at], balls.depths[at]);
    int[] pores = span(window, at -> inside.applyAsDouble(at) >= NEARLY * poreRadius);
    int[] axes =
        IntStream.range(0, 3)
            .filter(axis -> pores[3 + axis] - pores[axis] - 2 * poreRadius >= pitch)
            .toArray();
    if (axes.length > 0) {
      return new Throats(window)
          .open(
              inside,
              span -> {
                for (int axis : axes) {
                  if (span[axis] <= pores[axis] + poreRadius
                      && span[3 + axis] >= pores[3 + axis] - poreRadius) {
                    return true;
                  }
                }
                return false;
              });
    }
    // With so few cells a way through one must do, and in a single cell the ball has to stick out.
    int[] all = span(window, window::isPore);
    boolean roomy =
        IntStream.range(0, 3).anyMatch(axis -> all[3 + axis] - all[axis] >= ROOMY * pitch);
    return new Throats(window)
        .open(
            roomy ? inside : at -> balls.radii[at],
            span -> {
              for (int axis = 0; axis < 3; axis++) {
                if (span[3 + axis] - span[axis] >= Math.min(pitch, all[3 + axis] - all[axis])) {
                  return true;
                }
              }
              return false;
            });
  }

  private static int[] span(PoreWindow window, IntPredicate counts) {
    int[] span = {window.counts[0], window.counts[1], window.counts[2], -1, -1, -1};
    IntStream.range(0, window.size()).filter(counts).forEach(at -> widen(window, span, at));
    return span;
  }

  private static void widen(PoreWindow window, int[] span, int voxel) {
    for (int axis = 0; axis < 3; axis++) {
      int place = window.place(voxel, axis);
      span[axis] = Math.min(span[axis], place);
      span[3 + axis] = Math.max(span[3 + axis], place);
    }
  }

  private double open(IntToDoubleFunction radius, Predicate<int[]> isThrough) {
    for (int voxel :
        Balls.descending(IntStream.range(0, parents.length).filter(window::isPore), radius)) {
      int root = -1;
      for (int side = 0; side < 6; side++) {
        int other = window.beside(voxel, side / 2, side % 2 * 2 - 1);
        if (other >= 0 && parents[other] != -1) {
          root = root < 0 ? rootOf(other) : join(root, rootOf(other));
        }
      }
      if (root < 0) {
        root = voxel;
        parents[voxel] = -2 - spans.size();
        spans.add(new int[] {Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE, -1, -1, -1});
      } else {
        parents[voxel] = root;
      }
      widen(window, spanOf(root), voxel);
      if (isThrough.test(spanOf(root))) {
        return radius.applyAsDouble(voxel);
      }
    }
    return 0;
  }

  private int[] spanOf(int root) {
    return spans.get(-2 - parents[root]);
  }

  private int rootOf(int voxel) {
    int root = voxel;
    while (parents[root] >= 0) {
      root = parents[root];
    }
    for (int at = voxel; at != root; ) {
      int next = parents[at];
      parents[at] = root;
      at = next;
    }
    return root;
  }

  /** The older set stays, as it is usually the larger. */
  private int join(int one, int other) {
    if (one == other) {
      return one;
    }
    int kept = parents[one] > parents[other] ? one : other;
    int lost = one + other - kept;
    int[] span = spanOf(kept);
    int[] added = spanOf(lost);
    for (int axis = 0; axis < 3; axis++) {
      span[axis] = Math.min(span[axis], added[axis]);
      span[3 + axis] = Math.max(span[3 + axis], added[3 + axis]);
    }
    parents[lost] = kept;
    return kept;
  }
}
