package org.strutwork.core.internal.trim;

import org.strutwork.core.lattice.Range;

/**
 * The distances from a surface that matter to struts of some radii.
 *
 * @param grip an axis this far outside still leaves a sound rib of material inside
 * @param touch an axis further out leaves none, even where a node bulges
 * @param support an axis further out adds no field inside
 */
public record Margins(double grip, double touch, double support) {
  public Margins(Range radii, double support) {
    this(0.5 * radii.low(), 1.6 * radii.high(), support);
  }

  /** A point this close to the surface is on it. It allows for meshes stored as floats. */
  double tolerance() {
    return 1e-3 * grip;
  }
}
