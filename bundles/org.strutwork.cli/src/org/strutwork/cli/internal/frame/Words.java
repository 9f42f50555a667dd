package org.strutwork.cli.internal.frame;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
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
    return point(point, point.length());
  }

  /** "(0, 0, 0) to (20, 10, 5)". */
  public static String corners(Box box) {
    return point(box.min(), box.size().length()) + " to " + point(box.max(), box.size().length());
  }

  /** "20 x 10 x 5 mm". */
  public static String size(Box box) {
    Vec3 size = box.size();
    return number(size.x()) + " x " + number(size.y()) + " x " + number(size.z()) + " mm";
  }

  /** All coordinates get the decimals that five digits of a typical length have. */
  private static String point(Vec3 point, double length) {
    int decimals = length > 0 ? Math.max(0, 4 - (int) Math.floor(Math.log10(length))) : 0;
    return DoubleStream.of(point.x(), point.y(), point.z())
        .mapToObj(
            value ->
                BigDecimal.valueOf(value)
                    .setScale(decimals, RoundingMode.HALF_UP)
                    .stripTrailingZeros()
                    .toPlainString())
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private static String tenths(double value) {
    return BigDecimal.valueOf(Math.round(10 * value), 1).toPlainString();
  }
}
