package org.strutwork.analysis.internal.sizing;

import java.util.List;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.beam.BeamForces;
import org.strutwork.analysis.internal.beam.Quadrature;
import org.strutwork.analysis.internal.beam.Rigidity;
import org.strutwork.analysis.internal.statics.Equilibrium;
import org.strutwork.analysis.internal.statics.NodeLoads;
import org.strutwork.core.geometry.Vec3;

/**
 * The weighted sum of the load cases' compliances, and what each radius is worth to it.
 *
 * <p>Under a given displacement a stiffer frame stores more energy, not less. Such a case counts
 * with the compliance that it would have under the force that it took at the start.
 */
public final class Objective {
  private final double[] startingCompliances;

  public Objective(List<Equilibrium> start) {
    for (Equilibrium state : start) {
      NodeLoads loads = state.loads();
      if (loads.hasMotion() && (loads.hasForces() || loads.loading().acceleration().length() > 0)) {
        throw loads
            .loading()
            .failure(
                "a case with both forces and displacements has no one compliance to minimise. Split"
                    + " it in two.");
      }
    }
    startingCompliances = start.stream().mapToDouble(Equilibrium::compliance).toArray();
  }

  public double value(List<Equilibrium> states) {
    double sum = 0;
    for (int i = 0; i < states.size(); i++) {
      double compliance = states.get(i).compliance();
      sum += scale(states.get(i), i, compliance) * compliance;
    }
    return sum;
  }

  /** For each radius of each strut, how fast the objective falls as it grows. */
  double[][] gains(List<Equilibrium> states) {
    BeamFrame frame = states.get(0).frame();
    double[][] gains = new double[frame.strutCount()][frame.steps(0) + 1];
    for (int i = 0; i < states.size(); i++) {
      Equilibrium state = states.get(i);
      double scale = scale(state, i, state.compliance());
      for (int strut = 0; strut < gains.length; strut++) {
        addGains(state, strut, scale, gains[strut]);
      }
    }
    return gains;
  }

  /** For each radius of each strut, how fast the volume grows with it. */
  static double[][] costs(BeamFrame frame) {
    double[][] costs = new double[frame.strutCount()][frame.steps(0) + 1];
    for (int strut = 0; strut < costs.length; strut++) {
      double[] ofStrut = costs[strut];
      double length = frame.length(strut);
      Quadrature.along(
          frame,
          strut,
          (share, radius, weight) ->
              spread(2 * Math.PI * radius * weight * length, share, ofStrut));
    }
    return costs;
  }

  private double scale(Equilibrium state, int index, double compliance) {
    double ratio = state.loads().hasMotion() ? startingCompliances[index] / compliance : 1;
    return state.loads().loading().weight() * ratio * ratio;
  }

  private static void addGains(Equilibrium state, int strut, double scale, double[] gains) {
    BeamFrame frame = state.frame();
    BeamForces forces = state.forces(strut);
    Vec3 endMotions =
        state.displacement(frame.start(strut)).plus(state.displacement(frame.end(strut)));
    double ownWeight = state.loads().loading().bodyForce(state.material()).dot(endMotions);
    // Rigidities grow with the second and the fourth power of the radius.
    Rigidity unit = Rigidity.of(state.material(), 1);
    double ofArea = square(forces.axial()) / unit.axial() + square(forces.shear()) / unit.shear();
    double ofTwist = square(forces.torsion()) / unit.torsion();
    Quadrature.along(
        frame,
        strut,
        (share, radius, weight) -> {
          double ofInertia = ofTwist + square(forces.bendingAt(share)) / unit.bending();
          double gain =
              (2 * ofArea + 4 * ofInertia / square(radius)) / (radius * square(radius))
                  - 2 * Math.PI * radius * ownWeight;
          spread(scale * gain * weight * forces.length(), share, gains);
        });
  }

  /** Shares a value at one point between the radii on either side of it. */
  private static void spread(double value, double share, double[] sums) {
    double position = share * (sums.length - 1);
    int before = (int) position;
    sums[before] += value * (1 - (position - before));
    if (position > before) {
      sums[before + 1] += value * (position - before);
    }
  }

  private static double square(double value) {
    return value * value;
  }
}
