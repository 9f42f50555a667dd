package org.strutwork.formats.internal.vtk;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.zip.InflaterInputStream;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.formats.internal.input.Encodings;
import org.strutwork.formats.internal.input.NumberType;
import org.strutwork.formats.internal.input.Xml;

/** Decodes the binary arrays of one VTK XML file: a header, and then plain or zlib blocks. */
final class BinaryArrays {
  private static final int CHUNK_BYTES = 1 << 16;

  private final Path file;
  private final ByteOrder order;
  private final NumberType headerType;
  private final boolean compressed;
  private double total;

  /** Takes the encoding from the root element. */
  BinaryArrays(Xml xml) {
    file = xml.file();
    order =
        xml.text("byte_order").equals("BigEndian") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    headerType = xml.text("header_type").equals("UInt64") ? NumberType.UINT64 : NumberType.UINT32;
    compressed = xml.has("compressor");
    if (compressed && !xml.text("compressor").equals("vtkZLibDataCompressor")) {
      throw xml.fault(
          "Arrays packed by "
              + Encodings.quote(xml.text("compressor"))
              + " cannot be read. Save the file with zlib, or without compression.");
    }
  }

  /** Counts values of any encoding towards the file's limit. */
  void count(double values) {
    total += values;
    Limits.VALUES.check(file, total);
  }

  double[] read(InputStream in, NumberType type) throws IOException {
    DoubleList values = new DoubleList();
    if (!compressed) {
      long size = headerNumber(in);
      count((double) size / type.bytes());
      decode(in, size, ByteBuffer.allocate(CHUNK_BYTES).order(order), type, values);
      return values.toArray();
    }
    long blocks = headerNumber(in);
    long blockSize = headerNumber(in);
    long lastSize = headerNumber(in);
    lastSize = lastSize == 0 ? blockSize : lastSize;
    count(blocks == 0 ? 0 : ((blocks - 1.0) * blockSize + lastSize) / type.bytes());
    IntList packedSizes = new IntList();
    for (long block = 0; block < blocks; block++) {
      packedSizes.add((int) Math.min(headerNumber(in), Integer.MAX_VALUE));
    }
    // A number may straddle two blocks, so they share a buffer.
    ByteBuffer buffer = ByteBuffer.allocate(CHUNK_BYTES).order(order);
    for (int block = 0; block < blocks; block++) {
      byte[] packed = in.readNBytes(packedSizes.get(block));
      try (InputStream unpacked = new InflaterInputStream(new ByteArrayInputStream(packed))) {
        decode(unpacked, block == blocks - 1 ? lastSize : blockSize, buffer, type, values);
        // Reading on to the end is what checks the block's checksum.
        if (unpacked.read() >= 0) {
          throw new EOFException();
        }
      }
    }
    return values.toArray();
  }

  private static void decode(
      InputStream in, long size, ByteBuffer buffer, NumberType type, DoubleList values)
      throws IOException {
    for (long left = size; left > 0; ) {
      int wanted = (int) Math.min(left, buffer.remaining());
      if (in.readNBytes(buffer.array(), buffer.position(), wanted) < wanted) {
        throw new EOFException();
      }
      left -= wanted;
      buffer.position(buffer.position() + wanted).flip();
      while (buffer.remaining() >= type.bytes()) {
        values.add(type.read(buffer));
      }
      buffer.compact();
    }
  }

  private long headerNumber(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(headerType.bytes());
    double number =
        bytes.length < headerType.bytes()
            ? -1
            : headerType.read(ByteBuffer.wrap(bytes).order(order));
    if (number < 0) {
      throw new EOFException();
    }
    return (long) number;
  }
}
