package org.strutwork.core.internal.thickness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.shape.SphereShape;
import org.strutwork.core.internal.support.SurfacePoint;
import org.strutwork.core.shape.Shape;

/**
 * Gauges the material under points that are spread over the surfaces of some bodies. Most points
 * cost one distance, and their number does not grow with the mesh.
 */
public final class ThinWalls {
  private static final int POINTS = 600;
  private static final int FEWEST_POINTS = 16;

  /** Measuring takes some fifty distances, so of many doubtful points only so many are measured. */
  private static final int MOST_MEASURED = 120;

  /** Of a great number of holes, or of small balls, so many are gauged. */
  private static final int MOST_ALIKE = 32;

  /** A wall has at least the area of a square of so many steps, unless it is all of its shape. */
  private static final double LEAST_SIDE = 3;

  private final List<Body> bodies;
  private final List<BodyDistance> distances = new ArrayList<>();
  private final ToDoubleFunction<Vec3> step;
  private final double coarsest;
  private final Progress progress;

  /**
   * Prepares to gauge any of some bodies, which may thicken each other.
   *
   * @param step the thinnest wall that is kept, for a unit normal
   * @param coarsest the greatest such step
   */
  public ThinWalls(
      List<Body> bodies, ToDoubleFunction<Vec3> step, double coarsest, Progress progress) {
    this.bodies = bodies;
    this.step = step;
    this.coarsest = coarsest;
    this.progress = progress;
    for (Body body : bodies) {
      distances.add(new BodyDistance(body, 2 * coarsest));
    }
  }

  /** The thin walls of a body's part, with those that its empty regions leave. */
  public List<ThinSpot> inPart(int index) {
    Body body = bodies.get(index);
    BodyDistance own = distances.get(index);
    ToDoubleFunction<Vec3> room = point -> Math.min(own.fromRoom(point), fromMaterial(point, own));
    List<ThinSpot> spots = new ArrayList<>();
    gauge(body.part().orElseThrow(), 1, POINTS, room, spots);
    gaugeHoles(body, room, spots);
    return spots;
  }

  /** The thin walls of a body's solid regions, as its part and its empty regions leave them. */
  public List<ThinSpot> inSolidRegions(int index) {
    Body body = bodies.get(index);
    BodyDistance own = distances.get(index);
    ToDoubleFunction<Vec3> material =
        point -> Math.min(own.fromMaterial(point), fromMaterial(point, own));
    List<ThinSpot> spots = new ArrayList<>();
    int balls = 0;
    for (Shape region : body.solid()) {
      // An imported lattice may have a ball at every node, and a ball's thickness is known.
      if (!(region instanceof SphereShape ball)
          || body.solid().size() <= MOST_ALIKE
          || ball.radius() < coarsest && balls++ < MOST_ALIKE) {
        gauge(region, 1, POINTS / body.solid().size(), material, spots);
      }
    }
    gaugeHoles(body, material, spots);
    return spots;
  }

  private void gaugeHoles(Body body, ToDoubleFunction<Vec3> material, List<ThinSpot> spots) {
    List<Shape> holes = body.empty();
    int count = Math.min(MOST_ALIKE, holes.size());
    for (int i = 0; i < count; i++) {
      gauge(holes.get(i * holes.size() / count), -1, POINTS / count, material, spots);
    }
  }

  private double fromMaterial(Vec3 point, BodyDistance except) {
    double least = Double.POSITIVE_INFINITY;
    for (BodyDistance body : distances) {
      least = body == except ? least : Math.min(least, body.fromMaterial(point));
    }
    return least;
  }

  /**
   * Adds the thin spots under one surface.
   *
   * @param side 1 if the material is inside the shape, and -1 if it is around it
   */
  private void gauge(
      Shape shape, int side, int count, ToDoubleFunction<Vec3> material, List<ThinSpot> spots) {
    TriangleMesh mesh = shape.surface();
    if (mesh.triangleCount() == 0) {
      return;
    }
    List<SurfacePoint> points = SurfacePoint.spread(mesh, Math.max(FEWEST_POINTS, count));
    List<ThinSpot> found = measure(shape, side, points, material);
    if (side > 0 && count >= FEWEST_POINTS) {
      int[] backed = BackToBack.in(mesh, coarsest);
      List<ThinSpot> flat =
          measure(
              shape,
              side,
              SurfacePoint.spread(mesh, backed, Math.min(count / 2, FEWEST_POINTS * backed.length)),
              material);

      found = merged(found, flat);
    }
    double surface = 0;
    for (SurfacePoint point : points) {
      surface += point.area();
    }
    double width = found.isEmpty() ? 0 : LEAST_SIDE * step.applyAsDouble(found.get(0).normal());
    if (areaOf(found) >= Math.min(width * width, surface / 4)) {
      spots.addAll(found);
    }
  }

  /** The spots of two searches of one surface, standing for the larger of their two areas. */
  private static List<ThinSpot> merged(List<ThinSpot> first, List<ThinSpot> second) {
    double share = Math.max(areaOf(first), areaOf(second)) / (areaOf(first) + areaOf(second));
    List<ThinSpot> all = new ArrayList<>(first);
    all.addAll(second);
    for (int i = 0; i < all.size(); i++) {
      ThinSpot spot = all.get(i);
      all.set(i, new ThinSpot(spot.middle(), spot.normal(), spot.thickness(), share * spot.area()));
    }
    return all;
  }

  /** The area of wall that some spots stand for. */
  public static double areaOf(List<ThinSpot> spots) {
    double area = 0;
    for (ThinSpot spot : spots) {
      area += spot.area();
    }
    return area;
  }

  private List<ThinSpot> measure(
      Shape shape, int side, List<SurfacePoint> points, ToDoubleFunction<Vec3> material) {
    List<SurfacePoint> doubtful = new ArrayList<>();
    for (SurfacePoint point : points) {
      progress.checkCancelled();
      Vec3 surface = shape instanceof SphereShape ? onSurface(shape, point) : point.position();
      if (!gaugeAt(surface, point.normal().times(-side), material).isPlain()) {
        doubtful.add(point);
      }
    }
    Collections.shuffle(doubtful, new Random(1));
    int count = Math.min(MOST_MEASURED, doubtful.size());
    List<ThinSpot> spots = new ArrayList<>();
    for (SurfacePoint point : doubtful.subList(0, count)) {
      progress.checkCancelled();
      gaugeAt(onSurface(shape, point), point.normal().times(-side), material)
          .measure(point.area() * doubtful.size() / count)
          .ifPresent(spots::add);
    }
    return spots;
  }

  /** The triangles of a curved primitive lie a little within its true surface. */
  private static Vec3 onSurface(Shape shape, SurfacePoint point) {
    return point.position().minus(point.normal().times(shape.distance(point.position())));
  }

  private WallGauge gaugeAt(Vec3 surface, Vec3 inwards, ToDoubleFunction<Vec3> material) {
    return new WallGauge(material, surface, inwards, step.applyAsDouble(inwards));
  }
}
