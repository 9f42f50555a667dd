package org.strutwork.design.internal.shard;

import java.util.Arrays;
import java.util.List;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.tree.BodyRule;
import org.strutwork.core.internal.tree.FieldShape;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.CompiledLattice;
import org.strutwork.model.Fill;
import org.strutwork.slicer.SlicePlan;

/**
 * Estimates how much work each layer is, as the area of field that must be evaluated in it. Every
 * shard makes the same estimate by itself, so it uses nothing random and nothing timed.
 */
final class LayerWork {
  /** A fill with more segments is judged by its part's cross-sections, without making any. */
  private static final long COUNTED_IN_FULL = 50_000;

  /** The volume that a usual segment's field reaches, in support radii cubed. */
  private static final double USUAL_REACH = 20;

  private static final int BANDS = 128;

  /** The width in pixels of a strip of field that costs as much as following a part's outline. */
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

  static double[] of(SlicePlan plan, List<CompiledLattice> lattices) {
    double pixel = plan.settings().pixelSize();
    LayerWork estimate = new LayerWork(plan);
    lattices.forEach(estimate::addLattice);
    for (Body body : plan.solid().bodies()) {
      int sheets = BodyRule.of(body).solid(FieldShape.Kind.SHEET).size();
      body.part().ifPresent(part -> estimate.addSections(part, sheets, OUTLINE_WIDTH * pixel));
    }
    double[] work = Arrays.copyOf(estimate.steps, plan.layerCount());
    work[0] += EMPTY_COST * plan.columns() * plan.rows() * pixel * pixel;
    for (int layer = 1; layer < work.length; layer++) {
      work[layer] += work[layer - 1];
    }
    return work;
  }

  private void addLattice(CompiledLattice lattice) {
    SegmentSource source = lattice.source();
    if (source.estimatedCount() > COUNTED_IN_FULL && lattice.element() instanceof Fill) {
      Shape part = lattice.part().orElseThrow();
      double reached =
          source.estimatedCount() * USUAL_REACH * StrictMath.pow(source.typicalSupport(), 3);
      addSections(part, reached / part.volume(), 0);
    } else {
      source.collect(source.reach(), this::addSegment);
    }
  }

  private void addSegment(Segment segment) {
    Box reach = segment.reach();
    double support = segment.support();
    double volume = Math.PI * support * support * (segment.length() + support);
    spread(reach.min().z(), reach.max().z(), volume / reach.size().z());
  }

  /** Adds work in proportion to the area and the perimeter of a part's cross-sections. */
  private void addSections(Shape part, double perArea, double perLength) {
    Box bounds = part.bounds();
    double band = bounds.size().z() / BANDS;
    for (int i = 0; i < BANDS; i++) {
      double bottom = bounds.min().z() + i * band;
      double[] edges = part.outline(bottom + band / 2).exposed();
      double work = 0;
      for (int at = 0; at < edges.length; at += 4) {
        double rise = edges[at + 3] - edges[at + 1];
        work += perArea * (edges[at] + edges[at + 2]) / 2 * rise;
        work += perLength * StrictMath.hypot(edges[at + 2] - edges[at], rise);
      }
      spread(bottom, bounds.min().z() + (i + 1) * band, Math.max(0, work));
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
