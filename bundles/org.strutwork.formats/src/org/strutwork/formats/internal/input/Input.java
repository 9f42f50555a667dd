package org.strutwork.formats.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.core.internal.io.Limits;

/**
 * A file read once from front to back, as words, lines or binary records in any mix. The latest
 * word or line, the token, stays in the buffer, so that reading a number allocates nothing.
 */
public final class Input implements AutoCloseable {
  private static final int END = -1;
  private static final int NO_STOP = 256;

  private final Path file;
  private final InputStream in;
  private byte[] bytes = new byte[1 << 16];
  private ByteBuffer view = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  private long bytesBefore;
  private int start;
  private int end;
  private int next;
  private int limit;
  private long line;
  private long tokenLine;
  private boolean binary;

  /** Reads a stream that is part of a file. */
  public Input(Path file, InputStream in) {
    this(file, in, 1);
  }

  /** Reads a stream that starts in some line of a file. */
  public Input(Path file, InputStream in, long firstLine) {
    this.file = file;
    this.in = in;
    line = firstLine;
    tokenLine = firstLine;
  }

  /** Opens a file that starts with text, in any usual encoding. */
  public static Input text(Path file) {
    return new Input(file, InputFiles.openText(file));
  }

  public Path file() {
    return file;
  }

  /** The next byte, which stays unread, or -1 at the end. */
  public int peek() {
    return next < limit || fill() ? bytes[next] & 0xFF : END;
  }

  /** The byte after the next, or -1 at the end. */
  public int peekSecond() {
    while (limit - next < 2) {
      if (!fill()) {
        return END;
      }
    }
    return bytes[next + 1] & 0xFF;
  }

  /** Passes the next byte if it is this one, which is no line end. */
  public boolean skip(char expected) {
    boolean found = peek() == expected;
    next += found ? 1 : 0;
    return found;
  }

  /** Passes blanks and line ends, and tells whether anything follows. */
  public boolean skipSpace() {
    for (; skipBlanks() != END; start = next, end = next) {
      if (!skipLineEnd()) {
        return true;
      }
    }
    return false;
  }

  /** Reads the next word of this line, if there is one. */
  public boolean word() {
    skipBlanks();
    return wordUpTo(NO_STOP, NO_STOP, NO_STOP);
  }

  /** Reads the next word of this or a later line, if there is one. */
  public boolean anyWord() {
    return skipSpace() && word();
  }

  /** Reads up to a blank, a line end or one of three characters. False if that is the next. */
  public boolean wordUpTo(int stop1, int stop2, int stop3) {
    beginToken();
    do {
      while (next < limit) {
        int c = bytes[next] & 0xFF;
        if (c <= ' ' || c == stop1 || c == stop2 || c == stop3) {
          end = next;
          return end > start;
        }
        next++;
      }
    } while (fill());
    end = next;
    return end > start;
  }

  /**
   * Reads the rest of this line, which may be empty, and passes its end. False at the file's end.
   */
  public boolean line() {
    beginToken();
    return extendLine();
  }

  /** Adds the next line to the line that is the token, if there is a next one. */
  public boolean extendLine() {
    if (peek() == END) {
      return false;
    }
    do {
      next = lineEnd(bytes, next, limit);
    } while (next == limit && fill());
    end = next;
    skipLineEnd();
    return true;
  }

  /**
   * Makes the next bytes the token. They are read from the result, little-endian unless changed.
   */
  public ByteBuffer take(int count) {
    beginToken();
    binary = true;
    while (limit - next < count) {
      if (!fill()) {
        throw cutOff();
      }
    }
    next += count;
    end = next;
    return view.position(start);
  }

  /** How many bytes have been read. */
  public long position() {
    return bytesBefore + next;
  }

  /** The buffer that holds the token, until the next read. */
  public byte[] bytes() {
    return bytes;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public String token() {
    return Encodings.decode(bytes, start, end);
  }

  /** Whether the token is this lower-case ASCII word, in any letter case. */
  public boolean is(String word) {
    if (end - start != word.length()) {
      return false;
    }
    for (int i = 0; i < word.length(); i++) {
      int c = bytes[start + i];
      if ((c >= 'A' && c <= 'Z' ? c | ' ' : c) != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** The token as a finite number. */
  public double number() {
    double value = Decimals.parse(bytes, start, end);
    if (Double.isNaN(value)) {
      throw unexpected("a finite number");
    }
    return value;
  }

  /** The token as a whole number that is not negative. */
  public long count() {
    long value = Decimals.parseWhole(bytes, start, end);
    if (value < 0) {
      throw unexpected("a whole number");
    }
    return value;
  }

  /** Reads a word that must be there, in this or a later line. */
  public Input needWord() {
    if (!anyWord()) {
      throw cutOff();
    }
    return this;
  }

  /** The number of the token's line, from 1. */
  public long lineNumber() {
    return tokenLine;
  }

  /** Where the token is, such as "line 12". */
  public String place() {
    return binary ? "byte " + (bytesBefore + start) : "line " + tokenLine;
  }

  public StrutworkException fault(String cause) {
    return StrutworkException.in(file, place(), cause);
  }

  /** The token is not what belongs here. */
  public StrutworkException unexpected(String expected) {
    if (start == end && peek() == END) {
      return cutOff();
    }
    return fault(
        "Expected "
            + expected
            + ", but found "
            + (start == end ? "nothing" : Encodings.quote(token()))
            + ".");
  }

  public StrutworkException cutOff() {
    return fault("The file is cut off here. Copy or export it again.");
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
  }

  private static int lineEnd(byte[] bytes, int from, int limit) {
    int at = from;
    while (at < limit && (bytes[at] > '\r' || bytes[at] != '\n' && bytes[at] != '\r')) {
      at++;
    }
    return at;
  }

  private void beginToken() {
    start = next;
    end = next;
    tokenLine = line;
  }

  private int skipBlanks() {
    int c = peek();
    while (c != END && c <= ' ' && c != '\n' && c != '\r') {
      next++;
      start = next;
      end = next;
      c = peek();
    }
    return c;
  }

  private boolean skipLineEnd() {
    boolean found = skip('\r') | skip('\n');
    line += found ? 1 : 0;
    return found;
  }

  /** Reads more, and keeps the token and all after it. */
  private boolean fill() {
    if (limit == bytes.length) {
      if (start == 0) {
        Limits.LINE_BYTES.check(file, limit);
        bytes = Arrays.copyOf(bytes, 2 * limit);
        view = ByteBuffer.wrap(bytes).order(view.order());
      }
      System.arraycopy(bytes, start, bytes, 0, limit - start);
      bytesBefore += start;
      limit -= start;
      next -= start;
      end -= start;
      start = 0;
    }
    try {
      int count = in.read(bytes, limit, bytes.length - limit);
      limit += Math.max(0, count);
      return count > 0;
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
  }
}
