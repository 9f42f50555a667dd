package org.strutwork.core.internal.tree;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.TileSource;

/**
 * A field that is capped by the {@link Lift} of a domain's depth. It is cut at that surface, and
 * fades to nothing beyond, so that it can still be added to others.
 */
record Confined(Lift cap, FieldNode field) implements FieldNode {
  @Override
  public double at(Vec3 point) {
    double most = cap.at(point);
    return most == 0 ? 0 : Math.min(most, field.at(point));
  }

  @Override
  public Interval over(Box box) {
    return cap.over(box).high() == 0 ? Interval.of(0) : both().over(box);
  }

  @Override
  public Box bounds(double level) {
    return both().bounds(level);
  }

  @Override
  public TileSource on(SampledPlane plane) {
    TileSource most = plane.sourceOf(cap);
    TileSource own = plane.sourceOf(field);
    return (tileColumn, band, program) -> {
      most.push(tileColumn, band, program);
      if (program.range().high() > 0) {
        own.push(tileColumn, band, program);
        program.min();
      }
    };
  }

  @Override
  public LocalField within(Slab slab) {
    return both().within(slab);
  }

  private Intersection both() {
    return new Intersection(cap, field);
  }
}
