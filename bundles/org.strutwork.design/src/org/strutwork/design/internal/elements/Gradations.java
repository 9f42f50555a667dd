package org.strutwork.design.internal.elements;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.strutwork.core.lattice.Transfer;
import org.strutwork.model.Gradation;
import org.strutwork.model.GradedValue;
import org.strutwork.model.Knot;
import org.strutwork.model.LatticePackage;
import org.strutwork.model.internal.meta.AllowedRange;
import org.strutwork.model.internal.meta.Meta;

/** What a gradation's values mean, for the compiler and for editors alike. */
public final class Gradations {
  private Gradations() {}

  /**
   * The transfer curve, from 0 to 1 on both axes. It runs from corner to corner unless knots move
   * its ends.
   */
  public static Transfer curve(Gradation gradation) {
    Map<Double, double[]> knots = new TreeMap<>();
    knots.put(0.0, new double[] {0, Double.NaN});
    knots.put(1.0, new double[] {1, Double.NaN});
    for (Knot knot : gradation.getKnots()) {
      knots.put(
          knot.getAt() + 0.0,
          new double[] {knot.getValue(), Objects.requireNonNullElse(knot.getSlope(), Double.NaN)});
    }
    return new Transfer(
        knots.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        knots.values().stream().mapToDouble(knot -> knot[0]).toArray(),
        knots.values().stream().mapToDouble(knot -> knot[1]).toArray());
  }

  /** Whether the source is the value itself, with no range and no curve between. */
  public static boolean takesSourceAsValue(Gradation gradation) {
    return gradation.getFrom() == null && gradation.getTo() == null;
  }

  /** The values that a target may take. */
  public static AllowedRange rangeOf(GradedValue target) {
    return switch (target) {
      case RADIUS, SUPPORT, SPACING, WALL, SKIN ->
          Meta.range(LatticePackage.Literals.LATTICE__RADIUS);
      case DENSITY -> Meta.range(LatticePackage.Literals.FILL__DENSITY);
      case BLEND -> new AllowedRange(0, true, 1, true);
      case YA, YB -> Meta.range(LatticePackage.Literals.WEIGHT_SEGMENT__YA);
      case THETA1, THETA2 -> new AllowedRange(-90, false, 90, false);
    };
  }
}
