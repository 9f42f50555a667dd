package org.strutwork.core.internal.tiles;

import java.util.Arrays;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Cubic;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/** Segments in primitive arrays, with lengths in units of each one's support radius. */
public final class PackedSegments {
  static final int DIRECTION = 0;
  static final int LENGTH = 3;
  static final int SUPPORT = 4;

  /** The weight's four coefficients, by distance from the start, times the support radius. */
  static final int WEIGHT = 5;

  /** From where to where along its line the segment counts towards the union. */
  static final int UNION_FROM = 9;

  static final int UNION_TO = 10;
  static final int STRIDE = 11;

  /** Longer segments are split, as a float along them would be too coarse at their far end. */
  private static final double LONGEST = 32;

  /** How far flat ends overlap, so that rounding leaves no gap between two segments of a strut. */
  private static final double OVERLAP = 1e-4;

  private static final int BETWEEN_CHECKS = 1024;

  int count;
  double[] starts = new double[3 * 16];
  float[] shapes = new float[STRIDE * 16];

  /** The lowest and highest z that each one reaches. */
  float[] heights = new float[2 * 16];

  private final Box region;
  private final Progress progress;
  private int offered;

  public PackedSegments(Box region, Progress progress) {
    this.progress = progress;
    this.region = region;
  }

  public void add(Segment segment) {
    if (++offered % BETWEEN_CHECKS == 0) {
      progress.checkCancelled();
    }
    double length = segment.length() / segment.support();
    if (length <= LONGEST) {
      addPiece(segment, length);
      return;
    }
    double pieces = Math.ceil(length / LONGEST);
    for (int piece = 0; piece < pieces; piece++) {
      addPiece(segment.between(piece / pieces, (piece + 1) / pieces), length / pieces);
    }
  }

  /** A fitted constant comes with specks of rounding, which would keep it off the quicker path. */
  private static Cubic evened(Cubic weight) {
    double varying = Math.abs(weight.k1()) + Math.abs(weight.k2()) + Math.abs(weight.k3());
    return varying < 1e-8 * Math.abs(weight.k0()) ? Cubic.constant(weight.k0()) : weight;
  }

  private void addPiece(Segment segment, double length) {
    Box reach = segment.reach();
    if (!(length > 0) || !reach.intersects(region)) {
      return;
    }
    if (2 * count == heights.length) {
      int capacity = count + count / 2;
      starts = Arrays.copyOf(starts, 3 * capacity);
      shapes = Arrays.copyOf(shapes, STRIDE * capacity);
      heights = Arrays.copyOf(heights, 2 * capacity);
    }
    double support = segment.support();
    int at = STRIDE * count;
    for (int axis = 0; axis < 3; axis++) {
      double start = segment.start().get(axis);
      starts[3 * count + axis] = start;
      shapes[at + DIRECTION + axis] =
          (float) ((segment.end().get(axis) - start) / (length * support));
    }
    Cubic weight = evened(segment.weight());
    shapes[at + LENGTH] = (float) length;
    shapes[at + SUPPORT] = (float) support;
    shapes[at + WEIGHT] = (float) (support * weight.k0());
    shapes[at + WEIGHT + 1] = (float) (support * weight.k1() / length);
    shapes[at + WEIGHT + 2] = (float) (support * weight.k2() / (length * length));
    shapes[at + WEIGHT + 3] = (float) (support * weight.k3() / (length * length * length));
    shapes[at + UNION_FROM] = (float) -(segment.roundStart() ? 1 : OVERLAP);
    shapes[at + UNION_TO] = (float) (length + (segment.roundEnd() ? 1 : OVERLAP));
    heights[2 * count] = Math.nextDown((float) reach.min().z());
    heights[2 * count + 1] = Math.nextUp((float) reach.max().z());
    count++;
  }

  public int count() {
    return count;
  }

  /** The least, for a side of -1, or the greatest x or y that a segment's field reaches. */
  public double end(int segment, int axis, int side) {
    int at = STRIDE * segment;
    double run = side * shapes[at + DIRECTION + axis] * shapes[at + LENGTH];
    return starts[3 * segment + axis] + side * shapes[at + SUPPORT] * (1 + (run > 0 ? run : 0));
  }

  /** A segment again, as far as floats have kept it. */
  public Segment get(int segment) {
    int at = STRIDE * segment;
    double support = shapes[at + SUPPORT];
    double length = shapes[at + LENGTH];
    Vec3 start = new Vec3(starts[3 * segment], starts[3 * segment + 1], starts[3 * segment + 2]);
    Vec3 direction =
        new Vec3(shapes[at + DIRECTION], shapes[at + DIRECTION + 1], shapes[at + DIRECTION + 2]);
    Cubic weight =
        new Cubic(
            shapes[at + WEIGHT] / support,
            shapes[at + WEIGHT + 1] * length / support,
            shapes[at + WEIGHT + 2] * length * length / support,
            shapes[at + WEIGHT + 3] * length * length * length / support);
    return new Segment(
        start,
        start.plus(direction.times(length * support)),
        support,
        weight,
        shapes[at + UNION_FROM] <= -1,
        shapes[at + UNION_TO] > length + 0.5);
  }
}
