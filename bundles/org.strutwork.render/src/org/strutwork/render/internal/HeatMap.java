package org.strutwork.render.internal;

import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.geometry.Box;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.SliceSettings;
import org.strutwork.slicer.Slicer;

/** The lattice's field in one layer, sampled at the pixel centres of a plan. */
public record HeatMap(SlicePlan plan, float[] field, Legend legend) {
  /** More samples along a side than this add nothing that a screen could show. */
  private static final int LARGEST_SIDE = 2048;

  public static HeatMap of(Slicer slicer, SlicePlan fine, FieldEvaluator evaluator, int layer) {
    SlicePlan plan = coarsened(fine);
    // A fixed range keeps colours comparable from layer to layer, and the surface on a tick.
    Legend legend = new Legend("Field", 0, 4 * plan.solid().threshold());
    return new HeatMap(plan, slicer.field(plan, evaluator, layer), legend);
  }

  /** The rectangle that the samples cover. */
  public Box extent() {
    return Contours.extentOf(plan);
  }

  /** The sample of the pixel at a position; 0 outside the plan. */
  public double at(double x, double y) {
    double column = Math.floor((x - plan.originX()) / plan.settings().pixelSize());
    double row = Math.floor((y - plan.originY()) / plan.settings().pixelSize());
    boolean inside = column >= 0 && column < plan.columns() && row >= 0 && row < plan.rows();
    return inside ? field[(int) row * plan.columns() + (int) column] : 0;
  }

  private static SlicePlan coarsened(SlicePlan plan) {
    int factor = (Math.max(plan.columns(), plan.rows()) - 1) / LARGEST_SIDE + 1;
    SliceSettings settings =
        new SliceSettings(plan.settings().layerHeight(), factor * plan.settings().pixelSize());
    return new SlicePlan(
        plan.solid(),
        settings,
        plan.originX(),
        plan.originY(),
        (plan.columns() - 1) / factor + 1,
        (plan.rows() - 1) / factor + 1,
        plan.bottom(),
        plan.top(),
        plan.layerCount());
  }
}
