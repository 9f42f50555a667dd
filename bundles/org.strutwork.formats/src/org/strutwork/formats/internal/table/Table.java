package org.strutwork.formats.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.strutwork.core.StrutworkException;
import org.strutwork.formats.internal.input.Encodings;
import org.strutwork.formats.internal.input.Input;

/** The rows under a header, read one at a time. Titles, comments and empty rows are passed over. */
final class Table {
  private static final char[] DELIMITERS = {'\t', ';', ',', '|', SplitLine.BLANKS};
  private static final int MOST_LINES_OF_TITLE = 200;
  private static final int MOST_LINES_IN_A_CELL = 200;

  /** In English and in other languages, such as #N/A, #VALUE! and #NV. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#N/?[ADV]|#[\\p{Lu}/0\u00a1\u00bf]+[!?]");

  /** How programs say that there is no value. */
  private static final Pattern GAP =
      Pattern.compile(
          "(?i)|-+|[-+]?(nan(\\(ind\\))?|inf(inity)?)|n/?a|null|none|novalue|#N/?[ADV]");

  private final Input in;
  private final SplitLine cells = new SplitLine();
  private final CellNumbers numbers = new CellNumbers(cells);
  private final ColumnUnits units = new ColumnUnits();
  private final SummaryRows summaries = new SummaryRows();
  private boolean skipsSummaries;
  private char delimiter = ',';
  private Header header = new Header(List.of());
  private double[] scales = new double[0];
  private boolean rowWaits;

  Table(Input in) {
    this.in = in;
  }

  /**
   * Reads up to the first line that is a fitting header with any delimiter, and tells whether there
   * was one.
   *
   * @param unnamed the columns of a table that has no header, or nothing if it must have one
   */
  boolean findHeader(Predicate<Header> fits, List<String> unnamed) {
    for (int lines = 0; lines < MOST_LINES_OF_TITLE && in.line(); lines++) {
      joinWrappedTitles();
      if (takeHeader(fits) || takeFirstRow(unnamed)) {
        return true;
      }
      refuseSpreadsheet();
    }
    return false;
  }

  /** Starts another table at this line, if it is a fitting header. */
  boolean takeHeader(Predicate<Header> fits) {
    for (char candidate : DELIMITERS) {
      cells.split(in, candidate);
      Header found = new Header(candidate == SplitLine.BLANKS ? wordsAsTitles() : cells.texts());
      if (fits.test(found)) {
        start(found, candidate);
        rowWaits = advance() && !(isText() && header.takeUnits(cells.texts()));
        return true;
      }
    }
    cells.split(in, delimiter);
    return false;
  }

  Header header() {
    return header;
  }

  /** Leaves out rows of totals from now on. Not for rows with names that others refer to. */
  void skipSummaries() {
    skipsSummaries = true;
  }

  /** Moves to the next row, if there is one. */
  boolean next() {
    boolean found = rowWaits || advance();
    rowWaits = false;
    // Files that were joined repeat their header.
    while (found
        && (isSummary() || startsWithText() && new Header(cells.texts()).hasSameNames(header))) {
      found = advance();
    }
    return found;
  }

  /** Checks that columns are there once only, before they are used. */
  int[] use(int... columns) {
    for (int column : columns) {
      if (header.isRepeated(column)) {
        throw StrutworkException.in(
            in.file(),
            "Two columns are called "
                + Encodings.quote(header.title(column))
                + ". Rename or remove one.");
      }
    }
    return columns;
  }

  /** As {@link #use}, for lengths, which become millimetres if the header gives their unit. */
  int[] useLengths(int... columns) {
    for (int column : use(columns)) {
      scales[column] = units.toMillimetres(header, column);
    }
    return columns;
  }

  /** Whether the row holds no number at all, as a title or a header does. */
  boolean isText() {
    for (int cell = 0; cell < cells.count(); cell++) {
      if (!Double.isNaN(cells.number(cell))) {
        return false;
      }
    }
    return true;
  }

  boolean isEmpty(int column) {
    return cells.isEmpty(column);
  }

  boolean isNumber(int column) {
    return !Double.isNaN(numbers.parse(column));
  }

  boolean isGap(int column) {
    return GAP.matcher(text(column)).matches();
  }

  String text(int column) {
    return cells.text(column);
  }

  double number(int column) {
    double plain =
        cells.count() > header.size() ? Double.NaN : numbers.plain(column) * scales[column];
    return Math.abs(plain) <= Double.MAX_VALUE ? plain : checkedNumber(column);
  }

  private double checkedNumber(int column) {
    if (cells.count() > header.size()
        && delimiter != '\t'
        && !Double.isNaN(cells.number(header.size()))) {
      String cause =
          delimiter == ','
              ? " If commas are also its decimal marks, save it with semicolons between the cells."
              : "";
      throw fault(
          "The row has "
              + cells.count()
              + " cells, but the header has "
              + header.size()
              + "."
              + cause);
    }
    double value = numbers.parse(column) * scales[column];
    if (!Double.isFinite(value)) {
      throw fault(
          column,
          isEmpty(column)
              ? "The cell is empty, or the row is cut off."
              : Encodings.quote(text(column)) + " is not a finite number.");
    }
    if (!numbers.agreesOnMark(column)) {
      throw fault(
          column,
          Encodings.quote(text(column))
              + " is ambiguous, as the table has both points and commas in its numbers. Use one"
              + " decimal mark, and no thousands separator.");
    }
    return value;
  }

  double positive(int column) {
    double value = number(column);
    if (value <= 0) {
      throw fault(column, "It must be greater than 0, not " + text(column) + ".");
    }
    return value;
  }

  /** Tells what was assumed, once all rows are read. */
  void report(Consumer<String> warnings) {
    units.report(in.file(), warnings);
    summaries.report(in.file(), warnings);
    if (delimiter != ';' && numbers.commasMayGroup()) {
      warnings.accept(
          in.file()
              + ": Commas were read as decimal marks. If they set thousands apart, remove them.");
    }
  }

  Path file() {
    return in.file();
  }

  StrutworkException fault(String cause) {
    return in.fault(cause);
  }

  StrutworkException fault(int column, String cause) {
    return StrutworkException.in(
        in.file(), in.place() + ", column " + Encodings.quote(header.title(column)), cause);
  }

  /** A spreadsheet quotes a title that has a line break in it. */
  private void joinWrappedTitles() {
    for (char candidate : "\t;,".toCharArray()) {
      cells.split(in, candidate);
      closeQuote(candidate);
    }
  }

  /** Adds lines while a quoted cell goes on, and tells whether it came to an end. */
  private boolean closeQuote(char between) {
    for (int lines = 0;
        cells.isQuoteOpen() && lines < MOST_LINES_IN_A_CELL && in.extendLine();
        lines++) {
      cells.split(in, between);
    }
    return !cells.isQuoteOpen();
  }

  private void start(Header found, char foundDelimiter) {
    header = found;
    delimiter = foundDelimiter;
    scales = new double[found.size()];
    Arrays.fill(scales, 1);
  }

  private boolean takeFirstRow(List<String> names) {
    for (char candidate : DELIMITERS) {
      cells.split(in, candidate);
      if (!names.isEmpty()
          && cells.count() == names.size()
          && IntStream.range(0, cells.count()).allMatch(this::isNumber)) {
        start(new Header(names), candidate);
        rowWaits = true;
        return true;
      }
    }
    return false;
  }

  /** Without the mark of a comment before the names, and with each "(mm)" joined to its name. */
  private List<String> wordsAsTitles() {
    List<String> titles = new ArrayList<>();
    for (String word : cells.texts()) {
      if (!titles.isEmpty() && (word.startsWith("(") || word.startsWith("["))) {
        titles.add(titles.remove(titles.size() - 1) + " " + word);
      } else if (!word.equals("#") && !word.equals("%")) {
        titles.add(word);
      }
    }
    return titles;
  }

  private boolean isSummary() {
    if (!skipsSummaries || !cells.isEmpty(0) && cells.startsWithDigit()) {
      return false;
    }
    int label = 0;
    while (cells.isEmpty(label) && label < cells.count()) {
      label++;
    }
    return summaries.take(cells.text(label), in.place());
  }

  private boolean startsWithText() {
    return !cells.isEmpty(0) && !cells.startsWithDigit();
  }

  private boolean advance() {
    while (in.line()) {
      cells.split(in, delimiter);
      if (cells.isQuoteOpen() && !closeQuote(delimiter)) {
        throw fault("A quotation mark is opened here and never closed.");
      }
      if (cells.count() > 0 && !isComment()) {
        return true;
      }
    }
    return false;
  }

  /** A row that starts with a spreadsheet's error, such as #DIV/0!, must not pass for one. */
  private boolean isComment() {
    return cells.startsWith('%')
        || cells.startsWith('#')
            && !(cells.count() > 1 && SPREADSHEET_ERROR.matcher(cells.text(0)).matches());
  }

  private void refuseSpreadsheet() {
    if (in.lineNumber() == 1 && in.token().startsWith("PK\3\4")) {
      throw StrutworkException.in(
          in.file(), "This is a workbook or an archive, not text. Save the table as CSV.");
    }
  }
}
