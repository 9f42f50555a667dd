package org.strutwork.core.internal.tree;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.TileSource;

/** A node times a scale that is not zero, plus an offset: an offset surface, or a complement. */
public record Linear(FieldNode node, double scale, double offset) implements FieldNode {
  /** The depth of all that is outside. */
  public static Linear complement(FieldNode depth) {
    return new Linear(depth, -1, 0);
  }

  boolean isComplement() {
    return scale == -1 && offset == 0;
  }

  @Override
  public double at(Vec3 point) {
    return scale * node.at(point) + offset;
  }

  @Override
  public Interval over(Box box) {
    return node.over(box).linear(scale, offset);
  }

  @Override
  public Box bounds(double level) {
    return scale > 0 ? node.bounds((level - offset) / scale) : EVERYWHERE;
  }

  @Override
  public TileSource on(SampledPlane plane) {
    TileSource source = plane.sourceOf(node);
    return (tileColumn, band, program) -> {
      source.push(tileColumn, band, program);
      program.linear(scale, offset);
    };
  }

  @Override
  public LocalField within(Slab slab) {
    LocalField field = node.within(slab);
    return (x, y, z, gradient) -> {
      double value = field.at(x, y, z, gradient);
      LocalField.scale(gradient, scale);
      return scale * value + offset;
    };
  }
}
