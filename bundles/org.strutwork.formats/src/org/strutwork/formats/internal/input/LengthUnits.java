package org.strutwork.formats.internal.input;

import java.util.Locale;

/** The names that files give to units of length. */
public final class LengthUnits {
  private LengthUnits() {}

  /** How many millimetres the unit is, or NaN if this is no unit of length. */
  public static double millimetres(String unit) {
    return switch (unit.strip()
        .toLowerCase(Locale.ROOT)
        .replace("metre", "meter")
        .replace("meters", "meter")) {
      case "um", "\u00b5m", "\u03bcm", "micron", "microns", "micrometer" -> 0.001;
      case "mm", "millimeter" -> 1;
      case "cm", "centimeter" -> 10;
      case "m", "meter" -> 1000;
      case "in", "inch", "inches" -> 25.4;
      case "ft", "foot", "feet" -> 304.8;
      default -> Double.NaN;
    };
  }
}
