package org.strutwork.core.internal.gradation;

import java.util.Arrays;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.skeleton.ScalarSamples;

/**
 * Samples in nested groups. Seen from afar a group is one sample, its mean value at its centroid,
 * as in Barnes and Hut's method for gravity. That sample lies on any linear field that its members
 * lie on, and it makes the work of a search independent of how densely they crowd.
 */
final class SampleTree {
  private static final int LEAF = 8;

  /** Samples this close, as a share of the extent of all, are repeats of one. */
  private static final double SAME_PLACE = 1e-9;

  /** A leaf with a pair this close, as a share of its size, is split until they are a group. */
  private static final double CROWDED = 1.0 / 32;

  // A sample is x, y, z and a value. A group starts with its mean sample, which these follow.
  private static final int SAMPLE = 4;
  private static final int LOW = 4;
  private static final int HIGH = 7;
  private static final int SIZE = 10;
  private static final int GROUP = 11;

  /** Looks at the samples from a point. */
  abstract static class Viewer {
    final double x;
    final double y;
    final double z;
    private final double apart;
    private final double merged;

    /** A group fades into one sample between two distances, given in its own diagonals. */
    Viewer(Vec3 point, double apart, double merged) {
      x = point.x();
      y = point.y();
      z = point.z();
      this.apart = apart;
      this.merged = merged;
    }

    /** Whether samples this far off, which count for this share, could matter. */
    abstract boolean wants(double squaredDistance, double share);

    /** Takes a sample by its offset from the point. One that is fading has a share under 1. */
    abstract void see(double dx, double dy, double dz, double value, double share);
  }

  private final double[] samples;
  private double[] groups = new double[GROUP];

  /** For each group: its first sample, the end of its samples, and its first half, or 0. */
  private int[] links = new int[3];

  private int groupCount = 1;

  SampleTree(ScalarSamples given) {
    samples = new double[SAMPLE * given.count()];
    for (int i = 0; i < given.count(); i++) {
      for (int axis = 0; axis < 3; axis++) {
        samples[SAMPLE * i + axis] = given.coordinate(i, axis);
      }
      samples[SAMPLE * i + 3] = given.value(i);
    }
    build(0, 0, samples.length, SAME_PLACE * given.bounds().diagonal());
  }

  /** Halves a group in space and not by count, so that clusters and layers come apart whole. */
  private void build(int group, int from, int to, double least) {
    int at = GROUP * group;
    summarise(at, from, to);
    links[3 * group] = from;
    links[3 * group + 1] = to;
    double size = groups[at + SIZE];
    if (size <= least) {
      groups[at + SIZE] = 0;
      return;
    }
    if (to - from <= SAMPLE * LEAF && !hasPairWithin(from, to, CROWDED * size)) {
      return;
    }
    int axis = extent(at, 0) >= extent(at, 1) ? 0 : 1;
    axis = extent(at, axis) >= extent(at, 2) ? axis : 2;
    int middle = partition(from, to, axis, groups[at + LOW + axis] + extent(at, axis) / 2);
    if (middle > from && middle < to) {
      int first = addPair();
      links[3 * group + 2] = first;
      build(first, from, middle, least);
      build(first + 1, middle, to, least);
    }
  }

  private void summarise(int at, int from, int to) {
    for (int axis = 0; axis < SAMPLE; axis++) {
      double first = samples[from + axis];
      double low = first;
      double high = first;
      double sum = 0;
      for (int i = from + axis; i < to; i += SAMPLE) {
        double value = samples[i];
        low = value < low ? value : low;
        high = value > high ? value : high;
        sum += value - first;
      }
      groups[at + axis] = first + sum * SAMPLE / (to - from);
      if (axis < 3) {
        groups[at + LOW + axis] = low;
        groups[at + HIGH + axis] = high;
      }
    }
    groups[at + SIZE] = Math.sqrt(square(extent(at, 0), extent(at, 1), extent(at, 2)));
  }

  private double extent(int at, int axis) {
    return groups[at + HIGH + axis] - groups[at + LOW + axis];
  }

  private boolean hasPairWithin(int from, int to, double distance) {
    double[] s = samples;
    for (int i = from; i < to; i += SAMPLE) {
      for (int j = from; j < i; j += SAMPLE) {
        if (square(s[i] - s[j], s[i + 1] - s[j + 1], s[i + 2] - s[j + 2]) < distance * distance) {
          return true;
        }
      }
    }
    return false;
  }

  /** Moves the samples below a coordinate to the front, and tells where the others start. */
  private int partition(int from, int to, int axis, double border) {
    int front = from;
    for (int i = from; i < to; i += SAMPLE) {
      if (samples[i + axis] < border) {
        for (int k = 0; k < SAMPLE; k++) {
          double moved = samples[i + k];
          samples[i + k] = samples[front + k];
          samples[front + k] = moved;
        }
        front += SAMPLE;
      }
    }
    return front;
  }

  private int addPair() {
    groupCount += 2;
    if (3 * groupCount > links.length) {
      int room = groupCount + groupCount / 2;
      links = Arrays.copyOf(links, 3 * room);
      groups = Arrays.copyOf(groups, GROUP * room);
    }
    return groupCount - 2;
  }

  /** Shows a viewer what it wants, nearer groups first. Shares vary continuously with its point. */
  void show(Viewer viewer) {
    show(0, 1, viewer);
  }

  private void show(int group, double share, Viewer viewer) {
    int at = GROUP * group;
    double dx = groups[at] - viewer.x;
    double dy = groups[at + 1] - viewer.y;
    double dz = groups[at + 2] - viewer.z;
    double size = groups[at + SIZE];
    double square = square(dx, dy, dz);
    double left = share;
    if (square >= viewer.apart * viewer.apart * size * size) {
      double whole =
          square >= viewer.merged * viewer.merged * size * size
              ? 1
              : (Math.sqrt(square) / size - viewer.apart) / (viewer.merged - viewer.apart);
      viewer.see(dx, dy, dz, groups[at + 3], share * whole);
      if (whole >= 1) {
        return;
      }
      left *= 1 - whole;
    }
    int first = links[3 * group + 2];
    if (first == 0) {
      showMembers(group, left, viewer);
      return;
    }
    double toFirst = squaredGap(GROUP * first, viewer);
    double toSecond = squaredGap(GROUP * (first + 1), viewer);
    boolean inOrder = toFirst <= toSecond;
    if (viewer.wants(inOrder ? toFirst : toSecond, left)) {
      show(inOrder ? first : first + 1, left, viewer);
      if (viewer.wants(inOrder ? toSecond : toFirst, left)) {
        show(inOrder ? first + 1 : first, left, viewer);
      }
    }
  }

  private void showMembers(int group, double share, Viewer viewer) {
    double[] s = samples;
    for (int i = links[3 * group]; i < links[3 * group + 1]; i += SAMPLE) {
      viewer.see(s[i] - viewer.x, s[i + 1] - viewer.y, s[i + 2] - viewer.z, s[i + 3], share);
    }
  }

  private double squaredGap(int at, Viewer viewer) {
    return square(gap(at, viewer.x), gap(at + 1, viewer.y), gap(at + 2, viewer.z));
  }

  private double gap(int at, double coordinate) {
    double below = groups[at + LOW] - coordinate;
    double above = coordinate - groups[at + HIGH];
    return below > 0 ? below : above > 0 ? above : 0;
  }

  static double square(double x, double y, double z) {
    return x * x + y * y + z * z;
  }
}
