package org.strutwork.model.internal.meta;

import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.strutwork.core.StrutworkException;
import org.strutwork.model.CustomCell;
import org.strutwork.model.Gradation;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Node;

/** The units that may be typed after a number. */
public final class Units {
  /** The unit of a parameter: each typed unit turns into the one that designs use for its kind. */
  public static final String ANY = "any";

  /** For each unit of designs, what each other unit is in it. */
  private static final Map<String, Map<String, Double>> FACTORS =
      Map.of(
          "mm", Map.of("um", 1e-3, "µm", 1e-3, "cm", 10.0, "m", 1e3, "in", 25.4, "\"", 25.4),
          "°", Map.of("deg", 1.0, "rad", 180 / Math.PI),
          "N", Map.of("kN", 1e3, "lbf", 4.4482216152605),
          "MPa", Map.of("kPa", 1e-3, "bar", 0.1, "GPa", 1e3, "psi", 0.006894757293168),
          "g", Map.of("mg", 1e-3, "kg", 1e3));

  private Units() {}

  /** The unit of a value, which may depend on the element that has it. */
  public static String of(EObject owner, EStructuralFeature feature) {
    if (owner instanceof Gradation gradation
        && (feature == Literals.GRADATION__FROM || feature == Literals.GRADATION__TO)) {
      return switch (gradation.getTarget()) {
        case RADIUS, SUPPORT, SPACING, WALL, SKIN -> "mm";
        case THETA1, THETA2 -> "°";
        case DENSITY, BLEND, YA, YB -> "";
      };
    }
    if (feature == Literals.PARAMETER__VALUE) {
      return ANY;
    }
    return owner instanceof Node && owner.eContainer() instanceof CustomCell
        ? ""
        : Meta.unit(feature);
  }

  /** What one of a typed unit is in the wanted one. */
  static double factor(String typed, String wanted) {
    for (String unit : wanted.equals(ANY) ? FACTORS.keySet() : Set.of(wanted)) {
      Double factor = FACTORS.getOrDefault(unit, Map.of()).get(typed);
      if (factor != null || typed.equals(unit)) {
        return factor == null ? 1 : factor;
      }
    }
    throw new StrutworkException(
        wanted.isEmpty() || wanted.equals(ANY)
            ? "\"" + typed + "\" is no unit of this number. To multiply, put * before it"
            : "\"" + typed + "\" cannot be turned into " + wanted);
  }
}
