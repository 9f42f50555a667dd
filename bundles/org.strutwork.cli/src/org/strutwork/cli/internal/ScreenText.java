package org.strutwork.cli.internal;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** Text for a console whose code page is small. What that lacks is spelt plainly: mm³ as mm3. */
final class ScreenText extends FilterWriter {
  private final CharsetEncoder encoder;

  ScreenText(OutputStream console, Charset charset) {
    super(new OutputStreamWriter(console, charset));
    encoder = charset.newEncoder();
  }

  @Override
  public void write(int character) throws IOException {
    char letter = (char) character;
    if (Character.isSurrogate(letter) || encoder.canEncode(letter)) {
      out.write(letter);
    } else {
      out.write(plain(letter));
    }
  }

  @Override
  public void write(char @Nullable [] text, int offset, int length) throws IOException {
    write(new String(text, offset, length));
  }

  @Override
  public void write(@Nullable String text, int offset, int length) throws IOException {
    for (char letter :
        Objects.requireNonNull(text).substring(offset, offset + length).toCharArray()) {
      write(letter);
    }
  }

  private static String plain(char letter) {
    return switch (letter) {
      case '×' -> "x";
      case '·' -> "*";
      case '−' -> "-";
      case '→' -> "->";
      case 'µ' -> "u";
      case '°' -> " deg";
      default ->
          Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFKD)
              .replaceAll("\\p{M}", "");
    };
  }
}
