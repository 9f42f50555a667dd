package org.strutwork.core.lattice;

import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.geometry.Vec3;

/**
 * A strut as it is wanted, before its weights are solved.
 *
 * @param roundStart whether the strut starts with a half sphere at node bulge 0, or is cut off flat
 */
public record Beam(Vec3 start, Vec3 end, Profile profile, boolean roundStart, boolean roundEnd) {
  public Beam(Vec3 start, Vec3 end, Profile profile) {
    this(start, end, profile, true, true);
  }

  public double length() {
    return start.distanceTo(end);
  }

  /** The point at a share of the length. At 0 and 1 it is exactly the node. */
  public Vec3 pointAt(double share) {
    return share == 0 ? start : share == 1 ? end : start.towards(end, share);
  }

  // Written out, because the methods that records generate cost tens of milliseconds to start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Beam beam
        && start.equals(beam.start)
        && end.equals(beam.end)
        && profile.equals(beam.profile)
        && roundStart == beam.roundStart
        && roundEnd == beam.roundEnd;
  }

  @Override
  public int hashCode() {
    return 31 * start.hashCode() + end.hashCode();
  }
}
