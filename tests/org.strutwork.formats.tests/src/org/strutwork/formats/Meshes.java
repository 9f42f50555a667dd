package org.strutwork.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Stream;

/** One tetrahedron, of volume 1000 between the origin and (10, 20, 30), in each mesh format. */
final class Meshes {
  static final int[][] POINTS = {{0, 0, 0}, {10, 0, 0}, {0, 20, 0}, {0, 0, 30}};
  static final int[][] FACES = {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {0, 3, 2}};

  static final String OBJ =
      """
      # A tetrahedron
      v 0 0 0
      v 10.0 0 0
      v 0 20.0 0
      v 0 0 30.0
      f 1 3 2
      f 1/1 2/1 4/1
      f -3//1 -2//1 -1//1
      f 1 4 \\
        3
      """;

  private static final String PLY_HEADER =
      """
      ply
      format ENCODING 1.0
      comment a tetrahedron
      element vertex 4
      property float x
      property float y
      property float z
      property uchar red
      element face 4
      property list uchar int vertex_indices
      end_header
      """;

  private Meshes() {}

  static String asciiStl() {
    StringBuilder text = new StringBuilder("solid part\n");
    for (int[] face : FACES) {
      text.append(" facet normal 0 0 0\n  outer loop\n");
      for (int corner : face) {
        int[] point = POINTS[corner];
        text.append("   vertex " + point[0] + ".0 " + point[1] + ".0 " + point[2] + ".0\n");
      }
      text.append("  endloop\n endfacet\n");
    }
    return text + "endsolid part\n";
  }

  /** With a header that starts as an ASCII file does. */
  static byte[] binaryStl() {
    ByteBuffer out = ByteBuffer.allocate(84 + 50 * FACES.length).order(ByteOrder.LITTLE_ENDIAN);
    out.put("solid part".getBytes(StandardCharsets.US_ASCII)).position(80).putInt(FACES.length);
    for (int[] face : FACES) {
      out.put(new byte[12]);
      Arrays.stream(face).flatMap(corner -> Arrays.stream(POINTS[corner])).forEach(out::putFloat);
      out.putChar('\0');
    }
    return out.array();
  }

  static String asciiPly() {
    StringBuilder text = new StringBuilder(PLY_HEADER.replace("ENCODING", "ascii"));
    Stream.of(POINTS).forEach(p -> text.append(p[0] + " " + p[1] + " " + p[2] + " 255\n"));
    Stream.of(FACES).forEach(f -> text.append("3 " + f[0] + " " + f[1] + " " + f[2] + "\n"));
    return text.toString();
  }

  static byte[] binaryPly(ByteOrder order) {
    String encoding = order == ByteOrder.BIG_ENDIAN ? "binary_big_endian" : "binary_little_endian";
    byte[] header = PLY_HEADER.replace("ENCODING", encoding).getBytes(StandardCharsets.US_ASCII);
    ByteBuffer out = ByteBuffer.allocate(header.length + 8 * 13).order(order).put(header);
    Stream.of(POINTS).forEach(p -> out.putFloat(p[0]).putFloat(p[1]).putFloat(p[2]).put((byte) 10));
    Stream.of(FACES).forEach(f -> out.put((byte) 3).putInt(f[0]).putInt(f[1]).putInt(f[2]));
    return out.array();
  }

  /** The content of a 3MF mesh element, with some copies of the tetrahedron in the same place. */
  static String xml(int copies) {
    StringBuilder text = new StringBuilder("<vertices>\n");
    for (int[] p : POINTS) {
      text.append("<vertex x='" + p[0] + "' y='" + p[1] + "' z='" + p[2] + "'/>\n");
    }
    StringBuilder faces = new StringBuilder();
    for (int[] f : FACES) {
      faces.append("<triangle v1='" + f[0] + "' v2='" + f[1] + "' v3='" + f[2] + "'/>\n");
    }
    return text + "</vertices><triangles>\n" + faces.toString().repeat(copies) + "</triangles>";
  }
}
