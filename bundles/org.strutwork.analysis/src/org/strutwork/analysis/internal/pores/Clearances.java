package org.strutwork.analysis.internal.pores;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;

/**
 * The distance, in steps, from each voxel of a window to an obstacle. The voxels beside it find
 * points on its surface, and every other voxel takes the nearest such point from its neighbours, as
 * in Danielsson's distance mapping.
 */
final class Clearances {

  private static final int ROUNDS = 2;

  /** Away from the medial surface, the distance grows by a whole step with each step. */
  private static final double LEAST_BEND = 0.15;

  /** The neighbours, and those beyond them: where a dozen struts tie, the nearest miss some. */
  private static final int[][] AROUND =
      IntStream.range(0, 54)
          .mapToObj(
              at -> {
                int reach = 1 + at / 27;
                return new int[] {
                  reach * (at % 3 - 1), reach * (at / 3 % 3 - 1), reach * (at / 9 % 3 - 1)
                };
              })
          .toArray(int[][]::new);

  private final PoreWindow window;
  private final int[] nearest;
  private final float[] squares;
  private float[] points = new float[3 * 1024];
  private int end;

  /** Where an obstacle begins, from 0 to 1, on the way from a free voxel to one that is not. */
  @FunctionalInterface
  interface Crossing {
    double between(int free, int blocked);
  }

  Clearances(PoreWindow window, IntPredicate isFree, Crossing crossing, Progress progress) {
    this.window = window;
    nearest = new int[window.size()];
    squares = new float[window.size()];
    Arrays.fill(nearest, -1);
    for (int at = 0; at < squares.length; at++) {
      squares[at] = isFree.test(at) ? Float.POSITIVE_INFINITY : 0;
    }
    for (int axis = 0; axis < 3; axis++) {
      findSurface(axis, isFree, crossing);
    }
    for (int sweep = 0; end > 0 && sweep < 6 * ROUNDS; sweep++) {
      progress.checkCancelled();
      sweep(sweep / 2 % 3, sweep % 2 == 0 ? 1 : -1);
    }
  }

  /** From a voxel's centre; infinite if the window has no obstacle. */
  double at(int voxel) {
    return Math.sqrt(squares[voxel]);
  }

  /** Whether a voxel is about as near to two obstacles. The largest balls are all centred there. */
  boolean isMedial(int voxel) {
    if (squares[voxel] == 0 || end == 0) {
      return false;
    }
    double own = at(voxel);
    for (int axis = 0; axis < 3; axis++) {
      int before = window.beside(voxel, axis, -1);
      int after = window.beside(voxel, axis, 1);
      if (before < 0 || after < 0 ? own > 1 : 2 * own - at(before) - at(after) > LEAST_BEND) {
        return true;
      }
    }
    return false;
  }

  /**
   * The greatest distance anywhere in a voxel. A pore's centre is the tip of a cone of distances,
   * so the value at the nearest voxel centre would be short by up to most of a step.
   */
  double greatestIn(int voxel) {
    float[] near = new float[3 * AROUND.length];
    int count = gather(voxel, near);
    double[] best = {0, 0, 0, 0};
    for (double stride = 1.0 / 3; stride > 0.1; stride /= 3) {
      double[] from = best.clone();
      for (int move = 0; move < 27; move++) {
        double x = from[0] + stride * (move % 3 - 1);
        double y = from[1] + stride * (move / 3 % 3 - 1);
        double z = from[2] + stride * (move / 9 - 1);
        double least = Double.MAX_VALUE;
        for (int i = 0; i < count && least > best[3]; i += 3) {
          least = Math.min(least, square(near[i] - x, near[i + 1] - y, near[i + 2] - z));
        }
        if (least > best[3]) {
          best = new double[] {x, y, z, least};
        }
      }
    }
    return Math.sqrt(best[3]);
  }

  /** The points that are nearest to a voxel and its neighbours, as seen from the voxel. */
  private int gather(int voxel, float[] near) {
    int x = window.place(voxel, 0);
    int y = window.place(voxel, 1);
    int z = window.place(voxel, 2);
    int count = 0;
    for (int[] offset : AROUND) {
      int point =
          nearest[within(x + offset[0], 0) + within(y + offset[1], 1) + within(z + offset[2], 2)];
      if (point >= 0) {
        near[count++] = points[point] - x;
        near[count++] = points[point + 1] - y;
        near[count++] = points[point + 2] - z;
      }
    }
    return count;
  }

  private int within(int place, int axis) {
    return Math.max(0, Math.min(window.counts[axis] - 1, place)) * window.strides[axis];
  }

  private void findSurface(int axis, IntPredicate isFree, Crossing crossing) {
    int stride = window.strides[axis];
    for (int at = 0; at + stride < squares.length; at++) {
      boolean free = isFree.test(at);
      if (free != isFree.test(at + stride) && window.beside(at, axis, 1) >= 0) {
        int own = free ? at : at + stride;
        double share = crossing.between(own, free ? at + stride : at);
        points = end == points.length ? Arrays.copyOf(points, 2 * end) : points;
        for (int along = 0; along < 3; along++) {
          points[end + along] = window.place(own, along);
        }
        points[end + axis] += (float) (free ? share : -share);
        if (share * share < squares[own]) {
          squares[own] = Math.max(Float.MIN_NORMAL, (float) (share * share));
          nearest[own] = end;
        }
        end += 3;
      }
    }
  }

  private void sweep(int axis, int direction) {
    int[] counts = window.counts;
    int back = direction * window.strides[axis];
    int edge = direction > 0 ? 0 : counts[axis] - 1;
    int at = direction > 0 ? 0 : squares.length - 1;
    for (int k = 0; k < counts[2]; k++) {
      int z = direction > 0 ? k : counts[2] - 1 - k;
      for (int j = 0; j < counts[1]; j++) {
        int y = direction > 0 ? j : counts[1] - 1 - j;
        for (int i = 0; i < counts[0]; i++, at += direction) {
          int x = direction > 0 ? i : counts[0] - 1 - i;
          int point = (axis == 0 ? x : axis == 1 ? y : z) == edge ? -1 : nearest[at - back];
          if (point >= 0) {
            float square =
                (float) square(points[point] - x, points[point + 1] - y, points[point + 2] - z);
            if (square < squares[at]) {
              squares[at] = square;
              nearest[at] = point;
            }
          }
        }
      }
    }
  }

  private static double square(double x, double y, double z) {
    return x * x + y * y + z * z;
  }
}
