package org.strutwork.formats.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.strutwork.formats.internal.input.LengthUnits;

/** A table's columns. Names match whatever their letter case, blanks, underscores and unit. */
final class Header {
  static final int ABSENT = -1;

  private final List<String> titles;
  private final List<String> keys = new ArrayList<>();
  private final List<String> units = new ArrayList<>();

  Header(List<String> titles) {
    this.titles = List.copyOf(titles);
    for (String title : titles) {
      int bracket = Math.max(title.lastIndexOf('('), title.lastIndexOf('['));
      int unitStart =
          bracket > 0
              ? bracket
              : Math.max(
                  title.lastIndexOf('_'), Math.max(title.lastIndexOf('/'), title.lastIndexOf(' ')));
      String unit = unitStart > 0 ? bare(title.substring(unitStart + 1)) : "";
      boolean hasUnit =
          bracket > 0
              || !Double.isNaN(LengthUnits.millimetres(unit))
              || unit.equalsIgnoreCase("deg");
      keys.add(key(hasUnit ? title.substring(0, unitStart) : title));
      units.add(hasUnit ? unit : "");
    }
  }

  int size() {
    return titles.size();
  }

  /** A column's name as the file spells it. */
  String title(int column) {
    return titles.get(column);
  }

  String key(int column) {
    return keys.get(column);
  }

  /** What the name says in brackets, or nothing. */
  String unit(int column) {
    return units.get(column);
  }

  /** The column with the first of these names that any has, or {@link #ABSENT}. */
  int column(String... names) {
    for (String name : names) {
      if (keys.contains(name)) {
        return keys.indexOf(name);
      }
    }
    return ABSENT;
  }

  /** The columns of the first set of names, each given with blanks between, that is complete. */
  int[] columns(String... sets) {
    for (String set : sets) {
      List<String> names = List.of(set.split(" "));
      if (keys.containsAll(names)) {
        int[] columns = new int[names.size()];
        for (int i = 0; i < columns.length; i++) {
          columns[i] = keys.indexOf(names.get(i));
        }
        return columns;
      }
    }
    return new int[0];
  }

  boolean isRepeated(int column) {
    return keys.indexOf(key(column)) != keys.lastIndexOf(key(column));
  }

  boolean hasSameNames(Header other) {
    return keys.equals(other.keys);
  }

  /** Takes the units from a row under the names, if that is what the row holds. */
  boolean takeUnits(List<String> row) {
    boolean lengths =
        row.stream()
                .map(Header::bare)
                .filter(unit -> unit.equals("-") || !Double.isNaN(LengthUnits.millimetres(unit)))
                .count()
            >= 3;
    for (int column = 0; lengths && column < Math.min(row.size(), size()); column++) {
      units.set(column, bare(row.get(column)));
    }
    return lengths;
  }

  private static String bare(String unit) {
    return unit.replace("(", "").replace(")", "").replace("[", "").replace("]", "").strip();
  }

  private static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (char c : name.toLowerCase(Locale.ROOT).replace("\u03b8", "theta").toCharArray()) {
      if (Character.isLetterOrDigit(c)) {
        key.append(c);
      }
    }
    return key.toString();
  }
}
