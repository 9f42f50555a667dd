package org.strutwork.core.internal.sizing;

import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.lattice.Profile;

/**
 * What a remembered solution is for.
 *
 * @param slenderness the strut's length in radii, so that a scaled design gets the same solution
 */
record FitKey(Profile profile, double slenderness, double blend) {
  // Written out, because the methods that records generate cost tens of milliseconds to start.
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof FitKey other
        && slenderness == other.slenderness
        && blend == other.blend
        && profile.equals(other.profile);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * profile.hashCode() + Double.hashCode(slenderness)) + Double.hashCode(blend);
  }
}
