package org.strutwork.formats.internal.png;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Reads a PNG of 8 bits a channel row by row. Of a picture in colour it takes the red. */
public final class PngDecoder {
  private static final int[] CHANNELS = {1, 0, 3, 0, 2, 0, 4};
  private static final int HEADER_END = 33;

  private PngDecoder() {}

  /** Refuses, with a sentence for the user, a picture that is damaged or has another size. */
  public static void decode(byte[] png, int width, int height, RunSink sink)
      throws DataFormatException {
    ByteBuffer in = ByteBuffer.wrap(png);
    if (png.length < HEADER_END || in.getLong(0) != GreyPng.SIGNATURE) {
      throw new DataFormatException("It is no PNG.");
    }
    if (in.getInt(16) != width || in.getInt(20) != height) {
      throw new DataFormatException(
          "It has "
              + in.getInt(16)
              + " x "
              + in.getInt(20)
              + " pixels, but the settings call for "
              + width
              + " x "
              + height
              + ".");
    }
    int channels = (png[25] & 255) < CHANNELS.length ? CHANNELS[png[25]] : 0;
    if (png[24] != 8 || channels == 0 || png[28] != 0) {
      throw new DataFormatException(
          "Only pictures of 8 bits a channel are read, without a palette or interlacing.");
    }
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(pixelData(in));
      byte[] above = new byte[1 + width * channels];
      byte[] row = new byte[above.length];
      for (int y = 0; y < height; y++) {
        fill(row, inflater);
        unfilter(row, above, channels);
        runs(row, channels, sink);
        byte[] free = above;
        above = row;
        row = free;
      }
    } finally {
      inflater.end();
    }
  }

  private static byte[] pixelData(ByteBuffer in) throws DataFormatException {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    for (int at = 8; at + 12 <= in.limit(); at += 12 + in.getInt(at)) {
      int length = in.getInt(at);
      if (length < 0 || length > in.limit() - at - 12) {
        throw damaged();
      }
      CRC32 crc = new CRC32();
      crc.update(in.array(), at + 4, length + 4);
      if ((int) crc.getValue() != in.getInt(at + 8 + length)) {
        throw damaged();
      }
      String type = new String(in.array(), at + 4, 4, StandardCharsets.US_ASCII);
      if (type.equals("IEND")) {
        break;
      }
      data.write(in.array(), at + 8, type.equals("IDAT") ? length : 0);
    }
    return data.toByteArray();
  }

  private static void fill(byte[] row, Inflater inflater) throws DataFormatException {
    for (int done = 0; done < row.length; ) {
      int more;
      try {
        more = inflater.inflate(row, done, row.length - done);
      } catch (DataFormatException inZlibsWords) {
        more = 0;
      }
      if (more == 0) {
        throw damaged();
      }
      done += more;
    }
  }

  private static void unfilter(byte[] row, byte[] above, int channels) throws DataFormatException {
    int filter = row[0] & 255;
    if (filter > 4) {
      throw damaged();
    }
    for (int i = 1; filter > 0 && i < row.length; i += channels) {
      int left = i > 1 ? row[i - channels] & 255 : 0;
      int up = above[i] & 255;
      row[i] +=
          (byte)
              switch (filter) {
                case 1 -> left;
                case 2 -> up;
                case 3 -> (left + up) / 2;
                default -> paeth(left, up, i > 1 ? above[i - channels] & 255 : 0);
              };
    }
  }

  private static int paeth(int left, int up, int corner) {
    int toLeft = Math.abs(up - corner);
    int toUp = Math.abs(left - corner);
    int toCorner = Math.abs(left + up - 2 * corner);
    return toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner;
  }

  private static void runs(byte[] row, int channels, RunSink sink) {
    for (int i = 1; i < row.length; ) {
      int same =
          channels == 1 ? Arrays.mismatch(row, i, row.length, row, i + 1, row.length) + 1 : 1;
      sink.add(row[i] & 255, same);
      i += same * channels;
    }
  }

  private static DataFormatException damaged() {
    return new DataFormatException("The picture is damaged.");
  }
}
