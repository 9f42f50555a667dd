package org.strutwork.core.internal.sampling;

import java.util.List;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Vec3;

/** What every evaluator is underneath: a maker of planes. */
public abstract class SamplingEvaluator implements FieldEvaluator {
  private static final int POINTS_AT_ONCE = 256;

  public abstract Plane newPlane(Grid grid);

  /** Goes through the kernels that slice, so that it shows what they compute. */
  @Override
  public final double[] probe(Solid solid, List<Vec3> points, Progress progress) {
    double[] values = new double[points.size()];
    double step =
        solid.bodies().stream()
            .flatMap(body -> body.struts().stream())
            .mapToDouble(SegmentSource::typicalSupport)
            .filter(support -> support > 0)
            .min()
            .orElse(1);
    Plane plane = newPlane(new Grid(0, 0, step, POINTS_AT_ONCE * Grid.TILE, 1));
    try {
      for (int first = 0; first < values.length; first += POINTS_AT_ONCE) {
        progress.checkCancelled();
        int end = Math.min(values.length, first + POINTS_AT_ONCE);
        plane.samplePoints(solid, points.subList(first, end));
        Samples samples = plane.read();
        for (int point = first; point < end; point++) {
          values[point] = samples.at((point - first) * Grid.TILE, 0);
        }
        progress.report(end, values.length);
      }
    } finally {
      plane.release();
    }
    return values;
  }
}
