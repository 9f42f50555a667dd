package org.strutwork.analysis.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import org.strutwork.core.internal.io.TextBuffer;

/** The lines of a deck. */
final class DeckText {
  /** CalculiX reads only 20 characters of a number, and says nothing of the rest. */
  private static final MathContext DIGITS = new MathContext(10);

  private static final int LONGEST_COMMENT = 120;
  private static final int BUFFER = 1 << 16;

  private final OutputStream out;
  private final TextBuffer buffer = new TextBuffer(BUFFER);

  DeckText(OutputStream out) {
    this.out = out;
  }

  /** Decks are ASCII, and a line break in a name must not start a keyword. */
  void comment(String text) throws IOException {
    String plain = text.replaceAll("[^ -~]", "?");
    line("** " + plain.substring(0, Math.min(plain.length(), LONGEST_COMMENT)));
  }

  /** A line of keywords, names, whole numbers and reals, with commas between them. */
  void line(Object... fields) throws IOException {
    for (int i = 0; i < fields.length; i++) {
      buffer
          .add(i == 0 ? "" : ",")
          .add(fields[i] instanceof Double real ? real(real) : fields[i].toString());
    }
    buffer.add('\n');
    if (buffer.size() > BUFFER) {
      finish();
    }
  }

  void finish() throws IOException {
    buffer.drainTo(out);
  }

  private static String real(double value) {
    BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
    return rounded.scale() <= 0 && Math.abs(value) < 1e15
        ? rounded.toPlainString() + "."
        : rounded.toString();
  }
}
