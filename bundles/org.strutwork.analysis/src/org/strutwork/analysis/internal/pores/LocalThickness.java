package org.strutwork.analysis.internal.pores;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.Survey;

/**
 * The size of the largest empty ball that holds a point, at points spread over the pores: the local
 * thickness of Hildebrand and Rüegsegger.
 */
final class LocalThickness {

  private static final int POINTS = 1500;
  private static final int TRIES = 400_000;

  /**
   * A ball's centre lies at least this share of its radius under an open surface. Further out it
   * would grow into the space of the struts that were cut away. A cubic cell's ball just passes.
   */
  private static final double LEAST_DEPTH = 0.7;

  /**
   * In a room so thin that fewer points than this share have such a ball, its depth sets the size.
   */
  private static final double LEAST_WHOLE = 0.05;

  private final PoreWindow window;
  private final Balls balls;

  /** The place and the radius of each medial ball, the largest first. */
  private final float[] sorted;

  private final int[] order;

  private LocalThickness(PoreWindow window, Balls balls) {
    this.window = window;
    this.balls = balls;
    order = Balls.descending(Arrays.stream(balls.medial), at -> balls.radii[at]);
    sorted = new float[4 * order.length];
    for (int i = 0; i < order.length; i++) {
      for (int axis = 0; axis < 3; axis++) {
        sorted[4 * i + axis] = window.place(order[i], axis);
      }
      sorted[4 * i + 3] = balls.radii[order[i]];
    }
  }

  /**
   * Radii in steps, in rising order; none if the window has no pores.
   *
   * @param margin how many steps along the window's faces do not count
   */
  static double[] of(PoreWindow window, Balls balls, double margin) {
    LocalThickness thickness = new LocalThickness(window, balls);
    return thickness.at(thickness.points(margin));
  }

  private int[] points(double depth) {
    Box voxels = new Box(Vec3.ZERO, new Vec3(window.counts[0], window.counts[1], window.counts[2]));
    return IntStream.range(0, TRIES)
        .mapToObj(index -> Survey.spread(voxels, index))
        .mapToInt(
            at ->
                (int) at.x() + (int) at.y() * window.strides[1] + (int) at.z() * window.strides[2])
        .filter(at -> window.isPore(at) && balls.depths[at] >= depth)
        .limit(POINTS)
        .toArray();
  }

  /** A ball that sticks far out of the room says nothing of its pore. */
  private double[] at(int[] points) {
    int[] centres = Arrays.stream(points).parallel().map(this::largestHolding).toArray();
    int[] whole =
        Arrays.stream(centres)
            .filter(at -> balls.depths[at] >= LEAST_DEPTH * balls.radii[at])
            .toArray();
    if (whole.length >= LEAST_WHOLE * centres.length) {
      return Arrays.stream(whole).mapToDouble(at -> balls.radii[at]).sorted().toArray();
    }
    double deepest = Arrays.stream(points).mapToDouble(at -> balls.depths[at]).max().orElse(0);
    return Arrays.stream(centres)
        .mapToDouble(at -> Math.min(balls.radii[at], deepest))
        .sorted()
        .toArray();
  }

  /** The voxel at the ball's centre. */
  private int largestHolding(int voxel) {
    float x = window.place(voxel, 0);
    float y = window.place(voxel, 1);
    float z = window.place(voxel, 2);
    double own = balls.radii[voxel];
    for (int i = 0; i < sorted.length && sorted[i + 3] > own; i += 4) {
      float dx = sorted[i] - x;
      float dy = sorted[i + 1] - y;
      float dz = sorted[i + 2] - z;
      if (dx * dx + dy * dy + dz * dz <= sorted[i + 3] * sorted[i + 3]) {
        return order[i / 4];
      }
    }
    return voxel;
  }
}
