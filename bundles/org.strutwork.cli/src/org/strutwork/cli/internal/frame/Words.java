package org.strutwork.cli.internal.frame;

import org.strutwork.core.geometry.Box;
import java.util.List;
import java.util.Locale;
import org.strutwork.core.geometry.Vec3;
import java.math.BigDecimal;
import java.math.MathContext;

/** Figures as people read them. Programs get theirs from {@link Json}. */
public final class Words {
  private static final MathContext SIGNIFICANT = new MathContext(5);

  private Words() {}

  /** Five significant digits, with no exponent and no trailing zeros; whole units are all kept. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (Math.abs(value) >= 1e5) {
      return String.format(Locale.ROOT, "%.0f", value);
    }
    return BigDecimal.valueOf(value).round(SIGNIFICANT).stripTrailingZeros().toPlainString();
  }

  /** "1 layer" or "1,200 layers". */
  public static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  public static String count(long count) {
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  public static String bytes(double bytes) {
    List<String> units = List.of("kB", "MB", "GB", "TB", "PB");
    if (bytes < 1000) {
      return count((long) bytes, "byte");
    }
    int unit = Math.min(units.size(), (int) (Math.log10(bytes) / 3));
    return tenths(bytes / Math.pow(1000, unit)) + " " + units.get(unit - 1);
  }

  public static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 60) {
      return tenths(seconds) + " s";
    }
    return whole < 3600 ? whole / 60 + " min " + whole % 60 + " s" : whole / 3600 + " h " + whole / 60 % 60 + " min";
  }

  public static String percent(double share) {
    return tenths(100 * share) + "%";
  }

  /** "(1, 2.5, 0)". */
  public static String point(Vec3 point) {
    return "(" + number(point.x()) + ", " + number(point.y()) + ", " + number(point.z()) + ")";
  }

  /** "20 x 10 x 5 mm". */
  public static String size(Box box) {
    Vec3 size = box.size();
    return number(size.x()) + " x " + number(size.y()) + " x " + number(size.z()) + " mm";
  }

  private static String tenths(double value) {
    return BigDecimal.valueOf(Math.round(10 * value), 1).toPlainString();
  }
}
