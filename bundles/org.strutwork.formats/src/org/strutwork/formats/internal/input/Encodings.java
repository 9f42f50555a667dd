package org.strutwork.formats.internal.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Brings text that was saved in any usual encoding into one form. */
public final class Encodings {
  private static final int LONGEST_QUOTE = 40;

  private Encodings() {}

  /** The stream without a byte order mark, and as UTF-8 if it was UTF-16. */
  static InputStream normalised(InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(raw);
    in.mark(4);
    byte[] head = Arrays.copyOf(in.readNBytes(4), 4);
    in.reset();
    int mark = (head[0] & 0xFF) << 8 | head[1] & 0xFF;
    if (mark == 0xEFBB && head[2] == (byte) 0xBF) {
      in.skipNBytes(3);
    } else if (mark == 0xFFFE || mark == 0xFEFF) {
      return new AsUtf8(in, StandardCharsets.UTF_16);
    } else if (head[0] > 0 && head[1] == 0 && head[2] > 0 && head[3] == 0) {
      return new AsUtf8(in, StandardCharsets.UTF_16LE);
    } else if (head[0] == 0 && head[1] > 0 && head[2] == 0 && head[3] > 0) {
      return new AsUtf8(in, StandardCharsets.UTF_16BE);
    }
    return in;
  }

  /** The bytes as UTF-8 or, where they are not that, as Windows-1252. */
  public static String decode(byte[] bytes, int start, int end) {
    try {
      return StandardCharsets.UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes, start, end - start))
          .toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, start, end - start, Charset.forName("windows-1252"));
    }
  }

  /** Text with each escape such as %20 replaced by its character. */
  public static String unescape(String text) {
    String wellFormed = text.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
    return URLDecoder.decode(wellFormed, StandardCharsets.UTF_8);
  }

  /** Text from a file, made short and printable for a message. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
  }

  private static final class AsUtf8 extends InputStream {
    private final Reader reader;
    private final CharBuffer characters = CharBuffer.allocate(1 << 13);
    private ByteBuffer bytes = ByteBuffer.allocate(0);

    AsUtf8(InputStream in, Charset charset) {
      reader = new InputStreamReader(in, charset);
    }

    @Override
    public int read() throws IOException {
      while (!bytes.hasRemaining()) {
        if (reader.read(characters.clear()) < 0) {
          return -1;
        }
        bytes = StandardCharsets.UTF_8.encode(characters.flip());
      }
      return bytes.get() & 0xFF;
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }
  }
}
