package org.strutwork.analysis.internal.statics;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.analysis.internal.Places;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/** The figures of one solved load case, by whichever model. */
public interface CaseFigures {
  /** An extreme value, and where it occurs. */
  record Peak(double value, Vec3 position) {}

  /** The force that a restraint applies to the design. */
  record Reaction(String name, Vec3 force) {}

  String name();

  /** Twice the strain energy, in N·mm. */
  double compliance();

  /**
   * In N/mm: the load over the mean displacement along it. The load is the sum of the forces'
   * sizes; in a case without forces it is what the given displacement takes.
   */
  double stiffness();

  Peak maxDisplacement();

  /** The largest von Mises stress, in MPa. */
  Peak peakStress();

  /** The yield strength over the peak stress. */
  double safetyFactor();

  /** The least factor on the load at which a strut buckles; infinite if none is compressed. */
  Peak buckling();

  List<Reaction> reactions();

  /** The box around the model at rest. */
  Box bounds();

  /** What was left out, and where the result breaks the assumptions of a linear model. */
  List<String> warnings();

  /** The warnings that the figures themselves give rise to. */
  default List<String> beyondLinear(Loading loading) {
    List<String> warnings = new ArrayList<>();
    if (safetyFactor() < 1) {
      warnings.add(
          loading.about("the material yields at " + Places.of(peakStress().position()) + "."));
    }
    if (buckling().value() < 1) {
      warnings.add(
          loading.about("the strut at " + Places.of(buckling().position()) + " may buckle."));
    }
    if (maxDisplacement().value() > 0.1 * bounds().diagonal()) {
      warnings.add(
          loading.about(
              "the displacement is over a tenth of the design's size, where a linear model no"
                  + " longer holds."));
    }
    return warnings;
  }
}
