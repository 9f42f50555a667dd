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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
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

  @ParameterizedTest
  @CsvSource({"1, All of them are read", "3, All of them are read", "5, cut off", "-1, cut off"})
  void theSizeOfABinaryStlOutranksItsCount(int count, String warning) {
    assertTetrahedron(save("a.stl", counted(count, new byte[0])), "but it holds 4", warning);
  }

  @Test
  void whatFollowsTheTrianglesIsNotTakenForMore() {
    assertTetrahedron(save("a.stl", counted(0, new byte[0])));
    assertTetrahedron(save("a.stl", counted(4, new byte[100])), "Left out 100 bytes");
  }

  @Test
  void aLowCountIsSeenThroughANoteAtTheEnd() {
    byte[] note = "Exported on a Tuesday. ".repeat(3).getBytes(StandardCharsets.US_ASCII);
    assertTetrahedron(save("a.stl", counted(2, note)), "holds 4", "Left out 69 bytes");
    assertTetrahedron(save("a.stl", counted(4, Arrays.copyOf(note, 50))), "Left out 50 bytes");
  }

  static Stream<String> stlWithStrayText() {
    String clean = Meshes.asciiStl();
    return Stream.of(
        "Exported by hand\n" + clean,
        clean + "4 facets written\nend\n",
        clean.replace("part\n facet", "part\nand more of its name\n facet"),
        clean.replace("endfacet", "endfacet 12"),
        clean.replace("endloop", "endloop ; of three"),
        clean.replace("endfacet\n", "endfacet\nmaterial steel\n"));
  }

  @ParameterizedTest
  @MethodSource("stlWithStrayText")
  void strayTextIsPassedOver(String text) {
    assertTetrahedron(save("a.stl", text), "a.stl, line", "no STL");
  }

  @Test
  void aDamagedFacetIsNotStrayText() {
    String damaged = Meshes.asciiStl().replaceFirst("facet normal", "fcet normal");
    assertRefused(() -> part(save("a.stl", damaged)), "line 3", "\"facet\"");
    assertRefused(() -> part(save("b.stl", "<html>Not found</html>")), "line 1", "\"solid\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"6 0 2 1 3 0 2", "9 0 2 1 3 -1 1 3 0 2", "10 0 2 1 3 3 3 3 0 1 -1"})
  void stripsAreFaces(String strip) {
    String faces = strip.startsWith("10") ? "3 0 3 2\n" : "";
    String header = Meshes.asciiPly().substring(0, Meshes.asciiPly().indexOf("3 0 2 1"));
    String elements =
        "element tristrips 1\nproperty list int int vertex_indices\nelement face "
            + (faces.isEmpty() ? 0 : 1);
    assertTetrahedron(
        save("a.ply", header.replace("element face 4", elements) + strip + "\n" + faces));
  }

  private static byte[] counted(int count, byte[] tail) {
    byte[] stl = Meshes.binaryStl();
    ByteBuffer all = ByteBuffer.allocate(stl.length + tail.length).order(ByteOrder.LITTLE_ENDIAN);
    return all.put(stl).put(tail).putInt(80, count).array();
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
    assertRefused(() -> part(save("g.iges", "x")), "g.iges", "3MF, OBJ, PLY, STEP, STL");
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

  private void assertTetrahedron(Path file, String... warnings) {
    TriangleMesh mesh = part(file).material();
    assertEquals(4, mesh.triangleCount());
    assertEquals(1000, mesh.signedVolume(), 1e-9);
    assertBox("0 0 0 10 20 30", mesh.bounds(), 0);
    if (warnings.length == 0) {
      assertNoWarnings();
    } else {
      assertWarned(warnings);
    }
  }
}
