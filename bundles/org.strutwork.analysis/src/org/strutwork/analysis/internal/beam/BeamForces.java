package org.strutwork.analysis.internal.beam;

import org.strutwork.core.geometry.Vec3;

/**
 * What a beam carries.
 *
 * @param force what the end node applies to the beam; it is the same in every section
 * @param startMoment the moment in the section at the start
 */
public record BeamForces(Vec3 axis, double length, Vec3 force, Vec3 startMoment) {
  /** Positive in tension. */
  public double axial() {
    return force.dot(axis);
  }

  public double shear() {
    return force.cross(axis).length();
  }

  public double torsion() {
    return startMoment.dot(axis);
  }

  public double bendingAt(double share) {
    return momentAt(share).cross(axis).length();
  }

  private Vec3 momentAt(double share) {
    return startMoment.minus(axis.cross(force).times(share * length));
  }

  /** Adds the loads that hold the beam in this state to those on its nodes. */
  public void addTo(double[] loads, int start, int end) {
    Motions.add(loads, start, force.times(-1), startMoment.times(-1));
    Motions.add(loads, end, force, momentAt(1));
  }

  /** The larger von Mises stress of the outer fibre and of the neutral axis. */
  public double stressAt(double share, double radius) {
    double area = Math.PI * radius * radius;
    double sectionModulus = area * radius / 4;
    double direct = Math.abs(axial()) / area;
    double twist = Math.abs(torsion()) / (2 * sectionModulus);
    return Math.max(
        vonMises(direct + bendingAt(share) / sectionModulus, twist),
        vonMises(direct, twist + 4 * shear() / (3 * area)));
  }

  private static double vonMises(double normal, double shear) {
    return Math.sqrt(normal * normal + 3 * shear * shear);
  }
}
