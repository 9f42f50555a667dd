package org.strutwork.core.internal.tree;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.TileSource;

/** The size of a node, whatever its sign. */
public record Absolute(FieldNode node) implements FieldNode {
  @Override
  public double at(Vec3 point) {
    return Math.abs(node.at(point));
  }

  @Override
  public Interval over(Box box) {
    return node.over(box).absolute();
  }

  @Override
  public Box bounds(double level) {
    return EVERYWHERE;
  }

  @Override
  public TileSource on(SampledPlane plane) {
    TileSource source = plane.sourceOf(node);
    return (tileColumn, band, program) -> {
      source.push(tileColumn, band, program);
      program.absolute();
    };
  }

  @Override
  public LocalField within(Slab slab) {
    LocalField field = node.within(slab);
    return (x, y, z, gradient) -> {
      double value = field.at(x, y, z, gradient);
      LocalField.scale(gradient, value < 0 ? -1 : 1);
      return Math.abs(value);
    };
  }
}
