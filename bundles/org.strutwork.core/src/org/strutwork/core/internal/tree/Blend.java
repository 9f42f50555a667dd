package org.strutwork.core.internal.tree;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.TileSource;

/**
 * Struts that flow into a {@link Lift}: the sum of the two. Deep in the lift the struts change
 * nothing, and are not evaluated.
 */
public record Blend(FieldNode lift, StrutSum struts) implements FieldNode {
  @Override
  public double at(Vec3 point) {
    return lift.at(point) + struts.at(point);
  }

  @Override
  public Interval over(Box box) {
    return lift.over(box).plus(struts.over(box));
  }

  @Override
  public Box bounds(double level) {
    return struts.bounds(0).union(lift.bounds(level));
  }

  @Override
  public TileSource on(SampledPlane plane) {
    TileSource lifted = plane.sourceOf(lift);
    TileSource summed = plane.sourceOf(struts);
    return (tileColumn, band, program) -> {
      lifted.push(tileColumn, band, program);
      if (program.range().low() < Double.POSITIVE_INFINITY) {
        summed.push(tileColumn, band, program);
        program.add();
      }
    };
  }

  @Override
  public LocalField within(Slab slab) {
    LocalField lifted = lift.within(slab);
    LocalField summed = struts.within(slab);
    double[] own = new double[3];
    return (x, y, z, gradient) -> {
      double value = lifted.at(x, y, z, gradient);
      if (value < Double.POSITIVE_INFINITY) {
        value += summed.at(x, y, z, own);
        LocalField.put(gradient, gradient[0] + own[0], gradient[1] + own[1], gradient[2] + own[2]);
      }
      return value;
    };
  }
}
