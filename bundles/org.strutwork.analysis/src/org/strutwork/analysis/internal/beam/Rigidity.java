package org.strutwork.analysis.internal.beam;

import org.strutwork.analysis.internal.BulkMaterial;

/** What a round section resists with: EA, κGA, EI and GJ. */
public record Rigidity(double axial, double shear, double bending, double torsion) {
  public static Rigidity of(BulkMaterial material, double radius) {
    double area = Math.PI * radius * radius;
    double inertia = area * radius * radius / 4;
    // Cowper's shear coefficient for a solid circle.
    double kappa = 6 * (1 + material.poissonsRatio()) / (7 + 6 * material.poissonsRatio());
    double young = material.youngsModulus();
    double shear = material.shearModulus();
    return new Rigidity(young * area, kappa * shear * area, young * inertia, 2 * shear * inertia);
  }
}
