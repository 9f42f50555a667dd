package org.strutwork.core.internal.tree;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.TileSource;

/** The same value everywhere. */
public record Constant(double value) implements FieldNode {
  /** The depths of all space, and of none. */
  public static final Constant INSIDE = new Constant(Double.POSITIVE_INFINITY);

  public static final Constant OUTSIDE = new Constant(Double.NEGATIVE_INFINITY);

  @Override
  public double at(Vec3 point) {
    return value;
  }

  @Override
  public Interval over(Box box) {
    return Interval.of(value);
  }

  @Override
  public Box bounds(double level) {
    return value > level ? EVERYWHERE : Box.EMPTY;
  }

  @Override
  public TileSource on(SampledPlane plane) {
    return TileSource.constant(value);
  }

  @Override
  public LocalField within(Slab slab) {
    return (x, y, z, gradient) -> {
      LocalField.put(gradient, 0, 0, 0);
      return value;
    };
  }
}
