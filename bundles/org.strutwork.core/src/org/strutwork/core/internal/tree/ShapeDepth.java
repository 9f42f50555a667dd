package org.strutwork.core.internal.tree;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.shape.MeshShape;
import org.strutwork.core.internal.shape.RoundedBox;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.Op;
import org.strutwork.core.internal.tiles.PrimitiveFrame;
import org.strutwork.core.internal.tiles.TileProgram;
import org.strutwork.core.internal.tiles.TileSource;
import org.strutwork.core.shape.Shape;

/**
 * How deep a point lies in a shape; negative outside. Only depths within a window matter, and the
 * rest are infinite, so most tiles need no numbers at all. The window ends above zero.
 */
public record ShapeDepth(Shape shape, Interval window) implements FieldNode {
  /** The depth in any shape, also one that is a field itself, and for any window. */
  public static FieldNode of(Shape shape, Interval window) {
    return shape instanceof FieldShape field
        ? field.depth(window)
        : new ShapeDepth(
            shape, window.high() > 0 ? window : new Interval(window.low(), -0.01 * window.low()));
  }

  @Override
  public double at(Vec3 point) {
    return saturated(-shape.distance(point), window);
  }

  @Override
  public Interval over(Box box) {
    return bounds(window.low()).intersects(box) ? Interval.ANY : Constant.OUTSIDE.over(box);
  }

  @Override
  public Box bounds(double level) {
    return shape.bounds().grown(Math.max(0, -Math.max(level, window.low())));
  }

  @Override
  public TileSource on(SampledPlane plane) {
    if (shape instanceof MeshShape mesh) {
      return new MeshDepthSource(mesh, window, plane);
    }
    if (shape instanceof RoundedBox.Primitive primitive) {
      RoundedBox box = primitive.asRoundedBox();
      return (tileColumn, band, program) -> push(box, plane, plane.tile(tileColumn, band), program);
    }
    Shape.Section section = shape.section(plane.z());
    return new Measured(() -> (x, y, z) -> -section.distance(x, y), 1, window).on(plane);
  }

  @Override
  public LocalField within(Slab slab) {
    if (shape instanceof MeshShape mesh) {
      return new LocalMeshDepth(mesh, window);
    }
    if (shape instanceof RoundedBox.Primitive primitive) {
      RoundedBox box = primitive.asRoundedBox();
      return (x, y, z, gradient) -> saturated(box.depth(new Vec3(x, y, z), gradient), window);
    }
    return new Measured(() -> (x, y, z) -> -shape.distance(new Vec3(x, y, z)), 1, window)
        .within(slab);
  }

  static double saturated(double depth, Interval window) {
    return depth <= window.low()
        ? Double.NEGATIVE_INFINITY
        : depth >= window.high() ? Double.POSITIVE_INFINITY : depth;
  }

  private void push(RoundedBox box, SampledPlane plane, Box tile, TileProgram program) {
    double depth = -shape.distance(tile.centre());
    double step = plane.grid().step();
    int from = program.data.numberCount;
    if (isBeyond(depth, tile.diagonal() / 2)) {
      program.constant(saturated(depth, window));
    } else {
      PrimitiveFrame.addTo(program.data, box, tile.min(), step);
      program.depth(Op.PRIMITIVE, from, window, step);
    }
  }

  boolean isBeyond(double depth, double radius) {
    return depth + radius <= window.low() || depth - radius >= window.high();
  }
}
