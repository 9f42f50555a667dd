package org.strutwork.analysis.internal;

import org.strutwork.core.StrutworkException;

/**
 * A linear elastic, isotropic material.
 *
 * @param youngsModulus in MPa
 * @param density in g/cm³
 * @param yieldStrength in MPa; for a brittle material, the stress at which it breaks
 */
public record BulkMaterial(
    String name, double youngsModulus, double poissonsRatio, double density, double yieldStrength) {
  public BulkMaterial {
    if (!(youngsModulus > 0 && density > 0 && yieldStrength > 0)) {
      throw new StrutworkException(
          "The modulus, density and strength of " + name + " must be positive.");
    }
    if (!(poissonsRatio > -1 && poissonsRatio <= 0.5)) {
      throw new StrutworkException(
          "Poisson's ratio of " + name + " must be above -1 and at most 0.5.");
    }
  }

  public double shearModulus() {
    return youngsModulus / (2 * (1 + poissonsRatio));
  }

  /** The grams in so many cubic millimetres. */
  public double massOf(double volume) {
    return volume * density / 1000;
  }
}
