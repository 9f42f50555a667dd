package org.strutwork.design.internal.validation;

import java.util.OptionalDouble;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.internal.lattice.GeneratedLattice;
import org.strutwork.core.lattice.Lattice;
import org.strutwork.design.Finding.Code;
import org.strutwork.model.Trim;

/** A fill meets its target density or mass, or says why it does not. */
public final class DensityRules {
  private DensityRules() {}

  public static void check(
      org.strutwork.model.Lattice element, Lattice lattice, Findings findings) {
    if (!(lattice instanceof GeneratedLattice struts) || struts.density().isEmpty()) {
      return;
    }
    OptionalDouble share = struts.density().get().shareOfMissedTarget();
    if (share.isPresent()) {
      findings.warn(
          Code.OUT_OF_RANGE,
          element,
          null,
          "no radius gives its target density, and the closest gives "
              + Numbers.rounded(100 * share.getAsDouble(), 3)
              + "% of it. "
              + cause(element));
    }
  }

  private static String cause(org.strutwork.model.Lattice element) {
    if (element.getTrim() == Trim.WHOLE) {
      return "Whole struts leave too much of the part bare. Use smaller cells, or cut the struts.";
    }
    return element.isRemoveDangling()
        ? "Removing dangling struts leaves too much of the part bare. Use smaller cells, or hold"
            + " the struts with a skin or a surface net."
        : "Too few cells fit into the part. Use smaller cells, or a less extreme density.";
  }
}
