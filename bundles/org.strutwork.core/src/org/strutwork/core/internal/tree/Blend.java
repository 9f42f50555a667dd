package org.strutwork.core.internal.tree;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.TileSource;

/**
 * Struts or sheets that flow into a {@link Lift}: the sum of the two. Deep in the lift they change
 * nothing, and are not evaluated.
 */
public record Blend(FieldNode lift, FieldNode fill) implements FieldNode {
  @Override
  public double at(Vec3 point) {
    return sum().at(point);
  }

  @Override
  public Interval over(Box box) {
    return sum().over(box);
  }

  @Override
  public Box bounds(double level) {
    return fill.bounds(0).union(lift.bounds(level));
  }

  @Override
  public TileSource on(SampledPlane plane) {
    return sum().on(plane);
  }

  @Override
  public LocalField within(Slab slab) {
    return sum().within(slab);
  }

  private Sum sum() {
    return new Sum(lift, fill);
  }
}
