package org.strutwork.core.internal.sizing;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.field.ExactField;

/** Converts between weights and the radius of the surface that they give. */
public final class Silhouette {
  private static final int SCAN_STEPS = 16;
  private static final int BISECTIONS = 28;

  private Silhouette() {}

  /** The field of an endless strut of weight 1, at a distance from its axis. */
  static double unitField(double support, double distance) {
    double q = Math.max(0, 1 - distance * distance / (support * support));
    return 16.0 / 15 * support * q * q * Math.sqrt(q);
  }

  /** The relative change of its radius for a relative change of the weight. */
  static double leverage(double support, double radius) {
    return (support * support / (radius * radius) - 1) / 5;
  }

  /** The radius of an endless strut of one weight; 0 if it never reaches the threshold. */
  static double ofWeight(double support, double weight, double threshold) {
    double onAxis = weight * unitField(support, 0);
    return onAxis <= threshold ? 0 : support * Math.sqrt(1 - Math.pow(threshold / onAxis, 0.4));
  }

  /** The radius at a share of a strut whose first and last stretch go on for ever. */
  static double within(
      List<Stretch> stretches, double length, double share, double threshold, double nodeBulge) {
    int index = 0;
    while (stretches.get(index).to() < share && index + 1 < stretches.size()) {
      index++;
    }
    Stretch own = stretches.get(index);
    double span = (own.to() - own.from()) * length;
    double along = (share - own.from()) * length;
    if (stretches.size() == 1 && own.weight().k2() == 0 && own.weight().k3() == 0) {
      return ofWeight(own.support(), own.weight().at(share), threshold);
    }
    double widest = 0;
    for (Stretch stretch : stretches) {
      widest = Math.max(widest, stretch.support());
    }
    return outermost(
        widest,
        threshold,
        across -> {
          double union = ExactField.endless(own.weight(), span, own.support(), along, across);
          return stretches.size() == 1
              ? union
              : union + nodeBulge * (extendedSum(stretches, length, share, across) - union);
        });
  }

  private static double extendedSum(
      List<Stretch> stretches, double length, double share, double across) {
    double sum = 0;
    for (int i = 0; i < stretches.size(); i++) {
      Stretch stretch = stretches.get(i);
      double span = (stretch.to() - stretch.from()) * length;
      double before = i == 0 ? stretch.support() : 0;
      double after = i == stretches.size() - 1 ? stretch.support() : 0;
      sum +=
          ExactField.convolution(
              stretch.weight().between(-before / span, 1 + after / span),
              before + span + after,
              stretch.support(),
              before + (share - stretch.from()) * length,
              across);
    }
    return sum;
  }

  /** The radius of collinear segments with nothing around them, at a share of their length. */
  public static double alone(
      List<Segment> segments, double share, double threshold, double nodeBulge) {
    Vec3 start = segments.get(0).start();
    Vec3 end = segments.get(segments.size() - 1).end();
    Vec3 axis = end.minus(start).normalized();
    Vec3 outwards =
        axis.cross(Math.abs(axis.x()) < 0.5 ? new Vec3(1, 0, 0) : new Vec3(0, 1, 0)).normalized();
    Vec3 foot = start.towards(end, share);
    double widest = segments.stream().mapToDouble(Segment::support).max().orElseThrow();
    return outermost(
        widest,
        threshold,
        across -> ExactField.at(segments, nodeBulge, foot.plus(outwards.times(across))));
  }

  /** Scans inwards, because a weight curve with a sharp peak can leave the axis itself empty. */
  private static double outermost(double support, double threshold, DoubleUnaryOperator field) {
    double step = support / SCAN_STEPS;
    for (int i = SCAN_STEPS - 1; i >= 0; i--) {
      double inside = i * step;
      if (field.applyAsDouble(inside) >= threshold) {
        for (int round = 0; round < BISECTIONS; round++) {
          step /= 2;
          inside += field.applyAsDouble(inside + step) >= threshold ? step : 0;
        }
        return inside;
      }
    }
    return 0;
  }
}
