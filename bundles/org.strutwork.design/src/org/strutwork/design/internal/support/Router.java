package org.strutwork.design.internal.support;

import java.util.Optional;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.model.SupportStyle;

/**
 * Finds the way down from a point. A tree would rather lean than stand on the part, which it would
 * scar. A pin would rather be straight, to carry the pull of cooling metal.
 *
 * @param plate its height
 */
record Router(Obstacles obstacles, SupportSizes sizes, double plate) {
  private static final int DIRECTIONS = 8;

  /** How far a support goes to one side, in berths. */
  private static final double[] LEANS = {1.5, 4, 10};

  Optional<Route> from(Vec3 held) {
    Vec3 knee = held.with(2, Math.max(plate, held.z() - sizes.taper()));
    return through(held, knee, sizes.berth(), true)
        .or(() -> sizes.style() == SupportStyle.TREES ? leaning(held, true) : Optional.empty())
        .or(() -> through(held, knee, sizes.berth(), false))
        .or(() -> leaning(held, true))
        .or(() -> slim(held))
        .or(() -> leaning(held, false));
  }

  private Optional<Route> leaning(Vec3 held, boolean toPlate) {
    for (double lean : LEANS) {
      double aside = lean * sizes.berth();
      double drop = Math.max(sizes.taper(), aside / sizes.run());
      for (int way = 0; way < DIRECTIONS && held.z() - drop > plate; way++) {
        double angle = 2 * Math.PI * way / DIRECTIONS;
        Vec3 knee = held.plus(new Vec3(aside * Math.cos(angle), aside * Math.sin(angle), -drop));
        Optional<Route> route = through(held, knee, sizes.berth(), toPlate);
        if (route.isPresent()) {
          return route;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Route> through(Vec3 held, Vec3 knee, double berth, boolean toPlate) {
    double length = held.distanceTo(knee);
    Vec3 ground = knee.with(2, plate);
    if (length <= slack()) {
      return Optional.of(new Route(held, knee, ground, true, true));
    }
    Vec3 away = held.towards(knee, Math.min(1, sizes.taper() / length));
    if (!obstacles.isClear(held.towards(knee, slack() / length), knee, 0)
        || length > sizes.taper() + slack() && !obstacles.isClear(away, knee, sizes.stem())) {
      return Optional.empty();
    }
    double free =
        knee.z() == plate ? Double.POSITIVE_INFINITY : obstacles.freeLength(knee, ground, berth);
    if (Double.isInfinite(free)) {
      return Optional.of(new Route(held, knee, ground, true, false));
    }
    // The stem narrows again towards its foot, so only that much of it may be near the part.
    return toPlate
        ? Optional.empty()
        : footBelow(knee)
            .filter(foot -> knee.z() - foot.z() > sizes.taper())
            .filter(foot -> knee.z() - foot.z() < free + sizes.taper())
            .map(foot -> new Route(held, knee, foot, false, false));
  }

  /** In a hole, a slot or close beside a wall. */
  private Optional<Route> slim(Vec3 held) {
    Vec3 start = held.with(2, Math.max(plate, held.z() - slack()));
    Vec3 ground = held.with(2, plate);
    if (obstacles.isClear(start, ground, 0)) {
      return Optional.of(new Route(held, held, ground, true, true));
    }
    return obstacles.isClear(start, start, 0)
        ? footBelow(start).map(foot -> new Route(held, held, foot, false, true))
        : Optional.empty();
  }

  /** Where a plumb line meets the part, if there is material to stand on and no open lattice. */
  private Optional<Vec3> footBelow(Vec3 point) {
    double free = obstacles.freeLength(point, point.with(2, plate), 0);
    Vec3 foot = point.with(2, point.z() - free);
    return Double.isFinite(free) && obstacles.isMaterial(foot.with(2, foot.z() - sizes.tip() / 2))
        ? Optional.of(foot)
        : Optional.empty();
  }

  /** A point that was found on a layer lies within this of the true underside. */
  private double slack() {
    return 1.5 * sizes.layer() + sizes.tip();
  }
}
