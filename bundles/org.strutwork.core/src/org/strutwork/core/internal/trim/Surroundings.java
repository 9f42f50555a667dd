package org.strutwork.core.internal.trim;

import java.util.List;
import java.util.Optional;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.support.BeamBox;
import org.strutwork.core.lattice.Beam;
import org.strutwork.core.shape.Shape;

/**
 * What cuts struts, and what holds them.
 *
 * @param open regions where the part has no skin
 */
public record Surroundings(
    Optional<Shape> part, double skin, List<Shape> open, List<Shape> solid, List<Shape> empty) {
  /** The depth where there is no surface at all. It is finite, so that it can be added to. */
  private static final double BOTTOMLESS = 1e100;

  /** The distance from the surface of the part less its empty regions, negative inside. */
  public double distance(Vec3 point) {
    double distance = part.isEmpty() ? -BOTTOMLESS : part.get().distance(point);
    for (Shape region : empty) {
      if (distance > 0 || region.bounds().grown(-distance).contains(point)) {
        distance = Math.max(distance, -region.distance(point));
      }
    }
    return distance;
  }

  /** The nearest point of the surface, from a point close to it. */
  public Vec3 onSurface(Vec3 point, double step) {
    return point.minus(normal(point, step).times(distance(point)));
  }

  /** The way out at a point close to the surface; zero where there is no telling. */
  Vec3 normal(Vec3 point, double step) {
    double distance = distance(point);
    Vec3 gradient =
        new Vec3(
            distance(point.plus(new Vec3(step, 0, 0))) - distance,
            distance(point.plus(new Vec3(0, step, 0))) - distance,
            distance(point.plus(new Vec3(0, 0, step))) - distance);
    return gradient.length() == 0 ? gradient : gradient.normalized();
  }

  /** Whether a point, at the given {@link #distance}, lies in the skin or in a solid region. */
  boolean holds(Vec3 point, double distance) {
    boolean underSurface =
        skin > 0
            && part.isPresent()
            && distance >= -skin
            && (empty.isEmpty() || part.get().distance(point) >= -skin);
    return underSurface && !isInAny(open, point) || isInAny(solid, point);
  }

  /** Whether a skin covers all of the surface. */
  boolean isSealed() {
    return skin > 0 && part.isPresent() && open.isEmpty() && empty.isEmpty();
  }

  /** Whether a skin covers all of the surface within some distance of a beam. */
  boolean isSealedAround(Beam beam, double margin) {
    return skin > 0
        && part.isPresent()
        && !isNearAny(open, beam, margin)
        && !isNearAny(empty, beam, margin);
  }

  private static boolean isInAny(List<Shape> regions, Vec3 point) {
    for (Shape region : regions) {
      if (region.bounds().contains(point) && region.contains(point)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isNearAny(List<Shape> regions, Beam beam, double margin) {
    for (Shape region : regions) {
      if (BeamBox.meets(beam, region.bounds(), margin)) {
        return true;
      }
    }
    return false;
  }
}
