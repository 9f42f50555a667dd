package org.strutwork.core.internal.gradation;

import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.support.LeastSquares;
import org.strutwork.core.lattice.Range;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.core.skeleton.ScalarSamples;

/**
 * Interpolates scattered samples by moving least squares: a plane through the nearest ones. Their
 * weights are infinite at a sample and fade to nothing at the farthest, so the field passes through
 * every sample and has no step where the nearest ones change.
 */
public final class ScatteredField implements ScalarField {
  private static final int NEIGHBOURS = 14;

  /** Holds the plane level in directions where the samples say nothing, and far from them. */
  private static final double LEVELLING = 0.01;

  private final ScalarSamples samples;
  private final PointTree tree;
  private final Range range;

  public ScatteredField(ScalarSamples samples) {
    this.samples = samples;
    tree = new PointTree(samples);
    range = new Range(samples.minimum(), samples.maximum());
  }

  @Override
  public double at(Vec3 point) {
    int count = Math.min(NEIGHBOURS, samples.count());
    PointTree.Nearest nearest = tree.nearest(point, count);
    // Where there are no others to take their place, the farthest need not fade out.
    double reach =
        Math.sqrt(nearest.squares()[count - 1]) * (count == samples.count() ? 4 : 1 + 1e-6);
    if (reach == 0) {
      return samples.value(nearest.indices()[0]);
    }
    LeastSquares plane = new LeastSquares(4);
    double spread = 0;
    for (int i = 0; i < count; i++) {
      int sample = nearest.indices()[i];
      Vec3 offset = samples.point(sample).minus(point).times(1 / reach);
      double distance = Math.max(1e-6, offset.length());
      double weight = (1 - distance) * (1 - distance) / (distance * distance);
      plane.add(
          0, new double[] {1, offset.x(), offset.y(), offset.z()}, samples.value(sample), weight);
      spread += weight * distance * distance;
    }
    for (int slope = 1; slope <= 3; slope++) {
      plane.add(slope, new double[] {1}, 0, LEVELLING * spread);
    }
    return range.clamp(plane.solve()[0]);
  }
}
