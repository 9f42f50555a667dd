package org.strutwork.core.internal.tree;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tiles.GridFrame;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.TileSource;
import org.strutwork.core.internal.tiles.ValueGrid;

/** A {@link ValueGrid} in its place: a periodic surface's distance, or a sampled gradation. */
public record GridValue(ValueGrid grid, Transform toGrid) implements FieldNode {
  @Override
  public double at(Vec3 point) {
    Vec3 own = toGrid.apply(point);
    return grid.at(own.x(), own.y(), own.z(), new double[3]);
  }

  @Override
  public Interval over(Box box) {
    Vec3 span = toGrid.apply(box).size();
    double change = grid.steepest * (span.x() + span.y() + span.z()) / 2;
    if (!(change < grid.range.high() - grid.range.low())) {
      return grid.range;
    }
    double central = at(box.centre());
    return new Interval(
        Math.max(grid.range.low(), central - change),
        Math.min(grid.range.high(), central + change));
  }

  @Override
  public Box bounds(double level) {
    return grid.range.high() > level ? EVERYWHERE : Box.EMPTY;
  }

  @Override
  public TileSource on(SampledPlane plane) {
    return (tileColumn, band, program) -> {
      Box tile = plane.tile(tileColumn, band);
      int from = program.data.numberCount;
      GridFrame.addTo(program.data, grid, toGrid, tile.min(), plane.grid().step());
      program.grid(grid, from, over(tile));
    };
  }

  @Override
  public LocalField within(Slab slab) {
    return (x, y, z, gradient) -> {
      Vec3 own = toGrid.apply(new Vec3(x, y, z));
      double value = grid.at(own.x(), own.y(), own.z(), gradient);
      Vec3 slope = new Vec3(gradient[0], gradient[1], gradient[2]);
      LocalField.put(gradient, toGrid.x().dot(slope), toGrid.y().dot(slope), toGrid.z().dot(slope));
      return value;
    };
  }
}
