package org.strutwork.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.internal.figures.FillFigure;
import org.strutwork.design.internal.study.Zones;
import org.strutwork.model.Design;
import org.strutwork.model.FacingChoice;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.Layers;
import org.strutwork.slicer.SliceSettings;
import org.strutwork.testing.Project;

/** Walls, skins, cores, drains and rooms, against the volumes of boxes and cylinders. */
class FaceDesignTest {
  private static final String TOP = "<faces id='top'><facing direction='0 0 1'/></faces>";
  private static final String BRACKET =
      "<mesh file='" + Project.file("examples/parts/bracket.stl") + "'/>";

  private static String block(String attributes, String contents) {
    return "<part " + attributes + "><box size='10 8 6'/>" + TOP + contents + "</part>";
  }

  private static void assertVolume(double expected, String body) {
    assertEquals(1, Designs.volume(Designs.compile(body), 0.05) / expected, 0.004);
  }

  @Test
  void skinsCoverOnlyTheirFaces() {
    assertVolume(80, block("skin='1' skinOn='top'", ""));
    assertVolume(480 - 8 * 6 * 5, block("skin='1' openOn='top'", ""));
    assertVolume(
        (480 - 8 * 6 * 4) / 2.0,
        block(
            "skin='1' skinOn='half'",
            "<region id='half' keep='mark'><box size='6 20 20' position='-1'/></region>"));
  }

  @Test
  void aSkinsThicknessIsGraded() {
    assertVolume(
        80,
        block(
            "skinOn='top'",
            "<grade target='skin' from='0.5' to='1.5'><axis direction='1 0 0'/></grade>"));
    Predicate<Vec3> material =
        Designs.material(
            Designs.compile(
                block(
                    "", "<grade target='skin' from='0.5' to='1.7'><distance of='top'/></grade>")));
    assertEquals(
        1.1, 0.1 + Designs.reach(material, new Vec3(0.1, 4, 3), new Vec3(1, 0, 0), 2), 0.005);
  }

  @Test
  void aCoreIsSolidAndTheDensityCountsAboveIt() {
    assertVolume(7 * 5 * 3, block("core='1.5'", ""));
    CompiledDesign ball =
        Designs.compile(
            "<part core='1.5' fillet='0'><sphere radius='5'/><fill cell='diamond' cellSize='1.5'"
                + " density='0.3'/></part>");
    double core = 4 * Math.PI / 3 * 3.5 * 3.5 * 3.5;
    double layer = 4 * Math.PI / 3 * 125 - core;
    assertEquals(0.3, (Designs.volume(ball, 0.04) - core) / layer, 0.01);
    assertEquals(0.3 * layer * 4.43e-3, FillFigure.of(ball, Progress.NONE).get(0).mass(), 0.005);
  }

  @Test
  void everyHoleGetsAWall() {
    String walls =
        "<part>"
            + BRACKET
            + "<faces id='all'><holes/></faces><region keep='solid'><wall of='all'"
            + " thickness='2'/></region></part>";
    assertEquals(
        1, Designs.volume(Designs.compile(walls), 0.1) / (3 * Math.PI * (25 - 9) * 12), 0.003);
  }

  @Test
  void drainsStandSquareToTheSurfaceAndAreCopied() {
    double skin = 480 - 8 * 6 * 4;
    assertVolume(
        skin - Math.PI,
        block("skin='1'", "<region keep='open'><drain diameter='2' on='top'/></region>"));
    String copies =
        "<region keep='open'><drain diameter='2' at='0 2.5 3'/><row count='2' step='0 3 0'/><mirror"
            + " position='5 0 0' normal='1 0 0'/></region>";
    assertVolume(skin - 4 * Math.PI, block("skin='1'", copies));
  }

  @Test
  void mirrorsAndRingsPutCopiesWhereTheyBelong() {
    CompiledDesign design =
        Designs.compile(
            "<region keep='solid'><box size='3 1 1' position='4 1 0' rotation='0 0 30'/><mirror"
                + " normal='0 1 0'/><ring count='3'/></region>");
    assertEquals(18, Designs.volume(design, 0.05), 0.05);
    Vec3 tip =
        Transform.placement(new Vec3(4, 1, 0), new Vec3(0, 0, 30)).apply(new Vec3(2.9, 0.1, 0.5));
    assertTrue(
        Designs.material(design)
            .test(
                Transform.placement(Vec3.ZERO, new Vec3(0, 0, 240)).apply(tip.with(1, -tip.y()))));
  }

  @Test
  void confinedFillsHaveTheirOwnDensitiesAndOverlapByTheirBlend() {
    String two =
        "<fill cell='octet' cellSize='2' density='0.4' within='top' depthTo='2' blend='%1$s'/>"
            + "<sheet cellSize='4' density='0.2' within='top' depthFrom='2' blend='%1$s'/>";
    CompiledDesign apart = Designs.compile(block("fillet='0'", two.formatted(0)));
    List<Layer> layers =
        Layers.of(apart.solid(), new SliceSettings(0.05, 0.04), new JavaEvaluator());
    assertEquals(
        0.2, layers.subList(0, 80).stream().mapToDouble(Layer::area).sum() / (80 * 80), 0.005);
    assertEquals(
        0.4, layers.subList(80, 120).stream().mapToDouble(Layer::area).sum() / (40 * 80), 0.008);
    List<FillFigure> figures = FillFigure.of(apart, Progress.NONE);
    assertEquals(0.4 * 160 * 4.43e-3, figures.get(0).mass(), 0.004);
    assertEquals(0.2 * 320 * 4.43e-3, figures.get(1).mass(), 0.004);
    List<Layer> blended =
        Layers.of(
            Designs.compile(block("fillet='0'", two.formatted(1))).solid(),
            new SliceSettings(0.05, 0.04),
            new JavaEvaluator());
    for (int layer = 55; layer < 105; layer += 2) {
      double gain = blended.get(layer).area() - layers.get(layer).area();
      assertTrue(
          Math.abs(layer - 79.5) < 10
              ? gain > 3
              : Math.abs(layer - 79.5) < 16 || Math.abs(gain) < 0.1,
          layer + ": " + gain);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<fill cellSize='4' radius='0.4'><grade target='radius' from='0.3' to='0.6'><axis"
            + " direction='1 0 0'/></grade></fill>",
        "<fill cellSize='3' radius='0.3' map='following'/>",
        "<fill cellSize='3' radius='0.3' map='cylindrical'/>",
        "<voronoi spacing='3' radius='0.3'/>",
        "<sheet cellSize='5'/>",
        "<skeleton><node id='a' x='1' y='1' z='1'/><node id='b' x='9' y='7' z='4'/><strut from='a'"
            + " to='b' startTangent='9 0 0'/></skeleton>",
        "<region keep='solid'><cylinder radius='2' height='6' position='3 3 0'/><mirror position='5"
            + " 0 0' normal='1 0 0'/></region>"
      })
  void aPlacementCarriesAllThatThePartHolds(String contents) {
    Transform placement = Transform.placement(new Vec3(7, -3, 2), new Vec3(20, 30, 40));
    Predicate<Vec3> plain =
        Designs.material(Designs.compile(block("skin='0.5' skinOn='top'", contents)));
    Predicate<Vec3> placed =
        Designs.material(
            Designs.compile(
                block("skin='0.5' skinOn='top' position='7 -3 2' rotation='20 30 40'", contents)));
    Box box = new Box(Vec3.ZERO, new Vec3(10, 8, 6));
    long differ =
        IntStream.range(0, 1500)
            .mapToObj(i -> Survey.spread(box, i))
            .filter(point -> plain.test(point) != placed.test(placement.apply(point)))
            .count();
    assertTrue(differ <= 2, differ + " points differ");
  }

  @Test
  void aPlacementCarriesTheZonesOfLoads() {
    CompiledDesign design =
        Designs.compile(
            block("solid='true' rotation='90 0 0'", "")
                + "<loadCase><support><side face='z-min' depth='1'/></support><force total='0 0"
                + " -1'><on place='top'/></force></loadCase>");
    List<Shape> zones =
        design.design().getLoadCases().get(0).getConditions().stream()
            .map(each -> Zones.shapeOf(each, design, design.solid().reach(), 0.1))
            .toList();
    assertTrue(
        zones.get(0).contains(new Vec3(5, -0.9, 4))
            && !zones.get(0).contains(new Vec3(5, -1.1, 0)));
    assertTrue(
        zones.get(1).contains(new Vec3(5, -6, 4)) && !zones.get(1).contains(new Vec3(5, -5.8, 8)));
  }

  @Test
  void aFaceIsFoundAgainInAnotherExportAndMissedWhenItIsGone() {
    String bore =
        "<faces id='bore'><face at='12 9 5' kind='cylinder' diameter='6'/></faces><region"
            + " keep='solid'><wall of='bore' thickness='1'/></region>";
    CompiledDesign moved =
        Designs.compile(
            "<part>" + BRACKET.replace("/>", " position='0.2 0.1 0'/>") + bore + "</part>");
    assertEquals(
        Math.PI * 6 * 12,
        area(moved.placeOf(moved.design().getParts().get(0).getFaceSets().get(0)).surface()),
        0.1);
    Designs.assertSays(
        "its face at (12, 9, 5) is gone. The nearest is a plane, 3 mm away",
        "<part><box size='15 20 12'/>" + bore + "</part>");
    Designs.assertSays(
        "The nearest is a cylinder of diameter 6,",
        "<part>" + BRACKET + bore.replace("'6'", "'5'") + "</part>");
  }

  private static double area(TriangleMesh mesh) {
    return IntStream.range(0, mesh.triangleCount())
        .mapToDouble(each -> mesh.areaVector(each).length())
        .sum();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<faces><holes/></faces> | has no round hole",
        "<faces/> | chooses no faces",
        "<faces><facing direction='1 1 1' angle='5'/></faces> | no face looks within 5",
        "<region id='a' keep='solid'><wall of='a' thickness='1'/></region> | a wall around itself",
        "<region keep='open'><drain diameter='1'/></region> | it has no place",
        "<region keep='open'><drain diameter='1' at='5 4 30'/></region> | 24 mm from the part's"
            + " surface",
        "<region keep='solid'><sphere radius='1'/><row count='200' step='1'/><ring"
            + " count='200'/></region> | 40,000 copies",
        "<region keep='solid'><wall of='top' thickness='0.05'/></region> | thinner than a layer",
        "<fill cellSize='3' within='top'/> | no depth under them",
        "<fill cellSize='3' depthFrom='4'/> | no room in its part",
        "<fill cellSize='3' map='following' fromFaces='top'/> | need both ends",
        "<fill cellSize='3' cellsThrough='2'/> | cellsThrough is not used",
        "<fill cellSize='3' poreSize='1'/> | needs a target density",
        "<grade target='radius' from='1' to='2'><surface/></grade> | a part grades its skin"
      })
  void aFaultIsToldInWords(String contents, String words) {
    Designs.assertSays(words, block("skin='1'", contents));
  }

  @Test
  void whatAnEditLeavesAloneIsNotMadeAgain() {
    DesignCompiler compiler = Designs.compiler();
    Design design =
        Designs.parse(
            block(
                "skin='1' openOn='top' core='2.5'",
                "<sheet cellSize='5' within='top' depthTo='2'/>"));
    List<Shape> before =
        compiler.compile(design, Designs.FILE, Progress.NONE).solid().bodies().get(0).solid();
    design.setName("Other");
    assertEquals(
        before,
        compiler.compile(design, Designs.FILE, Progress.NONE).solid().bodies().get(0).solid());
    ((FacingChoice) design.getParts().get(0).getFaceSets().get(0).getChoices().get(0))
        .setDirection(new Vec3(0, 0, -1));
    List<Shape> after =
        compiler.compile(design, Designs.FILE, Progress.NONE).solid().bodies().get(0).solid();
    assertTrue(
        before.get(0).contains(new Vec3(5, 4, 0.5)) && !after.get(0).contains(new Vec3(5, 4, 0.5)));
  }
}
