package org.strutwork.core.internal.tree;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.TileSource;

/** The sum of two nodes, of which at most one is ever negative without bound. */
public record Sum(FieldNode first, FieldNode second) implements FieldNode {
  @Override
  public double at(Vec3 point) {
    return first.at(point) + second.at(point);
  }

  @Override
  public Interval over(Box box) {
    return first.over(box).plus(second.over(box));
  }

  @Override
  public Box bounds(double level) {
    return first.bounds(level / 2).union(second.bounds(level / 2));
  }

  @Override
  public TileSource on(SampledPlane plane) {
    TileSource one = plane.sourceOf(first);
    TileSource other = plane.sourceOf(second);
    return (tileColumn, band, program) -> {
      one.push(tileColumn, band, program);
      Interval range = program.range();
      if (Double.isFinite(range.low()) || !range.isConstant()) {
        other.push(tileColumn, band, program);
        program.add();
      }
    };
  }

  @Override
  public LocalField within(Slab slab) {
    LocalField one = first.within(slab);
    LocalField other = second.within(slab);
    double[] own = new double[3];
    return (x, y, z, gradient) -> {
      double value = one.at(x, y, z, gradient);
      if (Double.isFinite(value)) {
        value += other.at(x, y, z, own);
        LocalField.put(gradient, gradient[0] + own[0], gradient[1] + own[1], gradient[2] + own[2]);
      }
      return value;
    };
  }
}
