package org.strutwork.core.internal.tree;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.TileSource;

/** A depth that is known to lie within a box, and that matters down to some depth outside it. */
public record Boxed(FieldNode depth, Box box, double low) implements FieldNode {
  @Override
  public double at(Vec3 point) {
    return Double.isInfinite(low) || bounds(low).contains(point)
        ? depth.at(point)
        : Double.NEGATIVE_INFINITY;
  }

  @Override
  public Interval over(Box region) {
    return bounds(low).intersects(region) ? Interval.ANY : Constant.OUTSIDE.over(region);
  }

  @Override
  public Box bounds(double level) {
    return box.grown(Math.max(0, -Math.max(level, low)));
  }

  @Override
  public TileSource on(SampledPlane plane) {
    TileSource source = plane.sourceOf(depth);
    Box near = bounds(low);
    return (tileColumn, band, program) -> {
      if (near.intersects(plane.tile(tileColumn, band))) {
        source.push(tileColumn, band, program);
      } else {
        program.constant(Double.NEGATIVE_INFINITY);
      }
    };
  }

  @Override
  public LocalField within(Slab slab) {
    return depth.within(slab);
  }
}
