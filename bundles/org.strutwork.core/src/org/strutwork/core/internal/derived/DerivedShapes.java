package org.strutwork.core.internal.derived;

import java.util.List;
import java.util.function.Function;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.internal.shape.TriangleTree;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tree.FaceDistance;
import org.strutwork.core.internal.tree.FieldNode;
import org.strutwork.core.internal.tree.FieldShape;
import org.strutwork.core.internal.tree.Intersection;
import org.strutwork.core.internal.tree.Linear;
import org.strutwork.core.internal.tree.ShapeDepth;
import org.strutwork.core.internal.tree.Union;
import org.strutwork.core.shape.Shape;

/** Makes shapes from others. */
public final class DerivedShapes {
  private DerivedShapes() {}

  /** All that is within some distance of triangles, on either side of them. */
  public static DerivedShape around(TriangleTree faces, Thickness thickness) {
    return region(
        window -> thickness.less(new FaceDistance(faces, thickness.reaching(window))),
        faces.bounds().grown(thickness.range().high()),
        thickness.range().low());
  }

  /** What is within a small margin of some triangles, which stand for its surface. */
  public static Shape on(TriangleMesh faces, double margin) {
    return around(new TriangleTree(faces), Thickness.of(margin)).shownAs(faces);
  }

  /** A shape and all that is within some distance of it. A negative distance leaves its core. */
  public static Shape grown(Shape shape, Thickness by) {
    return region(
        window ->
            by.less(Linear.complement(ShapeDepth.of(shape, by.reaching(window).linear(-1, 0)))),
        shape.bounds().grown(by.range().high()),
        detailOf(shape));
  }

  /** All that is not deeper in a shape than some thickness, out to as far beyond its bounds. */
  public static Shape shallowerThan(Shape shape, Thickness thickness) {
    return region(
        window -> thickness.less(ShapeDepth.of(shape, thickness.reaching(window))),
        shape.bounds().grown(thickness.range().high()),
        thickness.range().low());
  }

  public static Shape intersection(Shape one, Shape other) {
    return region(
        window -> new Intersection(ShapeDepth.of(one, window), ShapeDepth.of(other, window)),
        one.bounds().intersection(other.bounds()),
        Math.min(detailOf(one), detailOf(other)));
  }

  public static Shape difference(Shape kept, Shape removed) {
    return region(
        window ->
            Intersection.difference(
                ShapeDepth.of(kept, window), ShapeDepth.of(removed, window.linear(-1, 0))),
        kept.bounds(),
        Math.min(detailOf(kept), detailOf(removed)));
  }

  /** Takes at least one shape. */
  public static Shape union(List<Shape> shapes) {
    return shapes.size() == 1
        ? shapes.get(0)
        : region(
            window ->
                Union.ofDepths(shapes.stream().map(shape -> ShapeDepth.of(shape, window)).toList()),
            shapes.stream().map(Shape::bounds).reduce(Box.EMPTY, Box::union),
            shapes.stream().mapToDouble(DerivedShapes::detailOf).min().orElseThrow());
  }

  /** The same shape, in another role among a body's solid regions. */
  public static Shape as(FieldShape.Kind kind, Shape shape) {
    return new DerivedShape(
        window -> ShapeDepth.of(shape, window), shape.bounds(), detailOf(shape), kind);
  }

  private static DerivedShape region(
      Function<Interval, FieldNode> depths, Box bounds, double detail) {
    return new DerivedShape(depths, bounds, detail, FieldShape.Kind.REGION);
  }

  private static double detailOf(Shape shape) {
    return shape instanceof FieldShape field ? field.detail() : shape.bounds().diagonal() / 16;
  }
}
