package org.strutwork.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.strutwork.core.geometry.Vec3;

/** Small designs and parts whose right answers are known. */
public final class Samples {
  static final String BLOCK =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <design format="1">
        <part id="block">
          <box size="10 10 5"/>
          <fill id="fill" radius="0.6" cell="bcc" cellSize="5 5 5"/>
        </part>
        <slicing layerHeight="0.25" pixelSize="0.2"/>
      </design>
      """;

  static final String FRAME =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <design format="1">
        <!-- A comment must survive editing. -->
        <profile id="waisted" preset="hourglass" radius="1" ratio="0.5"/>
        <skeleton id="frame">
          <node id="a" x="0" y="0" z="0"/>
          <node id="b" x="8" y="0" z="0"/>
          <node id="c" x="0" y="6" z="0"/>
          <strut id="ab" from="a" to="b" profile="waisted"/>
          <strut id="bc" from="b" to="c" radius="0.7"/>
          <strut id="ca" from="c" to="a"/>
        </skeleton>
        <slicing layerHeight="0.25" pixelSize="0.2"/>
      </design>
      """;

  private Samples() {}

  /** Writes a cube with a corner at the origin as an ASCII STL. */
  static Path cube(Path file, int side) throws IOException {
    StringBuilder stl = new StringBuilder("solid cube\n");
    // The digits are corners, whose three bits are x, y and z.
    for (String face : "021 123 456 576 014 154 263 367 042 246 135 375".split(" ")) {
      stl.append("facet normal 0 0 0\nouter loop\n");
      face.chars()
          .forEach(
              corner ->
                  stl.append(
                      "vertex "
                          + (corner & 1) * side
                          + " "
                          + (corner >> 1 & 1) * side
                          + " "
                          + (corner >> 2 & 1) * side
                          + "\n"));
      stl.append("endloop\nendfacet\n");
    }
    return Files.writeString(file, stl + "endsolid cube\n");
  }

  /** Writes a link of 36 × 12 × 8 mm, with upright holes of 4 mm at (6, 6) and (30, 6). */
  public static Path link(Path file) throws IOException {
    StringBuilder stl = new StringBuilder("solid link\n");
    int rays = 24;
    Vec3 up = new Vec3(0, 0, 8);
    // Three squares, each cut along rays from its middle.
    for (int step = 0; step < 3 * rays; step++) {
      Vec3 centre = new Vec3(6 + 12 * (step / rays), 6, 0);
      double radius = step / rays == 1 ? 0 : 2;
      Vec3[] inner = new Vec3[2];
      Vec3[] outer = new Vec3[2];
      for (int end = 0; end < 2; end++) {
        double angle = 2 * Math.PI * (step + end) / rays;
        Vec3 way = new Vec3(Math.cos(angle), Math.sin(angle), 0);
        inner[end] = centre.plus(way.times(radius));
        outer[end] = centre.plus(way.times(6 / Math.max(Math.abs(way.x()), Math.abs(way.y()))));
      }
      quad(stl, inner[1], outer[1], outer[0], inner[0]);
      quad(stl, inner[0].plus(up), outer[0].plus(up), outer[1].plus(up), inner[1].plus(up));
      quad(stl, inner[1], inner[0], inner[0].plus(up), inner[1].plus(up));
      if (Math.abs(Math.abs(outer[0].x() + outer[1].x() - 36) - 12) > 1e-6) {
        quad(stl, outer[0], outer[1], outer[1].plus(up), outer[0].plus(up));
      }
    }
    return Files.writeString(file, stl + "endsolid link\n");
  }

  private static void quad(StringBuilder stl, Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
    for (List<Vec3> triangle : List.of(List.of(a, b, c), List.of(a, c, d))) {
      if (triangle.stream().distinct().count() == 3) {
        stl.append("facet normal 0 0 0\nouter loop\n");
        triangle.forEach(
            at ->
                stl.append(
                    String.format(Locale.ROOT, "vertex %.5f %.5f %.5f\n", at.x(), at.y(), at.z())));
        stl.append("endloop\nendfacet\n");
      }
    }
  }

  /** A skeleton that snakes through a grid, with one more node than struts. */
  static String snake(int struts) {
    StringBuilder xml = new StringBuilder("<design format='1'><skeleton id='snake'>\n");
    for (int i = 0; i <= struts; i++) {
      int row = i / 300;
      int x = row % 2 == 0 ? i % 300 : 299 - i % 300;
      xml.append("<node id='n" + i + "' x='" + 3 * x + "' y='" + 3 * row + "' z='0'/>\n");
    }
    for (int i = 0; i < struts; i++) {
      xml.append("<strut id='s" + i + "' from='n" + i + "' to='n" + (i + 1) + "'/>\n");
    }
    return xml + "</skeleton><slicing layerHeight='0.5' pixelSize='0.4'/></design>";
  }
}
