package org.strutwork.formats.internal.stl;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.TriangleMesh;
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
      if (stated > present) {
        throw StrutworkException.in(
            file,
            "triangle " + (present + 1),
            "The file is cut off here, or is no STL: its header counts "
                + Numbers.count(stated, "triangle")
                + ". Copy or export it again.");
      }
      // Programs that stream their output leave the count at zero.
      long count = stated == 0 && body % TRIANGLE_BYTES == 0 ? present : stated;
      Limits.TRIANGLES.check(file, count);
      if (body > count * TRIANGLE_BYTES) {
        warnings.accept(
            file
                + ": Left out "
                + Numbers.count(body - count * TRIANGLE_BYTES, "byte")
                + " after the last triangle that the header counts.");
      }
      double[] coordinates = new double[9 * (int) count];
      for (int triangle = 0; triangle < count; triangle++) {
        ByteBuffer record = in.take(TRIANGLE_BYTES);
        for (int i = 0; i < 9; i++) {
          float value = record.getFloat(in.start() + Float.BYTES * (3 + i));
          if (!Float.isFinite(value)) {
            throw StrutworkException.in(
                file,
                "triangle " + (triangle + 1),
                "A coordinate is " + value + ". Export the part again.");
          }
          coordinates[9 * triangle + i] = value;
        }
      }
      return coordinates;
    }
  }
}
