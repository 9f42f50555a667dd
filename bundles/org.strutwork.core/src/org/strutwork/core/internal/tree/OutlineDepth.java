package org.strutwork.core.internal.tree;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.shape.PlaneCuts;
import org.strutwork.core.internal.tiles.InsideBits;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.Op;
import org.strutwork.core.internal.tiles.OutlinePieces;
import org.strutwork.core.internal.tiles.TileSource;
import org.strutwork.core.shape.Shape;

/**
 * How deep a point lies in a shape's section at its own height, where that is less than {@code
 * near} either way. Unlike a depth in space, it finds a contour exactly where a face is nearly
 * level; but it jumps from plane to plane.
 */
public record OutlineDepth(Shape shape, double near) implements FieldNode {
  @Override
  public double at(Vec3 point) {
    Shape.Outline outline = shape.outline(point.z());
    double[] edges = outline.exposed();
    double distance = Double.POSITIVE_INFINITY;
    for (int at = 0; at < edges.length; at += 4) {
      Vec3 offset = new Vec3(point.x() - edges[at], point.y() - edges[at + 1], 0);
      Vec3 run = new Vec3(edges[at + 2] - edges[at], edges[at + 3] - edges[at + 1], 0);
      double share =
          run.length() == 0 ? 0 : Math.max(0, Math.min(1, offset.dot(run) / run.dot(run)));
      distance = Math.min(distance, offset.distanceTo(run.times(share)));
    }
    boolean inside = PlaneCuts.winding(outline.edges(), point.x(), point.y()) > 0;
    return ShapeDepth.saturated(inside ? distance : -distance, window());
  }

  @Override
  public Interval over(Box box) {
    return new ShapeDepth(shape, window()).over(box);
  }

  @Override
  public Box bounds(double level) {
    return new ShapeDepth(shape, window()).bounds(level);
  }

  @Override
  public TileSource on(SampledPlane plane) {
    double step = plane.grid().step();
    InsideBits inside = plane.insideOf(shape);
    OutlinePieces pieces =
        new OutlinePieces(plane.outlineOf(shape).exposed(), plane.bands(), near / step);
    Interval window = window();
    return (tileColumn, band, program) -> {
      inside.moveTo(tileColumn, band);
      int from = program.data.numberCount;
      pieces.addTo(program.data, tileColumn, band);
      if (program.data.numberCount == from && inside.hasInside() != inside.hasOutside()) {
        program.constant(inside.hasInside() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
      } else {
        program.depth(Op.OUTLINE, from, window, step);
        program.signs(inside);
      }
    };
  }

  /** The depth in space, which has the same surface. */
  @Override
  public LocalField within(Slab slab) {
    return new ShapeDepth(shape, window()).within(slab);
  }

  private Interval window() {
    return new Interval(-near, near);
  }
}
