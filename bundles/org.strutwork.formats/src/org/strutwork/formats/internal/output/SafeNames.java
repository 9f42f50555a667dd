package org.strutwork.formats.internal.output;

import java.text.Normalizer;

/** Keeps a user's text from being taken for a file's syntax. */
public final class SafeNames {
  private SafeNames() {}

  /** The text with blanks for line ends, control characters and what is no character at all. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int c = text.codePointAt(at);
      boolean unfit =
          Character.isISOControl(c)
              || c == 0x2028
              || c == 0x2029
              || c >= 0xD800 && c <= 0xDFFF
              || c == 0xFFFE
              || c == 0xFFFF;
      line.appendCodePoint(unfit ? ' ' : c);
    }
    return line.toString().strip();
  }

  /** For XML content and attribute values. */
  public static String xml(String text) {
    return oneLine(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /**
   * For old headers: ASCII letters without their accents, digits and the given punctuation, with an
   * underscore for anything else. It is never empty.
   */
  public static String ascii(String text, String punctuation, int longest) {
    StringBuilder plain = new StringBuilder();
    for (char c : Normalizer.normalize(oneLine(text), Normalizer.Form.NFD).toCharArray()) {
      if (plain.length() < longest && Character.getType(c) != Character.NON_SPACING_MARK) {
        plain.append(
            c < 128 && Character.isLetterOrDigit(c) || punctuation.indexOf(c) >= 0 ? c : '_');
      }
    }
    return plain.isEmpty() ? "lattice" : plain.toString();
  }
}
