package org.strutwork.core.internal.repair;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.geometry.Vec3;

/** The patches that end on one edge, in their order around it. */
record Junction(List<Wing> wings) {
  /** In radians. Rounding to floats parts faces that lie on each other by less. */
  private static final double SAME_ANGLE = 1e-4;

  /** Angles count from a direction in which no designed face lies. */
  private static final Vec3 SKEW = new Vec3(0.5377, 0.3188, 0.7805);

  /**
   * A patch at the edge.
   *
   * @param direction 1 if it runs from the lower vertex number, so that its front faces the next
   *     wing, and otherwise -1
   */
  record Wing(int patch, int direction, double angle) {
    boolean liesOn(Wing other) {
      return Math.abs(angle - other.angle) < SAME_ANGLE;
    }

    // Of two on each other the later lies before the earlier one's front, alike at all their edges.
    private boolean precedes(Wing other) {
      if (!liesOn(other)) {
        return angle < other.angle;
      }
      return patch < other.patch ? direction > 0 : other.direction < 0;
    }
  }

  /** The junction at a side's edge; without wings unless this is the first side that ends there. */
  static Junction at(PatchFinder patches, int side) {
    Edges edges = patches.edges();
    int lower = Math.min(edges.from(side), edges.to(side));
    Vec3 origin = patches.mesh().vertex(lower);
    Vec3 axis = patches.mesh().vertex(edges.from(side) + edges.to(side) - lower).minus(origin);
    Vec3 zero = axis.cross(SKEW);
    Vec3 quarter = axis.normalized().cross(zero);
    List<Wing> wings = new ArrayList<>();
    int other = side;
    do {
      if (patches.endsAt(other)) {
        if (other < side) {
          return new Junction(List.of());
        }
        Vec3 tip = patches.mesh().vertex(edges.opposite(other)).minus(origin);
        Wing wing =
            new Wing(
                patches.of(other / 3),
                edges.from(other) == lower != patches.isTurned(other / 3) ? 1 : -1,
                StrictMath.atan2(tip.dot(quarter), tip.dot(zero)));
        int place = wings.size();
        while (place > 0 && wing.precedes(wings.get(place - 1))) {
          place--;
        }
        wings.add(place, wing);
      }
      other = edges.next(other);
    } while (other != side);
    return new Junction(wings);
  }

  /** Whether two faces lie on each other and face the same way, as where bodies overlap flush. */
  boolean hasFlushFaces() {
    for (int i = 1; i < wings.size(); i++) {
      Wing wing = wings.get(i);
      if (wing.liesOn(wings.get(i - 1)) && wing.direction == wings.get(i - 1).direction) {
        return true;
      }
    }
    return false;
  }
}
