package org.strutwork.model.internal.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The characters of an XML file: decoding what editors save, and escaping what users type. */
final class XmlText {
  private XmlText() {}

  /**
   * The text without its declaration, on the same lines. Editors change the encoding and leave the
   * declaration as it was, so the bytes themselves decide.
   */
  static String decode(byte[] bytes) {
    String text = characters(bytes);
    text = text.startsWith("\uFEFF") ? text.substring(1) : text;
    int end = text.indexOf("?>");
    if (end < 0 || !text.substring(0, end).stripLeading().startsWith("<?xml ")) {
      return text;
    }
    long lines = text.substring(0, end + 2).lines().count();
    return "\n".repeat((int) lines - 1) + text.substring(end + 2);
  }

  private static String characters(byte[] bytes) {
    if (bytes.length >= 2
        && (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE || bytes[0] != 0 && bytes[1] == 0)) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    if (bytes.length >= 2
        && (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF || bytes[0] == 0)) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, legacyCharset(bytes));
    }
  }

  /** The encoding that the declaration names, unless that is Unicode, which it cannot be. */
  private static Charset legacyCharset(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, 100), StandardCharsets.ISO_8859_1);
    String name = head.replaceFirst("(?s).*?encoding=[\"']([A-Za-z][\\w-]*)[\"'].*|.*", "$1");
    boolean usable =
        !name.isEmpty()
            && !name.toUpperCase(Locale.ROOT).startsWith("UTF")
            && Charset.isSupported(name);
    return Charset.forName(usable ? name : "windows-1252");
  }

  /** Appends an attribute's value. What XML cannot hold becomes the replacement character. */
  static void escape(String value, StringBuilder out) {
    for (int i = 0; i < value.length(); i++) {
      char letter = value.charAt(i);
      switch (letter) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        case '\t', '\n', '\r' -> out.append("&#").append((int) letter).append(';');
        default -> out.append(letter < ' ' || letter > '\uFFFD' ? '\uFFFD' : letter);
      }
    }
  }
}
