package org.strutwork.ui.internal.forms;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.model.internal.meta.Values;

/** Arithmetic and units in a field for a number, such as 20/4 or 0.05 in. */
public final class Quantities {
  private static final Pattern SUM_AND_UNIT =
      Pattern.compile("([-+*/^().,\\d\\s]*[\\d.)])\\s*([\\p{L}°\"]*)");
  private static final Pattern NUMBER = Pattern.compile("[\\d.,]+");

  /** For the unit of a field, what each other unit is in it. */
  private static final Map<String, Map<String, Double>> UNITS =
      Map.of(
          "mm", Map.of("um", 1e-3, "µm", 1e-3, "cm", 10.0, "m", 1e3, "in", 25.4, "\"", 25.4),
          "°", Map.of("deg", 1.0, "rad", 180 / Math.PI),
          "N", Map.of("kN", 1e3, "lbf", 4.4482216152605),
          "MPa", Map.of("kPa", 1e-3, "bar", 0.1, "GPa", 1e3, "psi", 0.006894757293168),
          "g", Map.of("mg", 1e-3, "kg", 1e3));

  /** Enough for any input, and few enough that 0.05 in is 1.27. */
  private static final int DIGITS = 14;

  private Quantities() {}

  /** The number that some text comes to in a unit, or a refusal in words. */
  public static double number(String text, String unit) {
    return Values.parseNumber(resolve(text, unit));
  }

  /** The plain number that some text comes to in a field's unit. Other text stays as it is. */
  static String resolve(String text, String unit) {
    Matcher parts = SUM_AND_UNIT.matcher(text.strip());
    if (!parts.matches()
        || parts.group(2).equalsIgnoreCase("e")
        || NUMBER.matcher(text).matches()) {
      return text;
    }
    String typed = parts.group(2);
    Double factor = UNITS.getOrDefault(unit, Map.of()).get(typed);
    if (factor == null && !typed.isEmpty() && !typed.equals(unit)) {
      throw new StrutworkException(
          unit.isEmpty()
              ? "This number has no unit"
              : "\"" + typed + "\" cannot be turned into " + unit);
    }
    String sum =
        NUMBER.matcher(parts.group(1)).replaceAll(each -> "" + Values.parseNumber(each.group()));
    double value = ScalarField.formula(sum).at(Vec3.ZERO) * (factor == null ? 1 : factor);
    if (!Double.isFinite(value)) {
      throw new StrutworkException("That comes to no number");
    }
    return Values.format(Values.rounded(value, DIGITS));
  }
}
