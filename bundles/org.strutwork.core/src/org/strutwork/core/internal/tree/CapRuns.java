package org.strutwork.core.internal.tree;

import java.util.List;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.geometry.Box;

/**
 * The depth over which each body's cap rises by one threshold.
 *
 * <p>A cap no steeper than what it cuts is the smaller of the two on both sides of its surface.
 * Bodies that meet share the gentlest slope: the larger of a steep and a gentle cap has a kink at
 * their common face, which interpolation would move outwards.
 */
final class CapRuns {
  /** The slope of a usual strut's field at its surface, in thresholds per support radius. */
  private static final double STRUT_SLOPE = 10.0 / 3;

  private final List<Box> reaches;
  private final double[] runs;

  CapRuns(List<Body> bodies) {
    reaches = bodies.stream().map(Body::reach).toList();
    runs = bodies.stream().mapToDouble(CapRuns::alone).toArray();
  }

  double of(int body) {
    double run = runs[body];
    for (int other = 0; other < runs.length; other++) {
      if (runs[other] > run && reaches.get(other).intersects(reaches.get(body))) {
        run = runs[other];
      }
    }
    return run;
  }

  private static double alone(Body body) {
    double run = BodyRule.of(body).hasWalls() ? body.blend() : 0;
    for (SegmentSource struts : body.struts()) {
      run = Math.max(run, struts.typicalSupport() / STRUT_SLOPE);
    }
    return run;
  }
}
