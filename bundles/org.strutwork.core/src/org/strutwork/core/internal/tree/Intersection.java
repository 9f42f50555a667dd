package org.strutwork.core.internal.tree;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.TileSource;

/** The smaller of two nodes. The second is left alone where the first rules everything out. */
public record Intersection(FieldNode first, FieldNode second) implements FieldNode {
  /** What is in one depth and not in another. */
  public static Intersection difference(FieldNode kept, FieldNode removed) {
    return new Intersection(kept, Linear.complement(removed));
  }

  @Override
  public double at(Vec3 point) {
    double value = first.at(point);
    return second instanceof Linear removed && removed.isComplement()
        ? -removed.node().atLeast(point, -value)
        : Math.min(value, second.at(point));
  }

  @Override
  public Interval over(Box box) {
    return first.over(box).min(second.over(box));
  }

  @Override
  public Box bounds(double level) {
    return first.bounds(level).intersection(second.bounds(level));
  }

  @Override
  public TileSource on(SampledPlane plane) {
    TileSource one = plane.sourceOf(first);
    TileSource other = plane.sourceOf(second);
    return (tileColumn, band, program) -> {
      one.push(tileColumn, band, program);
      if (program.range().high() > Double.NEGATIVE_INFINITY) {
        other.push(tileColumn, band, program);
        program.min();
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
      double rival = value == Double.NEGATIVE_INFINITY ? value : other.at(x, y, z, own);
      if (rival < value) {
        LocalField.put(gradient, own[0], own[1], own[2]);
        return rival;
      }
      return value;
    };
  }
}
