package org.strutwork.core.internal.field;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.field.Cubic;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Bins;
import org.strutwork.core.internal.io.IntList;

/**
 * Some segments as plain numbers, sorted into the cubes of a grid that their fields reach. It has
 * no objects and only short methods, as most of its work is done before the JVM has warmed up.
 */
public final class SegmentGrid {
  // A segment is its start, its axis over its support, and these. Lengths count in its support.
  private static final int AXIS = 3;
  private static final int INVERSE_SUPPORT = 6;
  private static final int LENGTH = 7;

  /** The weight times the support, as a cubic in the distance from the start. */
  private static final int WEIGHT = 8;

  /** The stretch of the axis along which the union has material: endless where an end is round. */
  private static final int UNION = 12;

  private static final int STRIDE = 14;

  /** How far flat ends overlap, so that rounding leaves no gap between two segments of a strut. */
  private static final double OVERLAP = 1e-5;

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

  private @Nullable SegmentGrid more;

  /** A grid for questions about some number of points in a box. */
  public SegmentGrid(
      List<Segment> segments, Box box, int points, double threshold, double nodeBulge) {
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

  /** Counts another grid's material too, as far as this one's segments reach. */
  public void addMaterialOf(SegmentGrid other) {
    more = other;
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
    numbers[at + UNION] = segment.roundStart() ? Double.NEGATIVE_INFINITY : -OVERLAP;
    numbers[at + UNION + 1] = segment.roundEnd() ? Double.POSITIVE_INFINITY : length + OVERLAP;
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
  public double claimsTo(Vec3 point) {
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
    SegmentGrid other = more;
    return solid || other != null && claims > 0 && other.claimsTo(point) > 0 ? claims : 0;
  }

  /** The field at a point of the box. Its gradient goes into an array of three. */
  public double fieldAt(double x, double y, double z, double[] gradient) {
    int cube = (index(z, 2) * counts[1] + index(y, 1)) * counts[0] + index(x, 0);
    int[] members = cubes.members();
    double[] n = numbers;
    double sum = 0;
    double union = 0;
    int highest = -1;
    gradient[0] = 0;
    gradient[1] = 0;
    gradient[2] = 0;
    for (int i = cubes.starts()[cube], end = cubes.starts()[cube + 1]; i < end; i++) {
      int at = members[i];
      double dx = x - n[at];
      double dy = y - n[at + 1];
      double dz = z - n[at + 2];
      double along = dx * n[at + AXIS] + dy * n[at + AXIS + 1] + dz * n[at + AXIS + 2];
      double inverse = n[at + INVERSE_SUPPORT];
      double room = 1 + along * along - (dx * dx + dy * dy + dz * dz) * inverse * inverse;
      double foot = along < 0 ? 0 : along > n[at + LENGTH] ? n[at + LENGTH] : along;
      double q = room - (along - foot) * (along - foot);
      if (q <= 0) {
        continue;
      }
      if (nodeBulge > 0) {
        sum += convolve(at, dx, dy, dz, along, room, gradient);
      }
      if (nodeBulge < 1 && along >= n[at + UNION] && along <= n[at + UNION + 1]) {
        double own = endless(at, foot, q);
        highest = own > union ? at : highest;
        union = own > union ? own : union;
      }
    }
    if (highest >= 0) {
      addUnionGradient(highest, x - n[highest], y - n[highest + 1], z - n[highest + 2], gradient);
    }
    return (1 - nodeBulge) * union + nodeBulge * sum;
  }

  /** Returns a segment's term of the sum, and adds its share of the gradient. */
  private double convolve(
      int at, double dx, double dy, double dz, double along, double q, double[] gradient) {
    double half = Math.sqrt(q);
    double from = along < half ? 0 : along - half;
    double to = along + half < numbers[at + LENGTH] ? along + half : numbers[at + LENGTH];
    // As in docs/method.md, about the middle of the stretch, where the kernel is (p - 2 m u - u²)².
    double w = (to - from) / 2;
    double m = from + w - along;
    double p = q - m * m;
    double v = w * w;
    double c3 = numbers[at + WEIGHT + 3];
    double c2 = curvature(at, from + w);
    double c1 = slope(at, from + w);
    double c0 = weight(at, from + w);
    double zeroth = 2 * w * (c0 + v * c2 * (1.0 / 3));
    double first = 2 * w * v * (c1 * (1.0 / 3) + v * c3 * 0.2);
    double second = 2 * w * v * (c0 * (1.0 / 3) + v * c2 * 0.2);
    double third = 2 * w * v * v * (c1 * 0.2 + v * c3 * (1.0 / 7));
    double fourth = 2 * w * v * v * (c0 * 0.2 + v * c2 * (1.0 / 7));
    // The same moments of the weight times the kernel's root.
    double rootZeroth = p * zeroth - 2 * m * first - second;
    double rootFirst = p * first - 2 * m * second - third;
    double rootSecond = p * second - 2 * m * third - fourth;
    addGradient(
        at,
        dx,
        dy,
        dz,
        -4 * nodeBulge * rootZeroth,
        4 * nodeBulge * ((from + w) * rootZeroth + rootFirst),
        gradient);
    return p * rootZeroth - 2 * m * rootFirst - rootSecond;
  }

  private void addUnionGradient(int at, double dx, double dy, double dz, double[] gradient) {
    double[] n = numbers;
    double along = dx * n[at + AXIS] + dy * n[at + AXIS + 1] + dz * n[at + AXIS + 2];
    double foot = Math.max(0, Math.min(n[at + LENGTH], along));
    double q = Math.max(0, 1 - squaredDistance(at, n[at] + dx, n[at + 1] + dy, n[at + 2] + dz));
    double common = (1 - nodeBulge) * 16 / 15 * q * Math.sqrt(q);
    double outwards = -common * (5 * weight(at, foot) + curvature(at, foot) * q);
    double lengthwise =
        foot == along ? common * q * (slope(at, foot) + 3 * n[at + WEIGHT + 3] * q / 7) : 0;
    addGradient(at, dx, dy, dz, outwards, lengthwise - outwards * foot, gradient);
  }

  /** Adds so much of the way from a segment's start, and so much of its axis. */
  private void addGradient(
      int at, double dx, double dy, double dz, double ofWay, double ofAxis, double[] gradient) {
    double scaled = ofWay * numbers[at + INVERSE_SUPPORT] * numbers[at + INVERSE_SUPPORT];
    gradient[0] += scaled * dx + ofAxis * numbers[at + AXIS];
    gradient[1] += scaled * dy + ofAxis * numbers[at + AXIS + 1];
    gradient[2] += scaled * dz + ofAxis * numbers[at + AXIS + 2];
  }

  private double slope(int at, double s) {
    return numbers[at + WEIGHT + 1] + s * (numbers[at + WEIGHT + 2] + curvature(at, s));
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
    double k1 = slope(at, along);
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
