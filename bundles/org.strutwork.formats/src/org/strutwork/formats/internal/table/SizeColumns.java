package org.strutwork.formats.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.core.skeleton.SkeletonBuilder;
import org.strutwork.formats.internal.input.Encodings;

/**
 * The columns that give the thickness of struts.
 *
 * @param toRadius the factor from a cell to a radius
 */
record SizeColumns(Skeleton.Sizing sizing, int[] columns, double toRadius) {
  private static final String CURVE = "support ya yb theta1 theta2";
  private static final String[] RADII = {
    "r1 r2", "radius1 radius2", "startradius endradius", "radius", "r", "rad", "strutradius"
  };
  private static final String[] DIAMETERS = {
    "d1 d2", "diameter1 diameter2", "diameter", "dia", "d", "strutdiameter"
  };

  /** Finds the columns, and refuses a header that has only some of a set. */
  static SizeColumns of(Table table, Consumer<String> warnings) {
    Header header = table.header();
    int[] curve = header.columns(CURVE, "r ya yb theta1 theta2");
    int[] radii = header.columns(RADII);
    int[] diameters = header.columns(DIAMETERS);
    SizeColumns found;
    if (curve.length > 0) {
      table.useLengths(table.use(curve)[0]);
      found = new SizeColumns(Skeleton.Sizing.WEIGHT_CURVES, curve, 1);
    } else if (radii.length + diameters.length > 0) {
      found =
          new SizeColumns(
              Skeleton.Sizing.RADII,
              table.useLengths(radii.length > 0 ? radii : diameters),
              radii.length > 0 ? 1 : 0.5);
    } else {
      found = new SizeColumns(Skeleton.Sizing.NONE, new int[0], 1);
    }
    found.checkOthers(table, warnings);
    return found;
  }

  /** The one radius of the row, or NaN if the table has none. */
  double radius(Table table) {
    return sizing == Skeleton.Sizing.RADII ? toRadius * table.positive(columns[0]) : Double.NaN;
  }

  /** Adds the row's strut between two nodes. */
  void addStrut(Table table, SkeletonBuilder builder, int start, int end) {
    Limits.STRUTS.check(table.file(), builder.strutCount() + 1L);
    switch (sizing) {
      case NONE -> builder.addStrut(start, end);
      case RADII ->
          builder.addStrut(
              start, end, radius(table), toRadius * table.positive(columns[columns.length - 1]));
      case WEIGHT_CURVES ->
          builder.addStrut(
              start,
              end,
              new Skeleton.WeightCurve(
                  table.positive(columns[0]),
                  table.number(columns[1]),
                  table.number(columns[2]),
                  degrees(table, columns[3]),
                  degrees(table, columns[4])));
    }
  }

  private static double degrees(Table table, int column) {
    double angle =
        table.header().unit(column).startsWith("rad")
            ? Math.toDegrees(table.number(column))
            : table.number(column);
    if (Math.abs(angle) >= 90) {
      throw table.fault(
          column,
          "A tangent angle must lie between -90 and 90 degrees, not at "
              + Numbers.rounded(angle, 6)
              + ".");
    }
    return angle;
  }

  private void checkOthers(Table table, Consumer<String> warnings) {
    Header header = table.header();
    List<String> names =
        List.of(
            (CURVE + " " + String.join(" ", RADII) + " " + String.join(" ", DIAMETERS)).split(" "));
    for (int column = 0; column < header.size(); column++) {
      if (names.contains(header.key(column)) && !uses(column)) {
        String title = Encodings.quote(header.title(column));
        if (sizing == Skeleton.Sizing.NONE) {
          throw StrutworkException.in(
              table.file(),
              "The column "
                  + title
                  + " lacks its companions. Give radius, or r1,r2, or"
                  + " support,ya,yb,theta1,theta2.");
        }
        warnings.accept(
            table.file()
                + ": The column "
                + title
                + " is not used, as "
                + Encodings.quote(header.title(columns[0]))
                + " sets the thickness.");
      }
    }
  }

  private boolean uses(int column) {
    return Arrays.stream(columns).anyMatch(used -> used == column);
  }
}
