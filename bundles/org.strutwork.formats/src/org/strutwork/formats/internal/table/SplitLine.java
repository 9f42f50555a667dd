package org.strutwork.formats.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.strutwork.formats.internal.input.Decimals;
import org.strutwork.formats.internal.input.Encodings;
import org.strutwork.formats.internal.input.Input;

/** A line cut at a delimiter. The cells stay in the input's buffer, without blanks or quotes. */
final class SplitLine {
  /** Stands for any run of blanks and tabs. */
  static final char BLANKS = ' ';

  /** The start and the end of each cell. */
  private int[] bounds = new int[64];

  private int count;
  private byte[] bytes = new byte[0];
  private boolean quoteOpen;

  /** Cuts the input's token. Empty cells at the end do not count. */
  void split(Input in, char delimiter) {
    bytes = in.bytes();
    quoteOpen = false;
    count = 0;
    int cell = 0;
    for (int at = in.start(), end = in.end(); at < end; at++, cell++) {
      if (2 * cell == bounds.length) {
        bounds = Arrays.copyOf(bounds, 4 * cell);
      }
      at = cut(cell, at, end, delimiter);
    }
  }

  /** Notes one cell, and tells where its delimiter is. */
  private int cut(int cell, int from, int end, char delimiter) {
    byte[] line = bytes;
    int at = from;
    while (at < end && isBlank(line[at]) && (line[at] != delimiter || delimiter == BLANKS)) {
      at++;
    }
    int first = at;
    int last = -1;
    if (at < end && line[at] == '"') {
      first++;
      last = closingQuote(first, end);
      at = last;
    }
    char other = delimiter == BLANKS ? '\t' : delimiter;
    while (at < end && line[at] != delimiter && line[at] != other) {
      at++;
    }
    last = last < 0 ? at : last;
    while (last > first && isBlank(line[last - 1])) {
      last--;
    }
    bounds[2 * cell] = first;
    bounds[2 * cell + 1] = last;
    count = last > first ? cell + 1 : count;
    return at;
  }

  int count() {
    return count;
  }

  /** Whether the line ends inside a quoted cell, which then goes on in the next line. */
  boolean isQuoteOpen() {
    return quoteOpen;
  }

  boolean isEmpty(int cell) {
    return cell >= count() || start(cell) == end(cell);
  }

  boolean startsWith(char character) {
    return !isEmpty(0) && bytes[start(0)] == character;
  }

  /** Whether the first cell, which is not empty, starts as a number does. */
  boolean startsWithDigit() {
    byte first = bytes[start(0)];
    return first >= '0' && first <= '9' || first == '-' || first == '.';
  }

  /** The cell as a plain number with a decimal point or comma, or else NaN. */
  double number(int cell) {
    return isEmpty(cell) ? Double.NaN : Decimals.parse(bytes, start(cell), end(cell));
  }

  /** The cell as {@link Decimals#parsePlain} reads it. */
  double plainNumber(int cell) {
    return cell < count
        ? Decimals.parsePlain(bytes, bounds[2 * cell], bounds[2 * cell + 1])
        : Double.NaN;
  }

  /** The first point or comma in a cell, or 0. */
  char mark(int cell) {
    for (int at = start(cell), end = end(cell); at < end; at++) {
      if (bytes[at] == '.' || bytes[at] == ',') {
        return (char) bytes[at];
      }
    }
    return 0;
  }

  String text(int cell) {
    return isEmpty(cell)
        ? ""
        : Encodings.decode(bytes, start(cell), end(cell))
            .replace("\"\"", "\"")
            .replace('\u00a0', ' ')
            .strip();
  }

  List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (int cell = 0; cell < count(); cell++) {
      texts.add(text(cell));
    }
    return texts;
  }

  private int start(int cell) {
    return bounds[2 * cell];
  }

  private int end(int cell) {
    return bounds[2 * cell + 1];
  }

  private int closingQuote(int from, int end) {
    for (int at = from; at < end; at++) {
      if (bytes[at] == '"' && (++at == end || bytes[at] != '"')) {
        return at - 1;
      }
    }
    quoteOpen = true;
    return end;
  }

  private static boolean isBlank(byte b) {
    return b >= 0 && b <= ' ';
  }
}
