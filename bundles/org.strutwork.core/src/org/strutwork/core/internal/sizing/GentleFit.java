package org.strutwork.core.internal.sizing;

import java.util.List;
import java.util.Optional;
import org.strutwork.core.field.Cubic;

/**
 * Meets a radius that varies gently with one segment, and without solving anything. Most struts of
 * a graded fill are like that.
 */
final class GentleFit {
  /** Where the parabola is checked. They are uneven, so that no wave is zero at all readings. */
  private static final double[] CHECKS = {0.22, 0.71};

  /** The most that curvature may add to the field, as it is allowed for only on average. */
  private static final double MOST_CURVATURE = 0.03;

  private GentleFit() {}

  /** The parabola through the weights of endless struts, if that is close enough. */
  static Optional<StrutForm> of(RadiusTarget target) {

    double start = target.radius().applyAsDouble(0);
    double middle = target.radius().applyAsDouble(0.5);
    double end = target.radius().applyAsDouble(1);
    double thickest = Math.max(middle, Math.max(start, end));
    if (target.length() > WantedRadii.LONGEST * middle
        || target.nodeBulge() > 0 && thickest > RadiusFit.EVEN * Math.min(start, end)) {
      return Optional.empty();
    }
    double support = FitMethod.WIDE.ratio * thickest;
    double first = weight(target, support, start);
    double rise = weight(target, support, end) - first;
    double bend = 4 * (first + rise / 2 - weight(target, support, middle));
    Cubic parabola = new Cubic(first, rise - bend, bend, 0);

    // The field is that of the weight plus a seventh of its curvature over the chord.
    double curvature = bend * (support * support - middle * middle) / (7 * square(target.length()));
    if (Math.abs(curvature) > MOST_CURVATURE * parabola.at(0.5)) {
      return Optional.empty();
    }
    double miss = 0;
    for (double share : CHECKS) {
      double radius = target.radius().applyAsDouble(share);
      double leverage = Silhouette.leverage(support, radius);
      miss =
          Math.max(
              miss,
              Math.abs((parabola.at(share) / weight(target, support, radius) - 1) * leverage));
      // A radius at the support has no leverage, and one beyond it no weight.
      if (!(miss <= RadiusFit.TOLERANCE / 2 && radius < 0.6 * support)) {
        return Optional.empty();
      }
    }
    Cubic weight = new Cubic(first - curvature, rise - bend, bend, 0);
    return Optional.of(
        new StrutForm(
            List.of(new Stretch(0, 1, support, weight)), target.radius(), miss, FitMethod.WIDE));
  }

  private static double weight(RadiusTarget target, double support, double radius) {
    return target.threshold() / Silhouette.unitField(support, radius);
  }

  private static double square(double value) {
    return value * value;
  }
}
