package org.strutwork.surfaces.internal.faces;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.support.Frames;
import org.strutwork.core.internal.support.LeastSquares;
import org.strutwork.core.lattice.Range;

/**
 * An endless cylinder.
 *
 * @param frame its z is the axis
 */
public record Cylinder(Transform frame, double radius) {
  private static final int ROUNDS = 6;
  private static final int MOST_POINTS = 400;

  /** The cosine of the most that a facet may turn from the round surface: that of a decagon. */
  private static final double FLATTEST = 0.94;

  /** The one that comes nearest to the corners of some triangles, if they turn at all. */
  static Optional<Cylinder> through(Adjacency surface, int[] triangles) {
    Vec3 first =
        surface.normal(
            Arrays.stream(triangles)
                .reduce((a, b) -> surface.areas[b] > surface.areas[a] ? b : a)
                .orElseThrow());
    Vec3 axis = Vec3.ZERO;
    for (int triangle : triangles) {
      Vec3 turn = first.cross(surface.normal(triangle)).times(surface.areas[triangle]);
      axis = turn.dot(axis) < 0 ? axis.minus(turn) : axis.plus(turn);
    }
    if (!(axis.length() > 0)) {
      return Optional.empty();
    }
    List<Vec3> all = surface.corners(triangles);
    int used = Math.min(all.size(), MOST_POINTS);
    List<Vec3> points =
        IntStream.range(0, used)
            .mapToObj(i -> all.get((int) ((long) i * all.size() / used)))
            .toList();
    Cylinder cylinder = circle(Frames.along(axis, points.get(0)), points);
    for (int round = 0; round < ROUNDS; round++) {
      cylinder = cylinder.improved(points);
    }
    return cylinder.radius > 0 ? Optional.of(cylinder) : Optional.empty();
  }

  /** Kåsa's fit, of the points as they are seen along a frame's z. */
  private static Cylinder circle(Transform frame, List<Vec3> points) {
    LeastSquares fit = new LeastSquares(3);
    for (Vec3 point : points) {
      Vec3 own = new Cylinder(frame, 0).local(point);
      fit.add(
          0, new double[] {2 * own.x(), 2 * own.y(), 1}, own.x() * own.x() + own.y() * own.y(), 1);
    }
    double[] found = fit.solve();
    return new Cylinder(
        Frames.along(frame.z(), frame.apply(new Vec3(found[0], found[1], 0))),
        Math.sqrt(found[2] + found[0] * found[0] + found[1] * found[1]));
  }

  /** A step of Gauss and Newton's method. */
  private Cylinder improved(List<Vec3> points) {
    LeastSquares fit = new LeastSquares(5);
    for (Vec3 point : points) {
      Vec3 own = local(point);
      double out = fromAxis(point);
      double x = own.x() / out;
      double y = own.y() / out;
      fit.add(0, new double[] {x, y, x * own.z(), y * own.z(), 1}, out - radius, 1);
    }
    double[] change = fit.solve();
    return new Cylinder(
        Frames.along(
            frame.direction(new Vec3(change[2], change[3], 1)),
            frame.apply(new Vec3(change[0], change[1], 0))),
        radius + change[4]);
  }

  Vec3 local(Vec3 point) {
    Vec3 way = point.minus(frame.origin());
    return new Vec3(way.dot(frame.x()), way.dot(frame.y()), way.dot(frame.z()));
  }

  double fromAxis(Vec3 point) {
    return outwards(point).length();
  }

  Vec3 outwards(Vec3 point) {
    Vec3 way = point.minus(frame.origin());
    return way.minus(frame.z().times(way.dot(frame.z())));
  }

  /** Whether a triangle is one of this cylinder's facets. */
  boolean holds(Adjacency surface, int triangle) {
    return surface.allCorners(
        triangle,
        corner ->
            Math.abs(fromAxis(corner) - radius) <= Math.min(surface.tolerance, radius / 50)
                && Math.abs(outwards(corner).dot(surface.normal(triangle))) >= FLATTEST * radius);
  }

  /** The degrees of a turn that some triangles cover. */
  int sweep(Adjacency surface, int[] triangles) {
    BitSet degrees = new BitSet();
    for (int triangle : triangles) {
      double middle = angle(surface.centroid(triangle));
      double low = 0;
      double high = 0;
      for (int corner = 0; corner < 3; corner++) {
        double off = Math.IEEEremainder(angle(surface.mesh.point(triangle, corner)) - middle, 360);
        low = Math.min(low, off);
        high = Math.max(high, off);
      }
      for (long degree = Math.round(middle + low); degree < Math.round(middle + high); degree++) {
        degrees.set(Math.floorMod(degree, 360));
      }
    }
    return degrees.cardinality();
  }

  private double angle(Vec3 point) {
    Vec3 own = local(point);
    return Math.toDegrees(StrictMath.atan2(own.y(), own.x()));
  }

  /** From where to where along the axis some triangles reach. */
  Range extent(Adjacency surface, int[] triangles) {
    DoubleSummaryStatistics along =
        surface.corners(triangles).stream()
            .mapToDouble(corner -> local(corner).z())
            .summaryStatistics();
    return new Range(along.getMin(), along.getMax());
  }
}
