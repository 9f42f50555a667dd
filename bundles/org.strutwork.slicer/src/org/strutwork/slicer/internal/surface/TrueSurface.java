package org.strutwork.slicer.internal.surface;

import java.util.Optional;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tree.LocalField;
import org.strutwork.core.internal.tree.Slab;

/** Where a field equals its threshold. It belongs to one thread. */
public final class TrueSurface {
  /** A point within this share of a step is on the surface. */
  private static final double CLOSE = 0.004;

  /** No search goes further than this many steps. */
  public static final double REACH = 3;

  private static final int MOST_ROUNDS = 6;
  private static final int MOST_APPROACHES = 3;

  /** Tangent planes are taken again this share of the way back from where they meet. */
  private static final double NUDGE = 0.12;

  /** The cosine of the least angle between faces that makes a crease: 8 degrees. */
  private static final double FLATTEST = 0.99;

  private final LocalField field;
  private final double threshold;
  private final double step;
  private final boolean level;
  private final double[] gradient = new double[3];

  private TrueSurface(Slab slab, double step, boolean level) {
    field = slab.tree().root().within(slab);
    threshold = slab.tree().threshold();
    this.step = step;
    this.level = level;
  }

  public static TrueSurface inSpace(Slab slab, double step) {
    return new TrueSurface(slab, step, false);
  }

  /** The surface's section: every search stays at its height. */
  public static TrueSurface inLayers(Slab slab, double step) {
    return new TrueSurface(slab, step, true);
  }

  /**
   * How far outside a point is, to first order, which also sets {@link #normal}. It is infinite
   * where the field has no slope.
   */
  public double offset(double x, double y, double z) {
    double lack = threshold - field.at(x, y, z, gradient);
    gradient[2] = level ? 0 : gradient[2];
    double slope =
        Math.sqrt(
            gradient[0] * gradient[0] + gradient[1] * gradient[1] + gradient[2] * gradient[2]);
    if (!(slope > 1e-9 && Math.abs(lack) < Double.POSITIVE_INFINITY)) {
      LocalField.put(gradient, 0, 0, 0);
      return lack > 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
    LocalField.scale(gradient, -1 / slope);
    return lack / slope;
  }

  /** One coordinate of the way out at the point last asked for. */
  public double normal(int axis) {
    return gradient[axis];
  }

  public boolean passesThrough(Vec3 point) {
    return Math.abs(offset(point)) <= 5 * CLOSE * step;
  }

  /** Follows the field from a point to the surface. */
  public Optional<Spot> nearest(Vec3 start) {
    Vec3 point = start;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double offset = offset(point);
      if (!(Math.abs(offset) < REACH * step)) {
        break;
      }
      point = point.minus(normal().times(offset));
      if (Math.abs(offset) < 5 * CLOSE * step) {
        return point.distanceTo(start) < REACH * step
            ? Optional.of(new Spot(point, normal(), Spot.SMOOTH))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** Where the surface turns from one spot's normal to another's: a crease, or else a bend. */
  public Optional<Spot> between(Spot one, Spot other) {
    return between(one, other, MOST_APPROACHES);
  }

  private Optional<Spot> between(Spot one, Spot other, int approaches) {
    Vec3 middle = one.point().towards(other.point(), 0.5);
    Optional<Vec3> meeting = meeting(one, other, middle);
    Optional<Spot> nearOne = meeting.flatMap(point -> nearest(point.towards(one.point(), NUDGE)));
    Optional<Spot> nearOther =
        meeting.flatMap(point -> nearest(point.towards(other.point(), NUDGE)));
    if (nearOne.isEmpty() || nearOther.isEmpty()) {
      return nearest(middle);
    }
    Spot first = nearOne.get();
    Spot second = nearOther.get();
    double whole = turn(one, other);
    // Across a bend the normals draw together as the spots do. Across a crease they stay apart.
    if (turn(first, second) >= Math.max(1 - FLATTEST, 0.4 * whole)) {
      return meeting(first, second, meeting.get()).flatMap(point -> crease(first, second, point));
    }
    // Both may be on one face, whose curve has led its tangent plane past the crease.
    if (approaches > 1 && turn(second, other) < 0.1 * whole) {
      return between(one, second, approaches - 1);
    }
    if (approaches > 1 && turn(first, one) < 0.1 * whole) {
      return between(first, other, approaches - 1);
    }
    return Optional.of(first);
  }

  private static double turn(Spot one, Spot other) {
    return 1 - one.normal().dot(other.normal());
  }

  private Optional<Spot> crease(Spot one, Spot other, Vec3 point) {
    if (passesThrough(point)) {
      return Optional.of(Spot.onCrease(point, one.normal(), other.normal()));
    }
    Optional<Spot> third = nearest(point);
    return third.flatMap(spot -> corner(one, other, spot)).or(() -> third);
  }

  /** Where the faces of three spots meet, if they do. */
  public Optional<Spot> corner(Spot a, Spot b, Spot c) {
    Optional<Vec3> guess = meeting(a, b, c);
    if (guess.isEmpty()) {
      return Optional.empty();
    }
    Spot first = closer(a, guess.get());
    Spot second = closer(b, guess.get());
    Spot third = closer(c, guess.get());
    Vec3 mean = first.normal().plus(second.normal()).plus(third.normal()).normalized();
    return meeting(first, second, third)
        .filter(this::passesThrough)
        .map(point -> new Spot(point, mean, Spot.CORNER));
  }

  private Spot closer(Spot spot, Vec3 point) {
    // The way to a spot on a crease leads along that, to either of its faces.
    return nearest(point.towards(spot.point(), NUDGE))
        .filter(near -> turn(near, spot) < 0.2)
        .orElse(spot);
  }

  /** The point of two tangent planes that is nearest to another. */
  private Optional<Vec3> meeting(Spot one, Spot other, Vec3 near) {
    double cosine = one.normal().dot(other.normal());
    double first = one.normal().dot(one.point().minus(near));
    double second = other.normal().dot(other.point().minus(near));
    Vec3 way =
        one.normal()
            .times(first - cosine * second)
            .plus(other.normal().times(second - cosine * first))
            .times(1 / (1 - cosine * cosine));
    return way.length() < REACH * step ? Optional.of(near.plus(way)) : Optional.empty();
  }

  private Optional<Vec3> meeting(Spot a, Spot b, Spot c) {
    double spread = a.normal().dot(b.normal().cross(c.normal()));
    Vec3 way =
        c.normal()
            .cross(a.normal())
            .times(b.normal().dot(b.point().minus(a.point())))
            .plus(a.normal().cross(b.normal()).times(c.normal().dot(c.point().minus(a.point()))))
            .times(1 / spread);
    return Math.abs(spread) > 0.05 && way.length() < REACH * step
        ? Optional.of(a.point().plus(way))
        : Optional.empty();
  }

  private double offset(Vec3 point) {
    return offset(point.x(), point.y(), point.z());
  }

  private Vec3 normal() {
    return new Vec3(gradient[0], gradient[1], gradient[2]);
  }
}
