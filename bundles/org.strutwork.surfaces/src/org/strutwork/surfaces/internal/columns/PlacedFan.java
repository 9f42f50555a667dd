package org.strutwork.surfaces.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.support.Frames;
import org.strutwork.core.internal.support.LeastSquares;
import org.strutwork.core.internal.support.SurfacePoint;

/** A fan in the design. */
record PlacedFan(Fan fan, Transform frame) {
  /**
   * A fan that spreads must meet the faces this much more squarely, to be worth its uneven cells.
   */
  private static final double BETTER = 0.03;

  /** Beyond this many times the faces' size, rays from a centre are as good as parallel. */
  private static final double FARTHEST = 30;

  private static final int POINTS = 2000;
  private static final int POWERS = 60;

  /**
   * The fan whose rays meet some sets of faces most squarely. For planes, cylinders and spheres its
   * rays are their normals.
   *
   * @param frame the part's, by whose axes the cells are lined up
   */
  static PlacedFan suiting(List<TriangleMesh> sets, Transform frame) {
    List<List<SurfacePoint>> samples =
        sets.stream()
            .map(set -> SurfacePoint.spread(set.transformed(frame.inverse()), POINTS))
            .toList();
    List<SurfacePoint> all = samples.stream().flatMap(List::stream).toList();
    Vec3 across =
        meanNormal(samples.get(0))
            .minus(sets.size() > 1 ? meanNormal(samples.get(1)) : Vec3.ZERO)
            .times(-1);
    PlacedFan best = parallel(across.length() > 0 ? across : new Vec3(0, 0, 1));
    Vec3 middle = mean(all, SurfacePoint::position);
    double size = average(all, each -> each.position().distanceTo(middle));
    Vec3 axis = leastNormal(all);
    Vec3 onAxis = meeting(all, middle, Optional.of(axis));
    Vec3 centre = meeting(all, middle, Optional.empty());
    double girth = average(all, each -> each.position().minus(onAxis).cross(axis).length());
    double reach = average(all, each -> each.position().distanceTo(centre));
    Vec3 pole = middle.minus(centre);
    List<PlacedFan> others = new ArrayList<>();
    if (girth < FARTHEST * size) {
      others.add(new PlacedFan(new Fan.Axial(girth), Frames.along(axis, onAxis)));
    }
    if (reach < FARTHEST * size && pole.length() > 0) {
      others.add(new PlacedFan(new Fan.Central(reach), Frames.along(pole, centre)));
    }
    for (PlacedFan other : others) {
      best = other.squareness(samples) > best.squareness(samples) + BETTER ? other : best;
    }
    return new PlacedFan(best.fan, best.frame.then(frame));
  }

  static PlacedFan parallel(Vec3 direction) {
    return new PlacedFan(new Fan.Parallel(), Frames.along(direction, Vec3.ZERO));
  }

  /** Turned about its own z. */
  PlacedFan turned(double degrees) {
    return new PlacedFan(fan, Transform.placement(Vec3.ZERO, new Vec3(0, 0, degrees)).then(frame));
  }

  /**
   * The cosine that nearly all rays exceed with the normal, on the side that most of a set faces.
   */
  private double squareness(List<List<SurfacePoint>> samples) {
    Transform back = frame.inverse();
    double least = 1;
    for (List<SurfacePoint> set : samples) {
      double[] cosines =
          set.stream()
              .mapToDouble(
                  each -> {
                    Vec3 at = fan.locate(back.apply(each.position()));
                    return fan.direction(at.x(), at.y()).dot(back.direction(each.normal()));
                  })
              .sorted()
              .toArray();
      int few = cosines.length / 50;
      least = Math.min(least, Math.max(cosines[few], -cosines[cosines.length - 1 - few]));
    }
    return least;
  }

  private static Vec3 meanNormal(List<SurfacePoint> points) {
    return mean(points, SurfacePoint::normal);
  }

  /** The direction that the normals have least of, by the power method. */
  private static Vec3 leastNormal(List<SurfacePoint> points) {
    Vec3[] rows = new Vec3[3];
    Arrays.setAll(
        rows,
        axis ->
            mean(points, each -> each.normal().times(each.normal().get(axis)))
                .plus(Vec3.ZERO.with(axis, 1e-9)));
    Transform inverse = new Transform(rows[0], rows[1], rows[2], Vec3.ZERO).inverse();
    Vec3 direction = new Vec3(0.3, 0.5, 0.8);
    for (int power = 0; power < POWERS; power++) {
      direction = inverse.direction(direction).normalized();
    }
    return direction;
  }

  /** The point nearest to all normals' lines, as they are seen along an axis if there is one. */
  private static Vec3 meeting(List<SurfacePoint> points, Vec3 middle, Optional<Vec3> axis) {
    LeastSquares fit = new LeastSquares(3);
    for (SurfacePoint point : points) {
      Transform round = Frames.along(point.normal(), Vec3.ZERO);
      for (Vec3 side :
          axis.map(along -> List.of(along.cross(point.normal())))
              .orElse(List.of(round.x(), round.y()))) {
        fit.add(
            0,
            new double[] {side.x(), side.y(), side.z()},
            side.dot(point.position().minus(middle)),
            point.area());
      }
      for (int free = 0; free < 3; free++) {
        fit.add(free, new double[] {1}, 0, 1e-9 * point.area());
      }
    }
    double[] found = fit.solve();
    return middle.plus(new Vec3(found[0], found[1], found[2]));
  }

  private static Vec3 mean(List<SurfacePoint> points, Function<SurfacePoint, Vec3> value) {
    return new Vec3(
        average(points, each -> value.apply(each).x()),
        average(points, each -> value.apply(each).y()),
        average(points, each -> value.apply(each).z()));
  }

  private static double average(List<SurfacePoint> points, ToDoubleFunction<SurfacePoint> value) {
    return points.stream().mapToDouble(each -> each.area() * value.applyAsDouble(each)).sum()
        / points.stream().mapToDouble(SurfacePoint::area).sum();
  }
}
