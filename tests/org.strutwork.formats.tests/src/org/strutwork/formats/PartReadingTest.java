package org.strutwork.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;

class PartReadingTest extends FormatTest {
  static Stream<String> stlAsPeopleSaveIt() {
    String clean = Meshes.asciiStl();
    return Stream.of(
        clean,
        clean.toUpperCase(Locale.ROOT),
        clean.replace("endsolid", "end solid").replace("endloop", "end loop"),
        clean.replace(" part", ""),
        clean.replace("part", "my facet of a p\u00e4rt"),
        clean.replace('.', ','),
        clean.replace("\n", "\r\n"),
        clean.replace("\n", "\r"),
        clean.replace("\n", " "),
        clean.replace("normal 0 0 0", "normal nan nan -1.#IND"),
        clean.replace("10.0", "1.0E+001"),
        "\ufeff" + clean,
        clean.replaceFirst("endfacet\n", "endfacet\nendsolid a\nsolid b\n"));
  }

  @ParameterizedTest
  @MethodSource("stlAsPeopleSaveIt")
  void asciiStlIsReadHoweverItIsSpelt(String text) {
    assertTetrahedron(save("Part.STL", text));
  }

  @Test
  void everyEncodingGivesTheSameMesh() {
    assertTetrahedron(save("a.stl", Meshes.binaryStl()));
    assertTetrahedron(save("b.stl", Meshes.asciiStl().getBytes(StandardCharsets.UTF_16)));
    assertTetrahedron(save("c.obj", Meshes.OBJ));
    assertTetrahedron(save("d.ply", Meshes.asciiPly()));
    assertTetrahedron(save("e.ply", Meshes.binaryPly(ByteOrder.BIG_ENDIAN)));
    assertTetrahedron(save("f.ply", Meshes.binaryPly(ByteOrder.LITTLE_ENDIAN)));
  }

  @Test
  void aConcaveFaceIsCoveredOnce() {
    String ell = "v 4 1 0\nv 1 1 0\nv 1 3 0\nv 0 3 0\nv 0 0 0\nv 4 0 0\nf 1 2 3 4 5 6\n";
    TriangleMesh mesh = part(save("l.obj", ell)).material();
    assertEquals(
        6, IntStream.range(0, 4).mapToDouble(i -> mesh.areaVector(i).length()).sum(), 1e-12);
  }

  @Test
  void faultsNameTheirPlace() {
    byte[] stl = Meshes.binaryStl();
    assertRefused(
        () -> part(save("a.stl", Arrays.copyOf(stl, 200))), "a.stl, triangle 3", "cut off");
    ByteBuffer.wrap(stl).order(ByteOrder.LITTLE_ENDIAN).putFloat(84 + 50 + 12, Float.NaN);
    assertRefused(() -> part(save("a.stl", stl)), "triangle 2", "NaN");
    assertRefused(
        () -> part(save("b.stl", Meshes.asciiStl().replace("20.0", "nan"))), "line 5", "\"nan\"");
    assertRefused(
        () -> part(save("c.obj", Meshes.OBJ.replace("1 3 2", "1 3 9"))), "line 6", "no vertex 9");
    assertRefused(
        () -> part(save("d.ply", Meshes.asciiPly().replace("3 0 2 1", "3 0 2 4"))),
        "line 16",
        "vertex 4");
    assertRefused(() -> part(save("e.stl", "")), "e.stl", "empty");
    assertRefused(() -> part(folder.resolve("f.stl")), "f.stl", "no such file");
    assertRefused(() -> part(save("g.step", "x")), "g.step", "3MF, OBJ, PLY, STL");
  }

  @Test
  void aCountPastTheLimitIsRefusedFromTheHeader() {
    Path file = save("a.ply", Meshes.asciiPly().replace("face 4", "face 4000000000"));
    assertRefused(() -> part(file), "4,000,000,000 triangles", "50,000,000", "coarser");
  }

  @Test
  void aTinyPartGetsAHintAtItsUnit() {
    TriangleMesh mesh = part(save("a.obj", Meshes.OBJ)).material();
    assertEquals(Optional.empty(), new PartMesh(mesh).unitHint());
    assertMentions(
        new PartMesh(mesh.transformed(Transform.scaling(0.1))).unitHint().get(),
        "inches (76.2 mm)");
    assertMentions(
        new PartMesh(mesh.transformed(Transform.scaling(0.001))).unitHint().get(),
        "metres (30 mm)");
  }

  private void assertTetrahedron(Path file) {
    TriangleMesh mesh = part(file).material();
    assertEquals(4, mesh.triangleCount());
    assertEquals(1000, mesh.signedVolume(), 1e-9);
    assertBox("0 0 0 10 20 30", mesh.bounds(), 0);
    assertNoWarnings();
  }
}
