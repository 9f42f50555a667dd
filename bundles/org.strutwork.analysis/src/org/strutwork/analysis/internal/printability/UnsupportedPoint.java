package org.strutwork.analysis.internal.printability;

import org.strutwork.core.geometry.Vec3;

/**
 * A place that needs a support.
 *
 * @param position on the underside to within half a layer, in the design's coordinates
 * @param island whether material starts in mid-air there
 * @param floor the z of the material straight below, or of the build plate
 * @param clearBelow whether there is only air from there down to the build plate
 * @param inside whether it is within a part's shape, or in a hollow that is open neither straight
 *     down nor sideways
 */
public record UnsupportedPoint(
    Vec3 position, boolean island, boolean clearBelow, double floor, boolean inside) {
  /** Whether a support there could be removed. */
  public boolean reachable() {
    return !inside;
  }
}
