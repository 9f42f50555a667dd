package org.strutwork.formats.internal.stl;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.formats.Format;
import org.strutwork.formats.PartMesh;
import org.strutwork.formats.PartReader;
import org.strutwork.formats.internal.input.Input;
import org.strutwork.formats.internal.input.InputFiles;

/** Reads STL parts. Stored normals are ignored, as many are wrong. */
@Component(service = PartReader.class)
public final class StlReader implements PartReader {
  static final int HEADER_BYTES = 84;
  static final int TRIANGLE_BYTES = 50;

  @Override
  public Format format() {
    return new Format("stl", "STL", "stl");
  }

  @Override
  public PartMesh read(Path file, Consumer<String> warnings) {
    double[] coordinates =
        isBinary(file) ? readBinary(file, warnings) : AsciiStl.read(file, warnings);
    if (coordinates.length == 0) {
      throw StrutworkException.in(file, "The file holds no triangles.");
    }
    int[] corners = new int[coordinates.length / 3];
    for (int corner = 0; corner < corners.length; corner++) {
      corners[corner] = corner;
    }
    return new PartMesh(new TriangleMesh(coordinates, corners));
  }

  /** The word "solid" decides nothing: many binary files start with it too. */
  private static boolean isBinary(Path file) {
    try (InputStream raw = InputFiles.open(file);
        InputStream text = InputFiles.openText(file)) {
      ByteBuffer header =
          ByteBuffer.wrap(raw.readNBytes(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
      if (header.limit() == HEADER_BYTES
          && HEADER_BYTES + TRIANGLE_BYTES * statedCount(header) == Files.size(file)) {
        return true;
      }
      for (byte b : text.readNBytes(4 * HEADER_BYTES)) {
        if (b >= 0 && b < '\t') {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
  }

  private static long statedCount(ByteBuffer header) {
    return Integer.toUnsignedLong(header.getInt(HEADER_BYTES - Integer.BYTES));
  }

  private static double[] readBinary(Path file, Consumer<String> warnings) {
    long body = InputFiles.checkedSize(file) - HEADER_BYTES;
    try (Input in = new Input(file, InputFiles.open(file))) {
      long stated = statedCount(in.take(HEADER_BYTES));
      long present = body / TRIANGLE_BYTES;
      boolean wholeRecords = body % TRIANGLE_BYTES == 0;
      if (stated > present && !wholeRecords) {
        throw StrutworkException.in(
            file,
            "triangle " + (present + 1),
            "The file is cut off here, or is no STL: its header counts "
                + Numbers.count(stated, "triangle")
                + ". Copy or export it again.");
      }
      Limits.TRIANGLES.check(file, wholeRecords ? present : stated);
      DoubleList extra = new DoubleList();
      double[] coordinates = new double[9 * (int) Math.min(stated, present)];
      for (int triangle = 0; triangle < coordinates.length / 9; triangle++) {
        readTriangle(in, triangle, coordinates);
      }
      for (long triangle = stated; triangle < present; triangle++) {
        if (!readUncounted(in, wholeRecords, extra)) {
          break;
        }
        Limits.TRIANGLES.check(file, triangle + 1);
      }
      double[] all = append(coordinates, extra);
      warnOfCount(file, stated, all.length / 9, body, warnings);
      return all;
    }
  }

  private static void readTriangle(Input in, int triangle, double[] coordinates) {
    ByteBuffer record = in.take(TRIANGLE_BYTES);
    for (int i = 0; i < 9; i++) {
      float value = record.getFloat(in.start() + Float.BYTES * (3 + i));
      if (!Float.isFinite(value)) {
        throw StrutworkException.in(
            in.file(),
            "triangle " + (triangle + 1),
            "A coordinate is " + value + ". Export the part again.");
      }
      coordinates[9 * triangle + i] = value;
    }
  }

  /**
   * Takes a record that the header does not count, unless it is padding or a note. Where the file's
   * size does not speak for triangles, the record's normal must.
   */
  private static boolean readUncounted(Input in, boolean wholeRecords, DoubleList coordinates) {
    ByteBuffer record = in.take(TRIANGLE_BYTES);
    boolean text = true;
    for (int at = in.start(); at < in.end(); at++) {
      text &= record.get(at) >= '\t';
    }
    double[] values = new double[12];
    Arrays.setAll(values, i -> record.getFloat(in.start() + Float.BYTES * i));
    double normal = new Vec3(values[0], values[1], values[2]).length();
    if (text
        || !Arrays.stream(values, 3, 12).allMatch(Double::isFinite)
        || !wholeRecords && normal != 0 && !(Math.abs(normal - 1) < 0.01)) {
      return false;
    }
    Arrays.stream(values, 3, 12).forEach(coordinates::add);
    return true;
  }

  /** Zeros at the end are padding. */
  private static double[] append(double[] counted, DoubleList extra) {
    int size = extra.size();
    while (size > 0 && extra.get(size - 1) == 0) {
      size--;
    }
    if (size == 0) {
      return counted;
    }
    double[] all = Arrays.copyOf(counted, counted.length + (size + 8) / 9 * 9);
    for (int i = 0; i < size; i++) {
      all[counted.length + i] = extra.get(i);
    }
    return all;
  }

  private static void warnOfCount(
      Path file, long stated, long read, long body, Consumer<String> warnings) {
    // Programs that stream their output leave the count at zero.
    if (stated != read && stated != 0) {
      warnings.accept(
          file
              + ": Its header counts "
              + Numbers.count(stated, "triangle")
              + ", but it holds "
              + Numbers.count(read)
              + (read < stated ? ", so it may be cut off." : ". All of them are read."));
    }
    if (body > read * TRIANGLE_BYTES) {
      warnings.accept(
          file
              + ": Left out "
              + Numbers.count(body - read * TRIANGLE_BYTES, "byte")
              + " after the last triangle.");
    }
  }
}
