package org.strutwork.core.internal.tree;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.shape.NearestTriangle;
import org.strutwork.core.internal.shape.TriangleTree;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.Op;
import org.strutwork.core.internal.tiles.TileSource;
import org.strutwork.core.internal.tiles.TriangleBins;

/**
 * The distance from some triangles, which need not enclose anything. Beyond a window it is
 * infinite.
 */
public record FaceDistance(TriangleTree faces, Interval window) implements FieldNode {
  @Override
  public double at(Vec3 point) {
    return ShapeDepth.saturated(
        new NearestTriangle(faces).distance(point.x(), point.y(), point.z()), window);
  }

  @Override
  public Interval over(Box box) {
    return faces.bounds().grown(window.high()).intersects(box)
        ? Interval.ANY
        : Constant.INSIDE.over(box);
  }

  @Override
  public Box bounds(double level) {
    return EVERYWHERE;
  }

  @Override
  public TileSource on(SampledPlane plane) {
    TriangleBins triangles = new TriangleBins(faces, plane.grid(), plane.z(), plane.data());
    return (tileColumn, band, program) -> {
      int from = program.data.numberCount;
      double farthest = triangles.addTo(tileColumn, band, window.high());
      if (program.data.numberCount == from || farthest <= window.low()) {
        program.data.numberCount = from;
        program.constant(
            farthest <= window.low() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
      } else {
        program.depth(Op.TRIANGLES, from, window, plane.grid().step());
        program.positive();
      }
    };
  }

  @Override
  public LocalField within(Slab slab) {
    NearestTriangle nearest = new NearestTriangle(faces);
    Box near = faces.bounds().grown(window.high());
    return (x, y, z, gradient) -> {
      Vec3 point = new Vec3(x, y, z);
      double distance =
          near.contains(point)
              ? ShapeDepth.saturated(nearest.distance(x, y, z), window)
              : Double.POSITIVE_INFINITY;
      if (Double.isFinite(distance)) {
        Vec3 way = point.minus(faces.nearestOn(nearest.winner(), point));
        LocalField.put(gradient, way.x(), way.y(), way.z());
        LocalField.scale(gradient, distance > 0 ? 1 / distance : 0);
      }
      return distance;
    };
  }
}
