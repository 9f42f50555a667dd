package org.strutwork.model.internal.support;

import java.util.Optional;
import org.strutwork.model.Fill;
import org.strutwork.model.Gradation;
import org.strutwork.model.GradedValue;
import org.strutwork.model.Lattice;

/** What sizes a lattice's struts in place of its radius. */
public final class RadiusSource {
  private RadiusSource() {}

  /** In words, or empty if no density, mass or gradation does. */
  public static Optional<String> insteadOfRadius(Lattice lattice) {
    if (lattice instanceof Fill fill && fill.getDensity() != null) {
      return Optional.of("its density");
    }
    if (lattice instanceof Fill fill && fill.getMass() != null) {
      return Optional.of("its mass");
    }
    for (Gradation gradation : lattice.getGradations()) {
      if (gradation.getTarget() == GradedValue.RADIUS
          || gradation.getTarget() == GradedValue.DENSITY) {
        return Optional.of("its gradation's 'from' and 'to'");
      }
    }
    return Optional.empty();
  }
}
