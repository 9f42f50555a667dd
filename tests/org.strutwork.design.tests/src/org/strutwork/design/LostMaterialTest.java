package org.strutwork.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shapes;
import org.strutwork.design.Finding.Code;
import org.strutwork.design.internal.validation.QuickFix;
import org.strutwork.model.Design;

/** Material that a grid, a node bulge or trimming would lose is told of, and nothing else is. */
class LostMaterialTest {
  private final Path folder;

  LostMaterialTest(@TempDir Path folder) {
    this.folder = folder;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <part solid='true'><box size='10 10 0.08'/></part>|0.2 0.05 0.05|Part|0.08|a layer, so slices|100
          <part solid='true'><box size='0.08 10 10'/></part>|0.05 0.1 0.05|Part|0.08|a pixel, so slices|100
          <part solid='true'><box size='10 0.08 10'/></part>|0.05 0.05 0.1|Part|0.08|a voxel, so meshes|100
          <part solid='true'><box size='10 10 0.002'/></part>|0.1 0.1 0.1|Part|0.002|a layer and a voxel|100
          <part solid='true'><box size='10 10 0.04' rotation='45 0 0'/></part>|0.1 0.1 0.1|Part|0.04|a layer, a pixel and a voxel|100
          <part solid='true'><box size='10'/><region keep='empty'><box size='8 8 20' position='1 1 0.05'/></region></part>|0.1 0.1 0.1|Part|0.05|a layer|64
          <part solid='true'><sphere radius='40'/><region keep='empty'><sphere radius='39.97'/></region></part>|0.1 0.1 0.1|Part|0.03|a layer|20100
          <part><box size='10'/><fill cellSize='5'/><region id='r' keep='solid'><box size='6 6 0.05' position='2 2 5'/></region></part>|0.1 0.1 0.1|Region 'r'|0.05|a layer|36
          <region id='r' keep='solid'><cylinder radius='5' height='8'/></region><region keep='empty'><cylinder radius='4.95' height='10' position='0 0 -1'/></region>|0.1 0.1 0.1|Region 'r'|0.05|a pixel|250
          <region id='r' keep='solid'><cylinder radius='0.02' height='8'/></region>|0.1 0.1 0.1|Region 'r'|0.04|a pixel|0.5
          """)
  void aThinWallIsMeasuredAndItsRemedyWorks(
      String body, String steps, String element, double thickness, String cause, double area) {
    Design design = Designs.parse(body);
    setSteps(design, steps);
    String said = said(design, Code.THIN_WALL);
    assertTrue(said.toLowerCase(Locale.ROOT).contains(element.toLowerCase(Locale.ROOT)), said);
    assertTrue(said.contains("thinner than " + cause), said);
    assertEquals(thickness, number(said, "a wall of (\\S+) mm"), 0.03 * thickness, said);
    assertEquals(area, number(said, "About (\\S+) mm²"), 0.25 * area, said);
    if (said.contains("layers of")) {
      design.getSlicing().setLayerHeight(number(said, "layers of at most (\\S+)"));
    }
    if (said.contains("pixels of")) {
      design.getSlicing().setPixelSize(number(said, "pixels of at most (\\S+)"));
    }
    if (said.contains("voxels of")) {
      design.getSlicing().setVoxelSize(number(said, "voxels of at most (\\S+)"));
    }
    assertEquals("", said(design, Code.THIN_WALL));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<part solid='true'><box size='10 10 0.1'/></part>",
        "<part solid='true'><box size='0.15 10 10'/></part><slicing layerHeight='0.5'/>",
        "<part skin='0.1'><sphere radius='30'/></part>",
        "<part solid='true'><box size='10'/><region keep='solid'><box size='5 5 0.01' position='1 1"
            + " 1'/></region></part>",
        "<part solid='true'><box size='10'/></part><region keep='solid'><box size='10 10 0.05'"
            + " position='0 0 10'/></region>",
        "<part solid='true'><box size='10'/><region keep='empty'><box size='10 10 5' position='0 0"
            + " 5'/></region></part>"
      })
  void wallsThatAreKeptGiveNoWarning(String body) {
    assertEquals("", said(Designs.parse(body), Code.THIN_WALL));
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 5, 10, 20, 45, 80})
  void aSharpEdgeIsNoThinWall(double degrees) throws IOException {
    double rise = 20 * Math.tan(Math.toRadians(degrees));
    TriangleMesh wedge =
        new TriangleMesh(
            new double[] {0, 0, 0, 20, 0, 0, 20, 0, rise, 0, 9, 0, 20, 9, 0, 20, 9, rise},
            new int[] {0, 1, 2, 3, 5, 4, 0, 3, 4, 0, 4, 1, 1, 4, 5, 1, 5, 2, 0, 2, 5, 0, 5, 3});
    Random random = new Random(5);
    for (int turn = 0; turn < 4; turn++) {
      Vec3 angles = new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble());
      String mesh =
          mesh(wedge.transformed(Transform.placement(Vec3.ZERO, angles.times(120 * turn))));
      assertEquals(
          "", said(Designs.parse("<part solid='true'>" + mesh + "</part>"), Code.THIN_WALL));
    }
  }

  @Test
  void aSmallFinIsFoundOnALargeAndFinelyMeshedPart() throws IOException {
    String mesh =
        mesh(
            Shapes.sphere(50, Vec3.ZERO).surface(), box(new Vec3(49, 0, 0), new Vec3(52, 2, 0.05)));
    String said = said(Designs.parse("<part skin='1'>" + mesh + "</part>"), Code.THIN_WALL);
    assertEquals(51, number(said, "a wall of 0.05 mm at \\((\\S+),"), 1, said);
  }

  @Test
  void aThinSkinIsToldOf() {
    Design design =
        Designs.parse("<part skin='0.15'><box size='9'/></part><slicing layerHeight='0.2'/>");
    assertTrue(
        said(design, Code.THIN_WALL)
            .endsWith(
                "its skin of 0.15 mm is thinner than a layer, so slices may lose it where it lies"
                    + " level. Use layers of at most 0.15 mm, or thicken it."));
    fix(design, Code.THIN_WALL);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 0.6, 1})
  void aShortStrutIsThereOrIsToldOf(double bulge) throws IOException {
    for (double length : new double[] {1e-4, 0.2, 0.9, 1.2, 1.5, 1.9, 3}) {
      Path table = folder.resolve("t.csv");
      Files.writeString(table, "x1,y1,z1,x2,y2,z2,radius\n0,0,0," + length + ",0,0,1\n");
      Design design =
          Designs.parse("<design nodeBulge='" + bulge + "'><import file='t.csv'/></design>");
      String said = said(design, Code.SHORT_STRUT);
      Box bounds = Designs.measure(compile(design), 0.05).bounds();
      double radius = bounds.size().y() / 2;
      if (said.isEmpty()) {
        assertTrue(radius > 0.79, length + " mm: " + radius);
      } else {
        double told =
            said.contains("it is lost") ? 0 : number(said, "shrinks to a radius of (\\S+)");
        assertEquals(radius, told, 0.03, said);
        assertTrue(radius < 0.81, said);
      }
    }
  }

  @Test
  void shortStrutsHoldEachOtherButThinOnesDoNotHoldABead() throws IOException {
    StringBuilder chain = new StringBuilder("x1,y1,z1,x2,y2,z2,radius\n");
    for (int i = 0; i < 40; i++) {
      chain.append(i / 8.0).append(",0,0,").append((i + 1) / 8.0).append(",0,0,1\n");
    }
    // One lies within the chain without sharing a node.
    Files.writeString(folder.resolve("chain.csv"), chain + "2,0.01,0,2.1,0.01,0,1\n");
    assertEquals("", said(Designs.parse("<import file='chain.csv'/>"), Code.SHORT_STRUT));
    Design bead =
        Designs.parse(
            """
            <skeleton radius='0.2'>
              <node id='a' x='0' y='0' z='0'/><node id='b' x='5' y='0' z='0'/>
              <node id='c' x='5.3' y='0' z='0'/><node id='d' x='9' y='0' z='0'/>
              <strut from='a' to='b'/><strut id='bead' from='b' to='c' radius='1'/>
              <strut from='c' to='d'/>
            </skeleton>
            """);
    assertTrue(said(bead, Code.SHORT_STRUT).startsWith("Strut 'bead'"));
    fix(bead, Code.SHORT_STRUT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<fill cell='kelvin' cellSize='10' radius='0.5'/>",
        "<fill cellSize='10'><grade target='radius' from='0.5' to='1'><axis direction='1 0"
            + " 0'/></grade></fill>"
      })
  void aCoarseMeshIsToldOfWithTheVoxelSizeThatWouldDo(String fill) {
    Design design =
        Designs.parse("<part><box size='20'/>" + fill + "</part><slicing voxelSize='0.9'/>");
    assertEquals(0.5, number(said(design, Code.COARSE_MESH), "voxels of at most (\\S+)"), 1e-9);
    fix(design, Code.COARSE_MESH);
  }

  /** The small body holds one cell, of eight struts. Blocks of 80 mm are only sampled. */
  @ParameterizedTest
  @ValueSource(doubles = {16, 80})
  void aBodyThatRemoveFloatingTakesIsMeasuredAndPlaced(double side) throws IOException {
    String mesh =
        mesh(
            box(Vec3.ZERO, new Vec3(side, side, side)),
            box(new Vec3(100, 0, 0), new Vec3(104, 4, 4)));
    Design design =
        Designs.parse("<part>" + mesh + "<fill cellSize='4' radius='0.4' origin='0 0 0'/></part>");
    String said = said(design, Code.REMOVED_STRUTS);
    assertEquals(
        8 * Math.PI * 0.16 * 2 * Math.sqrt(3), number(said, "One of (\\S+) mm³"), 0.5, said);
    assertEquals(102, number(said, "lies at \\((\\S+),"), 2, said);
    fix(design, Code.REMOVED_STRUTS);
  }

  @ParameterizedTest
  @CsvSource({"20, false", "200, true"})
  void theShareThatWholeStrutsLeaveOutIsThatOfTheirLength(int width, boolean sampled) {
    String part =
        "<part><box size='"
            + width
            + " "
            + width
            + " 6'/><fill cellSize='5' origin='0 0 1.8' removeFloating='false' ";
    Design design = Designs.parse(part + "trim='whole'/></part>");
    double all = length(Designs.parse(part + "/></part>"));
    String said = said(design, Code.REMOVED_STRUTS);
    assertEquals(sampled, said.contains("about"), said);
    assertEquals(
        100 * (1 - length(design) / all), number(said, "(\\S+)% of"), sampled ? 15 : 0.6, said);
    fix(design, Code.REMOVED_STRUTS);
  }

  @Test
  void aTreeThatDanglesAwayIsToldOf() throws IOException {
    Files.writeString(
        folder.resolve("t.csv"),
        "x1,y1,z1,x2,y2,z2\n0,0,0,3,0,0\n3,0,0,0,4,0\n0,4,0,0,0,0\n0,0,0,0,0,18\n0,0,18,0,18,18\n");
    Design design = Designs.parse("<import file='t.csv' radius='0.5' removeDangling='true'/>");
    String said = said(design, Code.REMOVED_STRUTS);
    assertTrue(said.contains("removeDangling leaves out 75% of its struts, or 28 mm³"), said);
    assertFalse(said.contains("about"), said);
  }

  private double length(Design design) {
    return Designs.struts(compile(design)).stream().mapToDouble(strut -> strut.length()).sum();
  }

  /** Applies the first quick fix of a finding, which must then be gone. */
  private void fix(Design design, Code code) {
    Finding finding = findings(design, code).get(0);
    QuickFix.offers(code, finding.element(), finding.feature()).get(0).edit().run();
    assertEquals("", said(design, code));
  }

  private CompiledDesign compile(Design design) {
    return Designs.compiler().compile(design, folder.resolve("test.lattice"), Progress.NONE);
  }

  private List<Finding> findings(Design design, Code code) {
    return compile(design).findings().stream().filter(each -> each.code() == code).toList();
  }

  private String said(Design design, Code code) {
    return findings(design, code).stream().map(Finding::message).collect(Collectors.joining("\n"));
  }

  private static double number(String text, String pattern) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    assertTrue(matcher.find(), () -> "No '" + pattern + "' in '" + text + "'");
    return Double.parseDouble(matcher.group(1));
  }

  private static void setSteps(Design design, String layerPixelVoxel) {
    String[] steps = layerPixelVoxel.split(" ");
    design.getSlicing().setLayerHeight(Double.parseDouble(steps[0]));
    design.getSlicing().setPixelSize(Double.parseDouble(steps[1]));
    design.getSlicing().setVoxelSize(Double.parseDouble(steps[2]));
  }

  private static TriangleMesh box(Vec3 low, Vec3 high) {
    return Shapes.box(new Box(low, high)).surface();
  }

  /** Writes some shells to one file, and returns the element that refers to it. */
  private String mesh(TriangleMesh... shells) throws IOException {
    TriangleMesh mesh = TriangleMesh.join(List.of(shells));
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < mesh.vertexCount(); i++) {
      Vec3 vertex = mesh.vertex(i);
      text.append("v " + vertex.x() + " " + vertex.y() + " " + vertex.z() + "\n");
    }
    for (int i = 0; i < mesh.triangleCount(); i++) {
      text.append(
          "f "
              + (mesh.corner(i, 0) + 1)
              + " "
              + (mesh.corner(i, 1) + 1)
              + " "
              + (mesh.corner(i, 2) + 1)
              + "\n");
    }
    Files.writeString(folder.resolve("part.obj"), text);
    return "<mesh file='part.obj'/>";
  }
}
