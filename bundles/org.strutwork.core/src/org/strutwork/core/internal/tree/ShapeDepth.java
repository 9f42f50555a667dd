package org.strutwork.core.internal.tree;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.shape.MeshShape;
import org.strutwork.core.internal.shape.RoundedBox;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.Op;
import org.strutwork.core.internal.tiles.PrimitiveFrame;
import org.strutwork.core.internal.tiles.TileData;
import org.strutwork.core.internal.tiles.TileProgram;
import org.strutwork.core.internal.tiles.TileSource;
import org.strutwork.core.shape.Shape;

/**
 * How deep a point lies in a shape; negative outside. Only depths within a window matter, and the
 * rest are infinite, so most tiles need no numbers at all. The window ends above zero.
 */
public record ShapeDepth(Shape shape, Interval window) implements FieldNode {
  /** The side of the squares in which a shape that no kernel knows is passed over or measured. */
  private static final int SQUARE = 8;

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
    return shape instanceof MeshShape mesh
        ? new MeshDepthSource(mesh, window, plane)
        : (tileColumn, band, program) -> push(plane, plane.tile(tileColumn, band), program);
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
    double step = 1e-4 * (window.high() - window.low());
    return (x, y, z, gradient) -> {
      Vec3 point = new Vec3(x, y, z);
      double distance = shape.distance(point);
      for (int axis = 0; axis < 3; axis++) {
        gradient[axis] =
            (distance - shape.distance(point.with(axis, point.get(axis) + step))) / step;
      }
      return saturated(-distance, window);
    };
  }

  static double saturated(double depth, Interval window) {
    return depth <= window.low()
        ? Double.NEGATIVE_INFINITY
        : depth >= window.high() ? Double.POSITIVE_INFINITY : depth;
  }

  private void push(SampledPlane plane, Box tile, TileProgram program) {
    double depth = -shape.distance(tile.centre());
    double step = plane.grid().step();
    int from = program.data.numberCount;
    if (isBeyond(depth, tile.diagonal() / 2)) {
      program.constant(saturated(depth, window));
    } else if (shape instanceof RoundedBox.Primitive primitive) {
      PrimitiveFrame.addTo(program.data, primitive.asRoundedBox(), tile.min(), step);
      program.depth(Op.PRIMITIVE, from, window, step);
    } else {
      measure(tile.min(), step, program.data);
      program.depth(Op.MEASURED, from, window, step);
    }
  }

  boolean isBeyond(double depth, double radius) {
    return depth + radius <= window.low() || depth - radius >= window.high();
  }

  private void measure(Vec3 first, double step, TileData data) {
    Shape.Section section = shape.section(first.z());
    int at = data.addNumbers(Grid.TILE_SAMPLES);
    double half = (SQUARE - 1) / 2.0;
    for (int front = 0; front < Grid.TILE; front += SQUARE) {
      for (int left = 0; left < Grid.TILE; left += SQUARE) {
        double centre =
            -section.distance(first.x() + (left + half) * step, first.y() + (front + half) * step);
        boolean beyond = isBeyond(centre, half * Math.sqrt(2) * step);
        for (int sample = 0; sample < SQUARE * SQUARE; sample++) {
          int column = left + sample % SQUARE;
          int row = front + sample / SQUARE;
          double depth =
              beyond
                  ? centre
                  : -section.distance(first.x() + column * step, first.y() + row * step);
          data.numbers[at + row * Grid.TILE + column] = (float) (depth / step);
        }
      }
    }
  }
}
