package org.strutwork.core.internal.sampling;

import java.util.List;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tree.FieldTree;
import org.strutwork.core.internal.tree.Shaping;

/** What every evaluator is underneath: a maker of samplers. */
public abstract class SamplingEvaluator implements FieldEvaluator {
  private static final int POINTS_AT_ONCE = 256;

  public abstract Sampler newSampler();

  /** About how many tiles a sampler should be given at once, if they are to be had. */
  public abstract int tilesAtOnce();

  /** The memory that all its samplers together may take, in bytes. */
  public abstract long room();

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
    FieldTree tree = FieldTree.of(solid, step, Shaping.NONE);
    Sampler sampler = newSampler();
    try {
      for (int first = 0; first < values.length; first += POINTS_AT_ONCE) {
        progress.checkCancelled();
        int end = Math.min(values.length, first + POINTS_AT_ONCE);
        sampler.samplePoints(tree, points.subList(first, end), step);
        Samples samples = sampler.read();
        for (int point = first; point < end; point++) {
          values[point] = samples.at(0, (point - first) * Grid.TILE);
        }
        progress.report(end, values.length);
      }
    } finally {
      sampler.release();
    }
    return values;
  }
}
