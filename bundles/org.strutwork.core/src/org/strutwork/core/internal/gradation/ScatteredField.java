package org.strutwork.core.internal.gradation;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.Range;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.core.skeleton.ScalarSamples;

/**
 * Interpolates scattered samples by moving least squares: a plane through the nearest ones. In a
 * direction of which they say nothing, as across layers or a shell, it takes the slope of the wider
 * surroundings, and failing that the slope of all samples. Each of the three is exact for a linear
 * field, and so the result is.
 */
public final class ScatteredField implements ScalarField {
  private static final double NEAR_DAMPING = 0.01;

  /** The damping of the slope of all samples: from a linear field to one with no trend at all. */
  private static final Range TREND_DAMPING = new Range(1e-13, 0.01);

  /** The wider surroundings are asked once this share of the way to the nearest is not covered. */
  private static final double DOUBT = 0.025;

  /** The field holds its value beyond this margin around the samples, as a share of their size. */
  private static final double MARGIN = 0.1;

  private final SampleTree tree;
  private final Range range;
  private final Box domain;
  private final Vec3 trend;

  public ScatteredField(ScalarSamples samples) {
    tree = new SampleTree(samples);
    range = new Range(samples.minimum(), samples.maximum());
    Box bounds = samples.bounds();
    domain = bounds.grown(MARGIN * bounds.diagonal());
    trend = trendOf(samples);
  }

  /**
   * Damped by what a plane leaves unexplained, so that the rounding of a flat sheet's coordinates
   * is not taken for a steep slope across it.
   */
  private static Vec3 trendOf(ScalarSamples samples) {
    Vec3 origin = samples.point(0);
    PlaneFit plane = new PlaneFit();
    for (int i = 0; i < samples.count(); i++) {
      Vec3 offset = samples.point(i).minus(origin);
      plane.add(offset.x(), offset.y(), offset.z(), samples.value(i) - samples.value(0), 1);
    }
    Vec3 slope = plane.slope(TREND_DAMPING.low(), Vec3.ZERO);
    Vec3 centroid = origin.plus(plane.centroid());
    double variance = Double.MIN_NORMAL;
    double unexplained = 0;
    for (int i = 0; i < samples.count(); i++) {
      double deviation = samples.value(i) - samples.value(0) - plane.mean();
      double miss = deviation - slope.dot(samples.point(i).minus(centroid));
      variance += deviation * deviation;
      unexplained += miss * miss;
    }
    return plane.slope(
        TREND_DAMPING.clamp(TREND_DAMPING.high() * unexplained / variance), Vec3.ZERO);
  }

  @Override
  public double at(Vec3 point) {
    Vec3 place = point.max(domain.min()).min(domain.max());
    if (Double.isNaN(place.x() + place.y() + place.z())) {
      return Double.NaN;
    }
    NearestSamples nearest = new NearestSamples(place);
    tree.show(nearest);
    PlaneFit plane = nearest.fit();
    double value = plane.mean() - plane.slope(NEAR_DAMPING, trend).dot(plane.centroid());
    Vec3 leverage = plane.leverage(NEAR_DAMPING);
    double doubt = leverage.length() / (DOUBT * Math.sqrt(plane.spread())) - 1;
    if (doubt > 0) {
      WideView wide = new WideView(place, plane, trend, leverage);
      tree.show(wide);
      value += Math.min(1, doubt) * wide.rise();
    }
    return range.clamp(value);
  }
}
