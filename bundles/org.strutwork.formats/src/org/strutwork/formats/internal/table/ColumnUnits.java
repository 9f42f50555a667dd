package org.strutwork.formats.internal.table;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.strutwork.formats.internal.input.Encodings;
import org.strutwork.formats.internal.input.LengthUnits;

/** Finds the units of a table's lengths, and tells which were converted and which were not. */
final class ColumnUnits {
  private final Set<String> converted = new TreeSet<>();
  private final Set<String> unknown = new TreeSet<>();
  private final Set<String> titlesWithoutUnit = new LinkedHashSet<>();

  /** The factor on a column of lengths: 1 unless the header gives it a known unit. */
  double toMillimetres(Header header, int column) {
    String unit = header.unit(column);
    double millimetres = LengthUnits.millimetres(unit);
    if (unit.isEmpty() || unit.equals("-")) {
      titlesWithoutUnit.add(Encodings.quote(header.title(column)));
    } else if (Double.isNaN(millimetres)) {
      unknown.add(Encodings.quote(unit));
    } else if (millimetres != 1) {
      converted.add(unit);
    }
    return Double.isNaN(millimetres) ? 1 : millimetres;
  }

  void report(Path file, Consumer<String> warnings) {
    if (!converted.isEmpty()) {
      warnings.accept(
          file
              + ": Lengths were converted from "
              + String.join(" and ", converted)
              + ", as the header says. Leave the unit at mm."
              + (titlesWithoutUnit.isEmpty()
                  ? ""
                  : " It gives no unit for "
                      + String.join(", ", titlesWithoutUnit)
                      + ", so mm was taken there."));
    }
    if (!unknown.isEmpty()) {
      warnings.accept(
          file
              + ": Lengths in "
              + String.join(" and ", unknown)
              + " were not converted. The known units are um, mm, cm, m, in and ft.");
    }
  }
}
