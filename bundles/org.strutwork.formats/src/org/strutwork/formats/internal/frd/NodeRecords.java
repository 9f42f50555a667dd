package org.strutwork.formats.internal.frd;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.formats.internal.input.Decimals;
import org.strutwork.formats.internal.input.Encodings;
import org.strutwork.formats.internal.input.Input;

/** The body of a block of coordinates or results: some numbers for each of some nodes. */
final class NodeRecords {
  /** The ways to write a block, in the order of their numbers in its header. */
  enum Encoding {
    SHORT_TEXT,
    LONG_TEXT,
    FLOATS,
    DOUBLES;

    boolean isText() {
      return this == SHORT_TEXT || this == LONG_TEXT;
    }
  }

  private static final int KEY_COLUMNS = 3;

  final IntList nodes = new IntList();
  final DoubleList values = new DoubleList();
  private final Input in;
  private final int width;

  /** Text runs to its end mark, so only a binary block relies on the count in its header. */
  NodeRecords(Input in, Encoding encoding, long count, int width) {
    this.in = in;
    this.width = width;
    if (encoding.isText()) {
      readText(encoding == Encoding.SHORT_TEXT ? 5 : 10);
    } else {
      readBinary(count, encoding == Encoding.DOUBLES);
    }
  }

  private void readBinary(long count, boolean doubles) {
    Limits.SAMPLES.check(in.file(), count);
    Limits.VALUES.check(in.file(), count * width);
    for (long i = 0; i < count; i++) {
      ByteBuffer record = in.take(Integer.BYTES + width * (doubles ? Double.BYTES : Float.BYTES));
      nodes.add(record.getInt());
      for (int k = 0; k < width; k++) {
        values.add(doubles ? record.getDouble() : record.getFloat());
      }
    }
  }

  /** A node's line starts with -1, further lines of its values with -2, and the end with -3. */
  private void readText(int idColumns) {
    for (int key = nextKey(in); key != 3; key = nextKey(in)) {
      int first = Math.min(in.end(), in.start() + KEY_COLUMNS + idColumns);
      if (key == 1) {
        requireWhole();
        Limits.SAMPLES.check(in.file(), nodes.size() + 1L);
        nodes.add(nodeNumber(first));
      } else if (key != 2) {
        throw in.unexpected("a node's record, or -3 for the end of the block");
      }
      readNumbers(first);
      Limits.VALUES.check(in.file(), values.size());
    }
    requireWhole();
  }

  /** Reads a line that must be there, and gives the digit of a key such as " -1", or else 0. */
  static int nextKey(Input in) {
    do {
      if (!in.line()) {
        throw in.cutOff();
      }
    } while (in.start() == in.end());
    byte[] bytes = in.bytes();
    return in.end() - in.start() >= KEY_COLUMNS && bytes[in.start() + 1] == '-'
        ? bytes[in.start() + 2] - '0'
        : 0;
  }

  private void requireWhole() {
    if (values.size() != (long) width * nodes.size()) {
      throw in.fault("The node before this line does not have " + width + " values.");
    }
  }

  private int nodeNumber(int end) {
    int start = in.start() + KEY_COLUMNS;
    while (start < end && in.bytes()[start] == ' ') {
      start++;
    }
    long number = Decimals.parseWhole(in.bytes(), start, end);
    if (number < 0 || number > Integer.MAX_VALUE) {
      throw in.unexpected("a node's number");
    }
    return (int) number;
  }

  private void readNumbers(int first) {
    byte[] bytes = in.bytes();
    for (int at = first; at < in.end(); ) {
      if (bytes[at] == ' ') {
        at++;
      } else {
        int end = endOfNumber(bytes, at);
        values.add(number(bytes, at, end));
        at = end;
      }
    }
  }

  /**
   * Numbers touch. They should take 12 columns each, but builds for Windows write a third digit of
   * the exponent and so overrun them. A number therefore ends where the next one begins.
   */
  private int endOfNumber(byte[] bytes, int start) {
    boolean exponent = false;
    for (int at = start + 1; at < in.end(); at++) {
      boolean afterLetter = (bytes[at - 1] | ' ') == 'e';
      if (bytes[at] == ' ' || bytes[at] == '-' && !afterLetter) {
        return at;
      }
      exponent |= afterLetter;
      if (exponent && bytes[at] == '.') {
        return at - 1;
      }
    }
    return in.end();
  }

  private double number(byte[] bytes, int start, int end) {
    double value = Decimals.parse(bytes, start, end);
    if (Double.isNaN(value)) {
      String text = new String(bytes, start, end - start, StandardCharsets.ISO_8859_1);
      if (!text.matches("(?i)[-+]?(nan(\\(ind\\))?|inf)")) {
        throw in.peek() < 0
            ? in.cutOff()
            : in.fault("Expected a number, but found " + Encodings.quote(text) + ".");
      }
    }
    return value;
  }
}
