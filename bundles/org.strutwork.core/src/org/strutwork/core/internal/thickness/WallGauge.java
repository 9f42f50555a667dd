package org.strutwork.core.internal.thickness;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.strutwork.core.geometry.Vec3;

/** Measures the material under one point of a surface, and tells a thin wall from a sharp edge. */
final class WallGauge {
  /** A wall made exactly one step thick must pass, whatever the rounding. */
  private static final double SLACK = 0.99;

  private static final int HALVINGS = 14;

  /** What stands out from thick material by fewer steps than this is a detail, not a wall. */
  private static final double DETAIL_STEPS = 3;

  private static final int DIRECTIONS = 8;

  /** Faces that part by more than 2° make an edge, if they go on to thick material. */
  private static final double LEAST_TAPER = 0.035;

  private final ToDoubleFunction<Vec3> material;
  private final Vec3 surface;
  private final Vec3 inwards;
  private final double needed;

  /**
   * Stands on a point of a surface.
   *
   * @param material the distance from the material, negative inside
   * @param step the thinnest wall that is kept in this direction
   */
  WallGauge(ToDoubleFunction<Vec3> material, Vec3 surface, Vec3 inwards, double step) {
    this.material = material;
    this.surface = surface;
    this.inwards = inwards;
    needed = SLACK * step;
  }

  /** Whether one distance shows that there is a ball of material here, or one of air. */
  boolean isPlain() {
    double radii = material.applyAsDouble(at(needed / 2)) / (needed / 2);
    // Under a foil, the ball of air begins just behind the surface.
    return radii <= -SLACK || radii > 1 - 1e-4;
  }

  /** The wall here, if it is too thin. It stands for an area of surface. */
  Optional<ThinSpot> measure(double area) {
    double thickness = thickness();
    return thickness >= needed || isEdge(thickness) || isDetail(at(thickness / 2))
        ? Optional.empty()
        : Optional.of(new ThinSpot(at(thickness / 2), inwards, thickness, area / 2));
  }

  /** Infinite where the material is thick enough, or does not begin at this surface. */
  private double thickness() {
    double outside = needed / 4;
    while (holds(at(outside))) {
      outside += needed / 4;
      if (outside > 1.1 * needed) {
        return Double.POSITIVE_INFINITY;
      }
    }
    double inside = 0;
    for (int round = 0; round < HALVINGS; round++) {
      double middle = (inside + outside) / 2;
      if (holds(at(middle))) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    boolean exposed = inside > needed * 1e-4 && !holds(at(-needed / 100));
    return exposed ? outside : Double.POSITIVE_INFINITY;
  }

  private boolean isEdge(double thickness) {
    Vec3 farSide = gradient(at(0.9 * thickness), 0.02 * thickness);
    double facing = farSide.dot(inwards);
    Vec3 thickening = inwards.times(facing).minus(farSide);
    double taper = thickening.length() / Math.abs(facing);
    if (!(taper > LEAST_TAPER)) {
      return false;
    }
    double run = (2 * needed - thickness) / taper;
    return isThick(at(needed).plus(thickening.normalized().times(run)));
  }

  private boolean isDetail(Vec3 middle) {
    Vec3 first =
        inwards
            .cross(Math.abs(inwards.x()) < 0.5 ? new Vec3(1, 0, 0) : new Vec3(0, 1, 0))
            .normalized()
            .times(DETAIL_STEPS * needed);
    Vec3 second = inwards.cross(first);
    for (int i = 0; i < DIRECTIONS; i++) {
      double angle = 2 * Math.PI * i / DIRECTIONS;
      if (isThick(middle.plus(first.times(Math.cos(angle))).plus(second.times(Math.sin(angle))))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a point lies in an unbroken step of material, taken in the gauge's direction. */
  private boolean isThick(Vec3 point) {
    if (!holds(point)) {
      return false;
    }
    int halves = 0;
    for (int side = -1; side <= 1; side += 2) {
      for (int i = 1; i <= 2 && holds(point.plus(inwards.times(side * i * needed / 2))); i++) {
        halves++;
      }
    }
    return halves >= 2;
  }

  private Vec3 gradient(Vec3 point, double step) {
    double here = material.applyAsDouble(point);
    return new Vec3(
        material.applyAsDouble(point.plus(new Vec3(step, 0, 0))) - here,
        material.applyAsDouble(point.plus(new Vec3(0, step, 0))) - here,
        material.applyAsDouble(point.plus(new Vec3(0, 0, step))) - here);
  }

  private boolean holds(Vec3 point) {
    return material.applyAsDouble(point) < 0;
  }

  private Vec3 at(double depth) {
    return surface.plus(inwards.times(depth));
  }
}
