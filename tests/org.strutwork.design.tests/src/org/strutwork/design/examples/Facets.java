package org.strutwork.design.examples;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/** The outward-facing triangles of a generated part. */
final class Facets {
  private final List<Vec3[]> triangles = new ArrayList<>();

  static Facets extruded(Polygon polygon, double height) {
    Facets facets = new Facets();
    // In normal form the shell runs clockwise, and the holes the other way.
    Polygon outline = (Polygon) polygon.norm();
    Geometry caps = ConstrainedDelaunayTriangulator.triangulate(outline);
    for (int i = 0; i < caps.getNumGeometries(); i++) {
      Coordinate[] corners = caps.getGeometryN(i).getCoordinates();
      int second = Orientation.isCCW(corners) ? 1 : 2;
      facets.add(
          at(corners[0], height), at(corners[second], height), at(corners[3 - second], height));
      facets.add(at(corners[0], 0), at(corners[3 - second], 0), at(corners[second], 0));
    }
    Geometry rings = outline.getBoundary();
    for (int ring = 0; ring < rings.getNumGeometries(); ring++) {
      Coordinate[] points = rings.getGeometryN(ring).getCoordinates();
      for (int i = 1; i < points.length; i++) {
        facets.add(
            at(points[i], 0),
            at(points[i - 1], 0),
            at(points[i - 1], height),
            at(points[i], height));
      }
    }
    return facets;
  }

  /** The solid between two surfaces, each given from 0 to 1 along x and from -1 to 1 along y. */
  static Facets between(
      int columns,
      int rows,
      BiFunction<Double, Double, Vec3> lower,
      BiFunction<Double, Double, Vec3> upper) {
    Facets facets = new Facets();
    for (int cell = 0; cell < columns * rows; cell++) {
      Vec3[] low = new Vec3[4];
      Vec3[] high = new Vec3[4];
      for (int corner = 0; corner < 4; corner++) {
        double along = (cell % columns + (corner + 1) / 2 % 2) / (double) columns;
        double across = 2.0 * (cell / columns + corner / 2) / rows - 1;
        low[corner] = lower.apply(along, across);
        high[corner] = upper.apply(along, across);
      }
      facets.add(high);
      facets.add(low[0], low[3], low[2], low[1]);
      boolean[] outer = {
        cell < columns,
        cell % columns == columns - 1,
        cell / columns == rows - 1,
        cell % columns == 0
      };
      for (int side = 0; side < 4; side++) {
        if (outer[side]) {
          facets.add(low[side], low[(side + 1) % 4], high[(side + 1) % 4], high[side]);
        }
      }
    }
    return facets;
  }

  /** The surface where a smooth distance is zero: a quad for each grid edge that crosses it. */
  static Facets around(Box box, double step, ToDoubleFunction<Vec3> distance) {
    Facets facets = new Facets();
    int[][] around = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    int[] counts =
        IntStream.range(0, 3).map(axis -> (int) (box.size().get(axis) / step) + 1).toArray();
    for (int index = 0; index < counts[0] * counts[1] * counts[2]; index++) {
      Vec3 cell =
          new Vec3(index % counts[0], index / counts[0] % counts[1], index / counts[0] / counts[1]);
      ToDoubleFunction<Vec3> atGrid =
          place -> distance.applyAsDouble(box.min().plus(place.times(step)));
      boolean inside = atGrid.applyAsDouble(cell) < 0;
      for (int axis = 0; axis < 3; axis++) {
        if (inside != atGrid.applyAsDouble(cell.plus(unit(axis))) < 0) {
          Vec3[] quad = new Vec3[4];
          for (int corner = 0; corner < 4; corner++) {
            Vec3 centre =
                cell.plus(unit(axis).times(0.5))
                    .plus(unit(axis + 1).times(around[corner][0] - 0.5))
                    .plus(unit(axis + 2).times(around[corner][1] - 0.5));
            quad[inside ? corner : 3 - corner] =
                box.min().plus(onSurface(centre, atGrid).times(step));
          }
          facets.add(quad);
        }
      }
    }
    return facets;
  }

  /** The mean of the places where the surface crosses a cell's edges. */
  private static Vec3 onSurface(Vec3 centre, ToDoubleFunction<Vec3> distance) {
    Box cell = new Box(centre, centre).grown(0.5);
    Vec3 sum = Vec3.ZERO;
    int crossings = 0;
    for (int edge = 0; edge < 24; edge++) {
      Vec3 from = cell.corner(edge / 3 & ~(1 << edge % 3));
      Vec3 to = cell.corner(edge / 3 | 1 << edge % 3);
      double first = distance.applyAsDouble(from);
      double last = distance.applyAsDouble(to);
      if (first < 0 != last < 0) {
        sum = sum.plus(from.towards(to, first / (first - last)));
        crossings++;
      }
    }
    return sum.times(1.0 / crossings);
  }

  byte[] toStl() {
    ByteBuffer stl = ByteBuffer.allocate(84 + 50 * triangles.size()).order(ByteOrder.LITTLE_ENDIAN);
    stl.put("Strutwork example part, in millimetres".getBytes(StandardCharsets.US_ASCII));
    stl.position(80).putInt(triangles.size());
    for (Vec3[] corners : triangles) {
      Vec3 normal = corners[1].minus(corners[0]).cross(corners[2].minus(corners[0])).normalized();
      for (Vec3 vector : List.of(normal, corners[0], corners[1], corners[2])) {
        // Rounding hides the last bits of sines and cosines, which differ between machines.
        IntStream.range(0, 3)
            .forEach(axis -> stl.putFloat(Math.round(vector.get(axis) * 1e4) / 1e4f));
      }
      stl.putShort((short) 0);
    }
    return stl.array();
  }

  private void add(Vec3... convexPolygon) {
    for (int i = 2; i < convexPolygon.length; i++) {
      triangles.add(new Vec3[] {convexPolygon[0], convexPolygon[i - 1], convexPolygon[i]});
    }
  }

  private static Vec3 at(Coordinate point, double z) {
    return new Vec3(point.x, point.y, z);
  }

  private static Vec3 unit(int axis) {
    return new Vec3(axis % 3 == 0 ? 1 : 0, axis % 3 == 1 ? 1 : 0, axis % 3 == 2 ? 1 : 0);
  }
}
