package org.strutwork.cli.internal.shard;

import java.util.Arrays;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;
import org.strutwork.slicer.SlicePlan;

/**
 * Estimates how much work each layer is, as the area of field that must be evaluated in it. Every
 * shard makes the same estimate by itself, so it uses nothing random and nothing timed.
 */
final class LayerWork {
  /** Up to this many segments are all counted; of more, only a sample is. */
  private static final long COUNTED_IN_FULL = 200_000;

  private static final int PROBES = 1024;
  private static final int SEGMENTS_A_PROBE = 8;

  /** A sampled segment stands for this share of the height, above it and below. */
  private static final double SMOOTHING = 1.0 / 32;

  /** Irrational steps that spread the probes evenly over x and y: the R2 sequence. */
  private static final double STEP_X = 0.7548776662466927;

  private static final double STEP_Y = 0.5698402909980532;

  private static final int OUTLINES = 64;

  /** The width in pixels of a band of field that costs as much as following a part's outline. */
  private static final double OUTLINE_WIDTH = 16;

  /** What an empty pixel costs, against one that a strut reaches. */
  private static final double EMPTY_COST = 0.02;

  private final SlicePlan plan;

  /** How the work of each layer differs from that of the one below. */
  private final double[] steps;

  private LayerWork(SlicePlan plan) {
    this.plan = plan;
    this.steps = new double[plan.layerCount() + 1];
  }

  static double[] of(SlicePlan plan) {
    LayerWork estimate = new LayerWork(plan);
    for (Body body : plan.solid().bodies()) {
      body.struts().forEach(estimate::addStruts);
      body.part().ifPresent(estimate::addOutlines);
    }
    double pixel = plan.settings().pixelSize();
    double[] work = Arrays.copyOf(estimate.steps, plan.layerCount());
    work[0] += EMPTY_COST * plan.columns() * plan.rows() * pixel * pixel;
    for (int layer = 1; layer < work.length; layer++) {
      work[layer] += work[layer - 1];
    }
    return work;
  }

  private void addStruts(SegmentSource source) {
    Box reach = source.reach();
    if (source.estimatedCount() <= COUNTED_IN_FULL) {
      source.collect(reach, segment -> add(segment, 1, 0));
      return;
    }
    Vec3 size = reach.size();
    double share = (double) SEGMENTS_A_PROBE / source.estimatedCount();
    Vec3 half = size.times(StrictMath.cbrt(share) / 2);
    for (int i = 0; i < PROBES; i++) {
      Vec3 centre =
          reach
              .min()
              .plus(
                  new Vec3(
                      size.x() * ((0.5 + i * STEP_X) % 1),
                      size.y() * ((0.5 + i * STEP_Y) % 1),
                      size.z() * (i + 0.5) / PROBES));
      Box probe = new Box(centre.minus(half), centre.plus(half));
      source.collect(
          probe,
          segment -> {
            if (probe.contains(segment.start().towards(segment.end(), 0.5))) {
              add(segment, 1 / (share * PROBES), size.z() * SMOOTHING);
            }
          });
    }
  }

  private void add(Segment segment, double copies, double blur) {
    Box reach = segment.reach();
    double support = segment.support();
    double volume = copies * Math.PI * support * support * (segment.length() + support);
    spread(reach.min().z() - blur, reach.max().z() + blur, volume / (reach.size().z() + 2 * blur));
  }

  private void addOutlines(Shape part) {
    double band = (plan.top() - plan.bottom()) / OUTLINES;
    for (int i = 0; i < OUTLINES; i++) {
      double[] edges = part.outline(plan.bottom() + (i + 0.5) * band).exposed();
      double length = 0;
      for (int at = 0; at < edges.length; at += 4) {
        length += StrictMath.hypot(edges[at + 2] - edges[at], edges[at + 3] - edges[at + 1]);
      }
      spread(
          plan.bottom() + i * band,
          plan.bottom() + (i + 1) * band,
          length * OUTLINE_WIDTH * plan.settings().pixelSize());
    }
  }

  private void spread(double from, double to, double area) {
    steps[layerAt(from)] += area;
    steps[layerAt(to)] -= area;
  }

  private int layerAt(double z) {
    long layer = Math.round((z - plan.bottom()) / plan.settings().layerHeight());
    return (int) Math.max(0, Math.min(plan.layerCount(), layer));
  }
}
