package org.strutwork.cli.internal.frame;

import java.math.BigDecimal;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;

/** Figures as people read them. Programs get theirs from {@link Json}. */
public final class Words {

  private Words() {}

  /** Five significant digits, with no exponent and no trailing zeros; whole units are all kept. */
  public static String number(double value) {
    return Math.abs(value) >= 1e5 ? Numbers.exact(Math.rint(value)) : Numbers.rounded(value, 5);
  }

  public static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 60) {
      return tenths(seconds) + " s";
    }
    return whole < 3600
        ? whole / 60 + " min " + whole % 60 + " s"
        : whole / 3600 + " h " + whole / 60 % 60 + " min";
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
