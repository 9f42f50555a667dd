package org.strutwork.formats.internal.goo;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.formats.internal.input.InputFiles;
import org.strutwork.formats.internal.pictures.Pictures;
import org.strutwork.formats.internal.png.RunSink;
import org.strutwork.formats.internal.resin.Display;

/** The layers of an open GOO file. */
final class GooPictures implements Pictures {
  private final Path file;
  private final long size;

  /** Not a channel: interrupting one reader would close that for all. */
  private final RandomAccessFile in;

  private long[] starts = {};

  GooPictures(Path file) {
    this.file = file;
    size = InputFiles.checkedSize(file);
    try {
      in = new RandomAccessFile(file.toFile(), "r");
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
  }

  @Override
  public Contents index() {
    ByteBuffer start = read(0, 12, "header");
    String version = new String(start.array(), 0, 4, StandardCharsets.ISO_8859_1);
    if (!version.equals(GooLayout.VERSION) || start.getLong(4) != GooLayout.MAGIC) {
      throw StrutworkException.in(
          file,
          version.matches("V\\d\\.\\d") && !version.equals(GooLayout.VERSION)
              ? "This is GOO " + version + ", and only " + GooLayout.VERSION + " is read."
              : "The file does not start as a GOO file does.");
    }
    ByteBuffer header = read(0, GooLayout.HEADER, "header").position(GooLayout.SETTINGS);
    long count = Integer.toUnsignedLong(header.getInt());
    Limits.LAYERS.check(file, count);
    int columns = header.getChar();
    int rows = header.getChar();
    boolean mirrorX = header.get() != 0;
    boolean mirrorY = header.get() != 0;
    Display display =
        new Display(
            decimal(header.getFloat()),
            decimal(header.getFloat()),
            columns,
            rows,
            false,
            mirrorX,
            mirrorY);
    double[] tops = new double[(int) count];
    starts = new long[tops.length + 1];
    starts[0] = Integer.toUnsignedLong(header.getInt(GooLayout.FIRST_LAYER_POINTER));
    for (int layer = 0; layer < tops.length; layer++) {
      ByteBuffer head = read(starts[layer], GooLayout.LAYER_HEADER, place(layer));
      if (head.getShort(64) != GooLayout.DELIMITER || head.getInt(66) < 2) {
        throw damaged(layer, "It does not start where the one before ends");
      }
      tops[layer] = decimal(head.getFloat(6));
      starts[layer + 1] = starts[layer] + GooLayout.LAYER_HEADER + head.getInt(66) + 2;
    }
    return new Contents("Elegoo GOO", display, tops);
  }

  @Override
  public void decode(int layer, RunSink sink) {
    long start = starts[layer] + GooLayout.LAYER_HEADER;
    ByteBuffer data = read(start, (int) (starts[layer + 1] - 2 - start), place(layer));
    int sum = 0;
    for (int i = 1; i < data.limit(); i++) {
      sum += data.get(i);
    }
    if (data.get() != GooLayout.PICTURE_START || (byte) sum != -1) {
      throw damaged(layer, "Its checksum is wrong");
    }
    data.limit(data.limit() - 1);
    try {
      for (int grey = 0; data.hasRemaining(); ) {
        grey = chunk(data, grey, sink);
      }
    } catch (BufferUnderflowException e) {
      throw damaged(layer, "Its last run is cut off");
    }
  }

  @Override
  public synchronized void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
  }

  /** Returns the chunk's grey, from which the next may differ. */
  private static int chunk(ByteBuffer data, int previous, RunSink sink) {
    int first = data.get() & 255;
    int type = first >> 6;
    if (type == 2) {
      int grey = previous + ((first & 32) == 0 ? first & 15 : -(first & 15)) & 255;
      sink.add(grey, (first & 16) == 0 ? 1 : data.get() & 255);
      return grey;
    }
    int grey = type == 1 ? data.get() & 255 : type == 0 ? 0 : 255;
    int sixteens = 0;
    for (int i = first >> 4 & 3; i > 0; i--) {
      sixteens = sixteens << 8 | data.get() & 255;
    }
    sink.add(grey, 16 * sixteens + (first & 15));
    return grey;
  }

  private synchronized ByteBuffer read(long position, int length, String place) {
    if (position + length > size) {
      throw StrutworkException.in(file, place, "The file is cut off. Copy or export it again.");
    }
    byte[] bytes = new byte[Limits.BLOCK_BYTES.length(length)];
    try {
      in.seek(position);
      in.readFully(bytes);
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
    return ByteBuffer.wrap(bytes);
  }

  /** The number that was meant: 0.05, and not the float nearest to it. */
  private static double decimal(float value) {
    return Double.parseDouble(Float.toString(value));
  }

  private static String place(int layer) {
    return "layer " + (layer + 1);
  }

  private StrutworkException damaged(int layer, String cause) {
    return StrutworkException.in(file, place(layer), cause + ". Copy or export the file again.");
  }
}
