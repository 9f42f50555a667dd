package org.strutwork.formats.internal.png;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/** An 8-bit greyscale PNG, made from runs of equal pixels. */
final class GreyPng implements RunSink {
  static final long SIGNATURE = 0x89504E470D0A1A0AL;

  /** The signature, the header, the pixel size, and the frames of four chunks. */
  private static final int OTHER_BYTES = 8 + 13 + 9 + 4 * 12;

  private final PixelGrid grid;
  private final RunDeflater data = new RunDeflater();

  GreyPng(PixelGrid grid) {
    this.grid = grid;
  }

  /** A row starts with its filter, none, which is a zero like the black around it. */
  @Override
  public void startRow() {
    data.add(0, 1);
  }

  @Override
  public void add(int grey, int count) {
    data.add(grey, count);
  }

  byte[] finish() {
    byte[] pixels = data.finish();
    ByteBuffer png = ByteBuffer.allocate(OTHER_BYTES + pixels.length).putLong(SIGNATURE);
    chunk(
        png,
        "IHDR",
        ByteBuffer.allocate(13).putInt(grid.width()).putInt(grid.height()).put((byte) 8).array());
    chunk(
        png,
        "pHYs",
        ByteBuffer.allocate(9)
            .putInt(perMetre(grid.pixelWidth()))
            .putInt(perMetre(grid.pixelHeight()))
            .put((byte) 1)
            .array());
    chunk(png, "IDAT", pixels);
    chunk(png, "IEND", new byte[0]);
    return png.array();
  }

  private static int perMetre(double pixelSize) {
    return (int) Math.rint(1000 / pixelSize);
  }

  private static void chunk(ByteBuffer png, String type, byte[] content) {
    int start = png.putInt(content.length).position();
    png.put(type.getBytes(StandardCharsets.US_ASCII)).put(content);
    CRC32 crc = new CRC32();
    crc.update(png.array(), start, png.position() - start);
    png.putInt((int) crc.getValue());
  }
}
