package org.strutwork.core.internal.gradation;

import org.strutwork.core.geometry.Vec3;

/** The samples, or groups of them, that are nearest to a point. */
final class NearestSamples extends SampleTree.Viewer {
  private static final int COUNT = 14;

  // Among even samples none of the nearest are merged.
  private static final double APART = 2;
  private static final double MERGED = 3;

  /** The distance of a sample that the point lies on, as a share of the next one's. */
  private static final double TOUCHING = 1e-6;

  /** Squared distances, nearest first. A fading sample counts as farther off than it is. */
  private final double[] squares = new double[COUNT];

  private final int[] slots = new int[COUNT];
  private final double[] samples = new double[4 * COUNT];
  private int found;
  private double farthest = Double.POSITIVE_INFINITY;

  NearestSamples(Vec3 point) {
    super(point, APART, MERGED);
  }

  @Override
  boolean wants(double squaredDistance, double share) {
    return squaredDistance < farthest * share;
  }

  @Override
  void see(double dx, double dy, double dz, double value, double share) {
    double plain = SampleTree.square(dx, dy, dz);
    if (!(plain < farthest * share)) {
      return;
    }
    double square = plain / share;
    int slot = found < COUNT ? 4 * found++ : slots[COUNT - 1];
    int at = found - 1;
    for (; at > 0 && squares[at - 1] > square; at--) {
      squares[at] = squares[at - 1];
      slots[at] = slots[at - 1];
    }
    squares[at] = square;
    slots[at] = slot;
    samples[slot] = dx;
    samples[slot + 1] = dy;
    samples[slot + 2] = dz;
    samples[slot + 3] = value;
    farthest = found < COUNT ? farthest : squares[COUNT - 1];
  }

  /**
   * The plane through them, with Franke and Little's weights. These are infinite at a sample and
   * fade to nothing at the farthest, so that nothing jumps where the nearest ones change.
   */
  PlaneFit fit() {
    PlaneFit plane = new PlaneFit();
    double rim = (1 - TOUCHING) / Math.sqrt(farthest);
    double least =
        squares[found - 1] > 0 ? TOUCHING * Math.sqrt(squares[Math.min(1, found - 1)]) : 1;
    for (int i = 0; i < found; i++) {
      double closeness = 1 / Math.max(least, Math.sqrt(squares[i])) - rim;
      int at = slots[i];
      plane.add(
          samples[at], samples[at + 1], samples[at + 2], samples[at + 3], closeness * closeness);
    }
    return plane;
  }
}
