package org.strutwork.core.lattice;

/** What a gradation can vary. */
public enum Quantity {
  /**
   * Scales the profile to this radius: at its start for a radius curve, and at its thickest for a
   * weight curve.
   */
  RADIUS,
  /** Scales the profile until the blended struts take this share of the volume. Only for fills. */
  DENSITY,
  /** The support radius. A radius curve keeps its radii, and only blends more or less at nodes. */
  SUPPORT,
  /** The weight at the start of the profile's first piece. */
  YA,
  /** The weight at the end of the profile's last piece. */
  YB,
  /** The tangent angle, in degrees, at the start of the profile's first piece. */
  THETA1,
  /** The tangent angle, in degrees, at the end of the profile's last piece. */
  THETA2
}
