package org.strutwork.core.internal.tree;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.shape.RoundedBox;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.Op;
import org.strutwork.core.internal.tiles.PrimitiveFrame;
import org.strutwork.core.internal.tiles.TileSource;

/**
 * The depth in an upright box or cylinder, which within its heights is that from its sides alone.
 * Just under a level face the true depth is next to nothing all over, and would tell a contour
 * nothing of where the sides are.
 *
 * @param tall the same shape with its level faces out of the way
 */
public record PrismDepth(ShapeDepth depth, RoundedBox tall) implements FieldNode {
  /** This for an upright primitive, and the depth itself for any other shape. */
  public static FieldNode of(ShapeDepth depth) {
    return depth.shape() instanceof RoundedBox.Primitive primitive
            && primitive.asRoundedBox().isUpright()
        ? new PrismDepth(depth, primitive.asRoundedBox().taller(depth.window().high()))
        : depth;
  }

  @Override
  public double at(Vec3 point) {
    return passes(point.z())
        ? ShapeDepth.saturated(tall.depth(point, new double[3]), depth.window())
        : depth.at(point);
  }

  @Override
  public Interval over(Box box) {
    return depth.over(box);
  }

  @Override
  public Box bounds(double level) {
    return depth.bounds(level);
  }

  @Override
  public TileSource on(SampledPlane plane) {
    if (!passes(plane.z())) {
      return depth.on(plane);
    }
    double step = plane.grid().step();
    return (tileColumn, band, program) -> {
      Box tile = plane.tile(tileColumn, band);
      double central = tall.depth(tile.centre(), new double[3]);
      if (depth.isBeyond(central, tile.diagonal() / 2)) {
        program.constant(ShapeDepth.saturated(central, depth.window()));
      } else {
        int from = program.data.numberCount;
        PrimitiveFrame.addTo(program.data, tall, tile.min(), step);
        program.depth(Op.PRIMITIVE, from, depth.window(), step);
      }
    };
  }

  @Override
  public LocalField within(Slab slab) {
    LocalField field = depth.within(slab);
    return (x, y, z, gradient) ->
        passes(z)
            ? ShapeDepth.saturated(tall.depth(new Vec3(x, y, z), gradient), depth.window())
            : field.at(x, y, z, gradient);
  }

  private boolean passes(double z) {
    return z > depth.shape().bounds().min().z() && z < depth.shape().bounds().max().z();
  }
}
