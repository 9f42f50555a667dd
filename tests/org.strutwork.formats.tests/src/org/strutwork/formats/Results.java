package org.strutwork.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.DeflaterInputStream;

/** One tetrahedral element with a stress at each point, in the encodings of VTK. */
final class Results {
  /** Tension, shear, pressure, and tension along z: von Mises 5, sqrt(3), 0 and 2. */
  static final double[] STRESS = {
    5, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, -3, -3, -3, 0, 0, 0, 0, 0, 2, 0, 0, 0
  };

  static final List<String> VON_MISES =
      List.of("0 0 0 = 5", "4 0 0 = 1.73205", "0 8 0 = 0", "0 0 12 = 2");

  private static final double[] POINTS = {0, 0, 0, 4, 0, 0, 0, 8, 0, 0, 0, 12};

  private Results() {}

  static byte[] legacy(boolean binary, boolean offsets) {
    Function<double[], String> reals =
        values -> binary ? raw(values, ByteOrder.BIG_ENDIAN) : words(values);
    Function<int[], String> whole =
        values -> {
          ByteBuffer out = ByteBuffer.allocate(4 * values.length);
          out.asIntBuffer().put(values);
          return binary ? latin(out.array()) : Arrays.toString(values).replaceAll("[\\[\\],]", "");
        };
    String cells =
        offsets
            ? "CELLS 2 4\nOFFSETS int\n"
                + whole.apply(new int[] {0, 4})
                + "\nCONNECTIVITY int\n"
                + whole.apply(new int[] {0, 1, 2, 3})
            : "CELLS 1 5\n" + whole.apply(new int[] {4, 0, 1, 2, 3});
    return bytes(
        String.join(
            "\n",
            "# vtk DataFile Version " + (offsets ? "5.1" : "3.0"),
            "",
            binary ? "BINARY" : "ASCII",
            "DATASET UNSTRUCTURED_GRID\nPOINTS 4 float",
            reals.apply(POINTS),
            cells,
            "CELL_TYPES 1",
            whole.apply(new int[] {10}),
            "CELL_DATA 1\nSCALARS strain%20energy float\nLOOKUP_TABLE default",
            reals.apply(new double[] {7}),
            "POINT_DATA 4\nFIELD FieldData 1\nS 6 4 float",
            reals.apply(STRESS),
            "METADATA\nCOMPONENT_NAMES\nS11\nS22\nS33\nS12\nS23\nS13\n\n"));
  }

  /** The format is ascii, binary, raw or base64, of which the last two are appended. */
  static byte[] vtu(String format, boolean packed, ByteOrder order) {
    StringBuilder appended = new StringBuilder();
    BiFunction<String, double[], String> array =
        (attributes, values) -> {
          String start = "<DataArray type='Float32' " + attributes + " format=";
          String data =
              format.equals("ascii")
                  ? words(values)
                  : block(values, packed, order, !format.equals("raw"));
          if (format.equals("ascii") || format.equals("binary")) {
            return start
                + "'"
                + format
                + "'>\n"
                + data
                + "\n<InformationKey>9</InformationKey></DataArray>\n";
          }
          int offset = appended.length();
          appended.append(data);
          return start + "'appended' offset='" + offset + "'/>\n";
        };
    String xml =
        "<VTKFile type='UnstructuredGrid' byte_order='"
            + (order == ByteOrder.BIG_ENDIAN ? "Big" : "Little")
            + "Endian'"
            + (packed ? " compressor='vtkZLibDataCompressor'" : "")
            + "><UnstructuredGrid><Piece NumberOfPoints='4' NumberOfCells='1'>\n<PointData>"
            + array.apply("Name='S' NumberOfComponents='6' ComponentName3='S12'", STRESS)
            + "</PointData><CellData>"
            + array.apply("Name='strain energy'", new double[] {7})
            + "</CellData><Points>"
            + array.apply("NumberOfComponents='3'", POINTS)
            + "</Points><Cells>"
            + array.apply("Name='connectivity'", new double[] {0, 1, 2, 3})
            + array.apply("Name='offsets'", new double[] {4})
            + "</Cells></Piece></UnstructuredGrid>";
    String tail = "<AppendedData encoding='" + format + "'>\n _" + appended + "\n</AppendedData>";
    return bytes(xml + (appended.isEmpty() ? "" : tail) + "</VTKFile>");
  }

  /** Packed blocks hold 10 bytes, so that numbers straddle them. */
  private static String block(double[] values, boolean packed, ByteOrder order, boolean base64) {
    String data = raw(values, order);
    List<Integer> header = new ArrayList<>(List.of(data.length()));
    if (packed) {
      header = new ArrayList<>(List.of((data.length() + 9) / 10, 10, data.length() % 10));
      StringBuilder blocks = new StringBuilder();
      for (int at = 0; at < data.length(); at += 10) {
        String block = deflated(data.substring(at, Math.min(at + 10, data.length())));
        header.add(block.length());
        blocks.append(block);
      }
      data = blocks.toString();
    }
    ByteBuffer numbers = ByteBuffer.allocate(4 * header.size()).order(order);
    header.forEach(numbers::putInt);
    return base64
        ? Base64.getEncoder().encodeToString(numbers.array())
            + Base64.getEncoder().encodeToString(bytes(data))
        : latin(numbers.array()) + data;
  }

  private static String deflated(String data) {
    try (InputStream in = new DeflaterInputStream(new ByteArrayInputStream(bytes(data)))) {
      return latin(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String words(double[] values) {
    return Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(" "));
  }

  private static String raw(double[] values, ByteOrder order) {
    ByteBuffer out = ByteBuffer.allocate(4 * values.length).order(order);
    Arrays.stream(values).forEach(value -> out.putFloat((float) value));
    return latin(out.array());
  }

  static String latin(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  static byte[] bytes(String latin) {
    return latin.getBytes(StandardCharsets.ISO_8859_1);
  }
}
