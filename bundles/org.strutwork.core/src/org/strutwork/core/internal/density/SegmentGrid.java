package org.strutwork.core.internal.density;

import java.util.List;
import org.strutwork.core.field.Cubic;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.IntList;

/**
 * Some segments as plain numbers, sorted into the cubes of a grid that their fields reach. It has
 * no objects and only short methods, as most of its work is done before the JVM has warmed up.
 */
final class SegmentGrid {
  // A segment is its start, its axis over its support, and these. Lengths count in its support.
  private static final int AXIS = 3;
  private static final int INVERSE_SUPPORT = 6;
  private static final int LENGTH = 7;

  /** The weight times the support, as a cubic in the distance from the start. */
  private static final int WEIGHT = 8;

  /** The stretch of the axis along which the union has material: endless where an end is round. */
  private static final int UNION = 12;

  private static final int STRIDE = 14;

  private static final double POINTS_TO_REPAY = 8;
  private static final double FINEST = 0.35;

  private final double[] numbers;
  private final double threshold;
  private final double nodeBulge;
  private final double[] origin;
  private final double size;
  private final int[] counts = new int[3];
  private final Bins cubes;

  /** Whether a weight dips below zero, so that a sum can fall back under the threshold. */
  private boolean dips;

  /** A grid for questions about some number of points in a box. */
  SegmentGrid(List<Segment> segments, Box box, int points, double threshold, double nodeBulge) {
    this.threshold = threshold;
    this.nodeBulge = nodeBulge;
    origin = new double[] {box.min().x(), box.min().y(), box.min().z()};
    numbers = new double[STRIDE * segments.size()];
    double supports = 0;
    for (int i = 0; i < segments.size(); i++) {
      supports += store(segments.get(i), STRIDE * i);
    }
    // Smaller cubes hold fewer segments in vain, but only many points repay the sorting.
    double fineness =
        Math.max(FINEST, Math.min(1, Math.cbrt(POINTS_TO_REPAY * segments.size() / points)));
    size =
        fineness * Math.max(supports / segments.size(), Math.cbrt(box.volume() / segments.size()));
    for (int axis = 0; axis < 3; axis++) {
      counts[axis] = (int) (box.size().get(axis) / size) + 1;
    }
    IntList pairs = new IntList();
    for (int i = 0; i < segments.size(); i++) {
      findCubes(segments.get(i), STRIDE * i, pairs);
    }
    cubes = Bins.of(counts[0] * counts[1] * counts[2], pairs);
  }

  private double store(Segment segment, int at) {
    double support = segment.support();
    double length = segment.length() / support;
    for (int axis = 0; axis < 3; axis++) {
      double start = segment.start().get(axis);
      numbers[at + axis] = start;
      numbers[at + AXIS + axis] = (segment.end().get(axis) - start) / (length * support * support);
    }
    numbers[at + INVERSE_SUPPORT] = 1 / support;
    numbers[at + LENGTH] = length;
    Cubic weight = segment.weight();
    numbers[at + WEIGHT] = support * weight.k0();
    numbers[at + WEIGHT + 1] = support * weight.k1() / length;
    numbers[at + WEIGHT + 2] = support * weight.k2() / (length * length);
    numbers[at + WEIGHT + 3] = support * weight.k3() / (length * length * length);
    numbers[at + UNION] = segment.roundStart() ? Double.NEGATIVE_INFINITY : -1e-9 * length;
    numbers[at + UNION + 1] = segment.roundEnd() ? Double.POSITIVE_INFINITY : (1 + 1e-9) * length;
    dips |= weight.minimum() < 0;
    return support;
  }

  private void findCubes(Segment segment, int at, IntList pairs) {
    double range = 1 + size * Math.sqrt(0.75) / segment.support();
    int firstI = end(segment, 0, -1);
    int lastI = end(segment, 0, 1);
    int firstJ = end(segment, 1, -1);
    int lastJ = end(segment, 1, 1);
    for (int k = end(segment, 2, -1), lastK = end(segment, 2, 1); k <= lastK; k++) {
      for (int j = firstJ; j <= lastJ; j++) {
        for (int i = firstI; i <= lastI; i++) {
          if (squaredDistance(at, centre(i, 0), centre(j, 1), centre(k, 2)) < range * range) {
            pairs.add((k * counts[1] + j) * counts[0] + i);
            pairs.add(at);
          }
        }
      }
    }
  }

  /** The first cube, for a side of -1, or the last one that a segment's box meets on an axis. */
  private int end(Segment segment, int axis, int side) {
    double start = segment.start().get(axis);
    double end = segment.end().get(axis);
    return index((side * start > side * end ? start : end) + side * segment.support(), axis);
  }

  private double centre(int index, int axis) {
    return origin[axis] + (index + 0.5) * size;
  }

  private int index(double coordinate, int axis) {
    return Math.max(0, Math.min(counts[axis] - 1, (int) ((coordinate - origin[axis]) / size)));
  }

  /**
   * The sum of all segments' claims to a point, or 0 if there is no material. A claim is (1 - d²)³
   * at d supports from a segment.
   */
  double claimsTo(Vec3 point) {
    double x = point.x();
    double y = point.y();
    double z = point.z();
    int cube = (index(z, 2) * counts[1] + index(y, 1)) * counts[0] + index(x, 0);
    int[] members = cubes.members();
    double[] n = numbers;
    double claims = 0;
    double sum = 0;
    double union = 0;
    boolean solid = false;
    for (int i = cubes.starts()[cube], end = cubes.starts()[cube + 1]; i < end; i++) {
      int at = members[i];
      double dx = x - n[at];
      double dy = y - n[at + 1];
      double dz = z - n[at + 2];
      double along = dx * n[at + AXIS] + dy * n[at + AXIS + 1] + dz * n[at + AXIS + 2];
      double inverse = n[at + INVERSE_SUPPORT];
      double room = 1 + along * along - (dx * dx + dy * dy + dz * dz) * inverse * inverse;
      if (room <= 0) {
        continue;
      }
      double foot = along < 0 ? 0 : along > n[at + LENGTH] ? n[at + LENGTH] : along;
      double q = room - (along - foot) * (along - foot);
      if (q <= 0) {
        continue;
      }
      claims += q * q * q;
      if (!solid || dips) {
        sum += nodeBulge > 0 ? convolution(at, along, room) : 0;
        if (nodeBulge < 1 && along >= n[at + UNION] && along <= n[at + UNION + 1]) {
          union = Math.max(union, endless(at, foot, q));
        }
        solid = (1 - nodeBulge) * union + nodeBulge * sum >= threshold;
      }
    }
    return solid ? claims : 0;
  }

  /** The field of an endless strut, where q is 1 less the squared distance from its axis. */
  private double endless(int at, double along, double q) {
    return 16.0 / 15 * q * q * Math.sqrt(q) * (weight(at, along) + curvature(at, along) * q / 7);
  }

  /** The closed form of {@code ExactField}, with nothing left to divide. */
  private double convolution(int at, double along, double q) {
    double half = Math.sqrt(q);
    double ahead = numbers[at + LENGTH] - along;
    if (along >= half && ahead >= half) {
      return endless(at, along, q);
    }
    return antiderivative(at, along, q, ahead < half ? ahead : half)
        - antiderivative(at, along, q, along < half ? -along : -half);
  }

  private double antiderivative(int at, double along, double q, double u) {
    double k3 = numbers[at + WEIGHT + 3];
    double k2 = curvature(at, along);
    double k1 = numbers[at + WEIGHT + 1] + along * (numbers[at + WEIGHT + 2] + k2);
    double v = u * u;
    double odd =
        weight(at, along) * (q * q + v * (0.2 * v - 2.0 / 3 * q))
            + k2 * v * (1.0 / 3 * q * q + v * (1.0 / 7 * v - 0.4 * q));
    double even =
        k1 * (0.5 * q * q + v * (1.0 / 6 * v - 0.5 * q))
            + k3 * v * (0.25 * q * q + v * (0.125 * v - 1.0 / 3 * q));
    return u * odd + v * even;
  }

  private double weight(int at, double s) {
    double[] n = numbers;
    return n[at + WEIGHT]
        + s * (n[at + WEIGHT + 1] + s * (n[at + WEIGHT + 2] + s * n[at + WEIGHT + 3]));
  }

  private double curvature(int at, double s) {
    return numbers[at + WEIGHT + 2] + 3 * s * numbers[at + WEIGHT + 3];
  }

  private double squaredDistance(int at, double x, double y, double z) {
    double[] n = numbers;
    double dx = x - n[at];
    double dy = y - n[at + 1];
    double dz = z - n[at + 2];
    double along = dx * n[at + AXIS] + dy * n[at + AXIS + 1] + dz * n[at + AXIS + 2];
    double foot = along < 0 ? 0 : along > n[at + LENGTH] ? n[at + LENGTH] : along;
    double inverse = n[at + INVERSE_SUPPORT];
    return (dx * dx + dy * dy + dz * dz) * inverse * inverse + foot * (foot - 2 * along);
  }
}
