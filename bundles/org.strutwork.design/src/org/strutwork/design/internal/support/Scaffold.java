package org.strutwork.design.internal.support;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.Beam;
import org.strutwork.core.lattice.Profile;
import org.strutwork.model.SupportStyle;

/** Gives routes their struts: a pin for each, or a branch of a tree that stands near. */
final class Scaffold {
  /** The longest way to one side that a branch takes to its trunk. */
  private static final double LONGEST_BRANCH = 6;

  /** A trunk is no more than this many radii tall, so that it does not sway. */
  private static final double MOST_SLENDER = 80;

  private final Obstacles obstacles;
  private final SupportSizes sizes;
  private final double plate;
  private final List<Beam> struts = new ArrayList<>();

  /** The top of each stem that stands on the plate. */
  private final List<Vec3> trunks = new ArrayList<>();

  Scaffold(Obstacles obstacles, SupportSizes sizes, double plate) {
    this.obstacles = obstacles;
    this.sizes = sizes;
    this.plate = plate;
  }

  /** The highest go first, so that there are trunks for the others to join. */
  void add(List<Route> routes) {
    routes.stream()
        .sorted(Comparator.comparingDouble(route -> -route.knee().z()))
        .forEach(this::add);
  }

  SupportSet toSet() {
    List<SupportSet.Slab> slabs =
        switch (sizes.style()) {
          case TREES -> Footings.raft(trunks, sizes, plate);
          case WALLS -> Footings.webs(trunks, sizes, plate, obstacles);
          case NONE, AUTO, PINS -> List.of();
        };
    return new SupportSet(List.copyOf(struts), slabs, plate);
  }

  private void add(Route route) {
    Vec3 tip = raised(route.held(), sizes.layer());
    Vec3 knee = route.knee();
    // What reaches under the plate is cut off, which leaves a flat foot.
    Vec3 foot = raised(route.foot(), route.onPlate() ? -sizes.taper() : -sizes.layer());
    if (route.slim()) {
      struts.add(new Beam(tip, foot, Profile.constant(sizes.tip())));
      return;
    }
    narrowing(knee, tip);
    Optional<Vec3> fork = route.onPlate() ? forkFor(knee) : Optional.empty();
    if (!route.onPlate()) {
      narrowing(knee, foot);
    } else if (fork.isPresent()) {
      struts.add(new Beam(knee, fork.get(), Profile.constant(sizes.stem())));
    } else {
      double height = knee.z() - plate;
      double base = Math.min(sizes.berth(), Math.max(sizes.stem(), height / MOST_SLENDER));
      struts.add(new Beam(knee, foot, Profile.taper(sizes.stem(), base)));
      trunks.add(knee);
    }
  }

  /** A stem that ends in a tip. */
  private void narrowing(Vec3 from, Vec3 tip) {
    double length = from.distanceTo(tip);
    Vec3 shoulder = length < 2 * sizes.taper() ? from : tip.towards(from, sizes.taper() / length);
    if (!shoulder.equals(from)) {
      struts.add(new Beam(from, shoulder, Profile.constant(sizes.stem())));
    }
    double wide = length < sizes.taper() / 2 ? sizes.tip() : sizes.stem();
    struts.add(new Beam(shoulder, tip, Profile.taper(wide, sizes.tip())));
  }

  private Optional<Vec3> forkFor(Vec3 knee) {
    if (sizes.style() != SupportStyle.TREES) {
      return Optional.empty();
    }
    return trunks.stream()
        .filter(top -> Footings.apart(top, knee) <= LONGEST_BRANCH)
        .map(
            top -> {
              double drop = Math.max(sizes.stem(), Footings.apart(top, knee) / sizes.run());
              return top.with(2, Math.min(top.z(), knee.z() - drop));
            })
        .filter(fork -> fork.z() > plate + sizes.stem())
        .sorted(Comparator.comparingDouble(knee::distanceTo))
        .filter(fork -> obstacles.isClear(knee, fork, sizes.stem()))
        .findFirst();
  }

  private static Vec3 raised(Vec3 point, double by) {
    return point.with(2, point.z() + by);
  }
}
