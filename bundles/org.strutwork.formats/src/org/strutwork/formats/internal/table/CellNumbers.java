package org.strutwork.formats.internal.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.strutwork.formats.internal.input.Decimals;

/** Reads cells as numbers, and watches that a table keeps to one decimal mark. */
final class CellNumbers {
  private static final Pattern THOUSANDS =
      Pattern.compile(
          "[-+]?[1-9]\\d{0,2}([.,'"
              + " \u00a0\u202f\u2019])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)[.,]\\d*)?");

  private final SplitLine cells;
  private char decimalMark;
  private boolean commaIsCertain;

  CellNumbers(SplitLine cells) {
    this.cells = cells;
  }

  /** The cell's number, or NaN. */
  double parse(int cell) {
    double value = cells.number(cell);
    return Double.isNaN(value) ? Decimals.parse(ungrouped(cell)) : value;
  }

  /** The cell's number if it is as plain as -12.5 and the table has decimal points, or else NaN. */
  double plain(int cell) {
    return decimalMark == '.' ? cells.plainNumber(cell) : Double.NaN;
  }

  /** Notes the decimal mark of a cell that is a number, and tells whether it is the table's. */
  boolean agreesOnMark(int cell) {
    char mark = cells.mark(cell);
    if (mark == 0) {
      return true;
    }
    if (mark != decimalMark || mark == ',' && !commaIsCertain) {
      // The first mark of a number such as 1,234.5 sets thousands apart.
      String plain = ungrouped(cell);
      mark = plain.contains(".") ? '.' : plain.contains(",") ? ',' : mark == '.' ? ',' : '.';
      commaIsCertain |= mark == ',' && !THOUSANDS.matcher(plain).matches();
      decimalMark = decimalMark == 0 ? mark : decimalMark;
    }
    return mark == decimalMark;
  }

  /** Whether all numbers with a comma looked like 1,234. */
  boolean commasMayGroup() {
    return decimalMark == ',' && !commaIsCertain;
  }

  /** Without a typeset minus, and without thousands separators where they are beyond doubt. */
  private String ungrouped(int cell) {
    String text = cells.text(cell).replace('\u2212', '-');
    Matcher grouped = THOUSANDS.matcher(text);
    return Double.isNaN(Decimals.parse(text)) && grouped.matches()
        ? text.replace(grouped.group(1), "")
        : text;
  }
}
