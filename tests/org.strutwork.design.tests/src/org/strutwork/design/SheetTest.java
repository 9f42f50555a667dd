package org.strutwork.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.design.internal.figures.FillFigure;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.Layers;
import org.strutwork.slicer.SliceSettings;

class SheetTest {
  private static final String GYROID = "sin(x) * cos(y) + sin(y) * cos(z) + sin(z) * cos(x)";

  private static final Map<String, String> FORMULAS =
      Map.of(
          "gyroid",
          GYROID,
          "schwarz-p",
          "cos(x) + cos(y) + cos(z)",
          "schwarz-d",
          "sin(x)*sin(y)*sin(z) + sin(x)*cos(y)*cos(z) + cos(x)*sin(y)*cos(z) +"
              + " cos(x)*cos(y)*sin(z)",
          "iwp",
          "2 * (cos(x)*cos(y) + cos(y)*cos(z) + cos(z)*cos(x)) - cos(2*x) - cos(2*y) -"
              + " cos(2*z)",
          "neovius",
          "3 * (cos(x) + cos(y) + cos(z)) + 4 * cos(x) * cos(y) * cos(z)");

  private static String inBox(String size, String sheet) {
    return "<part><box size='" + size + "'/>" + sheet + "</part>";
  }

  /** Areas and Euler characteristics of the level sets, from line integrals. */
  @ParameterizedTest
  @CsvSource({
    "gyroid, 3.0916, -8",
    "schwarz-p, 2.3526, -4",
    "schwarz-d, 3.8380, -16",
    "iwp, 3.5536, -12",
    "neovius, 3.5236, -16"
  })
  void aWallHasSteinersVolumeAndAnEvenThickness(String surface, double area, double euler) {
    for (double share : new double[] {0.05, 0.1}) {
      CompiledDesign design =
          Designs.compile(
              inBox(
                  "10",
                  "<sheet surface='" + surface + "' cellSize='10' wall='" + 10 * share + "'/>"));
      double steiner = 1000 * (area * share + Math.PI / 6 * euler * share * share * share);
      assertEquals(1, Designs.volume(design, 0.1) / steiner, 0.02);
      assertWalls(
          design, FORMULAS.get(surface), point -> point.times(0.1), point -> 10 * share, 0.05);
    }
  }

  @Test
  void aWallStaysEvenInCellsOfAnyShape() {
    assertWalls(
        Designs.compile(inBox("14", "<sheet cellSize='6 9 14' wall='0.6' rotation='0 0 90'/>")),
        GYROID,
        point -> new Vec3(point.y() / 6, -point.x() / 9, point.z() / 14),
        point -> 0.6,
        0.05);
    assertWalls(
        Designs.compile(
            inBox(
                "14",
                "<sheet cellSize='6' wall='0.5' map='cylindrical' origin='-5 -5 0'"
                    + " cellsAround='16'/>")),
        GYROID,
        point ->
            new Vec3(
                Math.hypot(point.x() + 5, point.y() + 5) / 6,
                8 * Math.atan2(point.y() + 5, point.x() + 5) / Math.PI,
                point.z() / 6),
        point -> 0.5,
        0.05);
    assertWalls(
        Designs.compile(
            inBox("12", "<sheet cellSize='6' wall='0.4' map='following' cellsThrough='3'/>")),
        GYROID,
        point -> new Vec3(point.x() / 6, point.y() / 6, point.z() / 4),
        point -> 0.4,
        0.05);
  }

  @Test
  void aFormulaAndAGradedWallAreFollowed() {
    String own = "cos(x) + cos(y) + 0.8 * cos(z) + 0.1";
    assertWalls(
        Designs.compile(
            inBox(
                "12",
                "<sheet formula='"
                    + own
                    + "' cellSize='6'><grade target='wall' from='0.3' to='0.9'><axis direction='1 0"
                    + " 0'/></grade></sheet>")),
        own,
        point -> point.times(1.0 / 6),
        point -> 0.3 + point.x() / 20,
        0.05);
  }

  /** Finds points of the true surface, and measures the material across it at each. */
  private static void assertWalls(
      CompiledDesign design,
      String formula,
      UnaryOperator<Vec3> toCells,
      ScalarField wall,
      double tolerance) {
    ScalarField parsed = ScalarField.formula(formula);
    ScalarField level = point -> parsed.at(toCells.apply(point).times(2 * Math.PI));
    Predicate<Vec3> material = Designs.material(design);
    Box inner = design.solid().reach().grown(-1.1);
    DoubleSummaryStatistics found = new DoubleSummaryStatistics();
    for (int i = 0; found.getCount() < 600; i++) {
      Vec3 point = Survey.spread(inner, i);
      for (int round = 0; round < 8; round++) {
        Vec3 slope = gradient(level, point);
        point = point.minus(slope.times(level.at(point) / slope.dot(slope)));
      }
      if (inner.contains(point) && Math.abs(level.at(point)) < 1e-6) {
        Vec3 normal = gradient(level, point).normalized();
        double wanted = wall.at(point);
        found.accept(
            (Designs.reach(material, point, normal, wanted)
                    + Designs.reach(material, point, normal.times(-1), wanted))
                / wanted);
      }
    }
    assertEquals(1, found.getMin(), tolerance);
    assertEquals(1, found.getMax(), tolerance);
  }

  private static Vec3 gradient(ScalarField field, Vec3 point) {
    Vec3 gradient = Vec3.ZERO;
    for (int axis = 0; axis < 3; axis++) {
      gradient =
          gradient.with(
              axis, (field.at(point.with(axis, point.get(axis) + 1e-6)) - field.at(point)) / 1e-6);
    }
    return gradient;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "surface='gyroid'",
        "surface='neovius' rotation='10 20 30'",
        "network='true'",
        "surface='schwarz-p' network='true'",
        "surface='iwp' map='cylindrical'",
        "surface='schwarz-d' map='following' cellsThrough='2'"
      })
  void aTargetDensityIsMet(String settings) {
    CompiledDesign design =
        Designs.compile(
            "<part><cylinder radius='7' height='9'/><sheet cellSize='6' density='0.3' "
                + settings
                + "/></part>");
    assertEquals(0.3, Designs.volume(design, 0.08) / (Math.PI * 49 * 9), 0.006);
    assertEquals(0.3, FillFigure.of(design, Progress.NONE).get(0).density(), 0.001);
  }

  @ParameterizedTest
  @ValueSource(strings = {"false", "true"})
  void aGradedDensityIsMetCellByCell(String network) {
    String sheet =
        "<sheet cellSize='6' network='"
            + network
            + "'><grade target='density' from='0.2' to='0.5'><axis direction='0 0"
            + " 1'/></grade></sheet>";
    List<Layer> layers =
        Layers.of(
            Designs.compile(inBox("6 6 18", sheet)).solid(),
            new SliceSettings(0.1, 0.06),
            new JavaEvaluator());
    for (int cell = 0; cell < 3; cell++) {
      double density =
          layers.subList(60 * cell, 60 * cell + 60).stream().mapToDouble(Layer::area).sum()
              / (60 * 36);
      assertEquals(1, density / (0.25 + 0.1 * cell), 0.02);
    }
  }

  /** A solid gyroid of 20% is where the function exceeds 0.914. */
  @Test
  void aNetworkIsALevelSet() {
    Predicate<Vec3> material =
        Designs.material(
            Designs.compile(inBox("10", "<sheet cellSize='10' network='true' density='0.2'/>")));
    ScalarField level = ScalarField.formula(GYROID);
    for (int i = 0; i < 3000; i++) {
      Vec3 point = Survey.spread(new Box(Vec3.ZERO, new Vec3(10, 10, 10)).grown(-0.1), i);
      double above = level.at(point.times(Math.PI / 5)) - 0.914;
      assertTrue(Math.abs(above) < 0.015 || material.test(point) == above > 0, point::toString);
    }
  }

  @Test
  void aSheetBlendsWithASkinAndWithStruts() {
    String sheet = "<sheet cellSize='6' wall='0.6'/>";
    for (String other :
        List.of(
            "<part skin='1' fillet='%s'><box size='6'/>" + sheet + "</part>",
            "<part fillet='%s'><box size='6'/><fill cellSize='6'/>" + sheet + "</part>")) {
      assertTrue(
          Designs.volume(Designs.compile(other.formatted("0.6")), 0.05)
              > 1.01 * Designs.volume(Designs.compile(other.formatted("0")), 0.05));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "formula='x + y'/> | does not repeat along x",
        "formula='2 + cos(x)'/> | passes through 0",
        "formula='sqrt(cos(x))'/> | not a finite number",
        "formula='cos(x'/> | column 6",
        "map='spherical'/> | cannot take the spherical map",
        "surface='schwarz-p' network='true' density='0.15'/> | falls apart",
        "density='0.99'/> | cannot be reached",
        "wall='0.1'/> | pixels of at most 0.05 mm",
        "wall='1' density='0.2'/> | wall is not used",
        "><grade target='radius' from='1' to='2'><surface/></grade></sheet> | a sheet has no struts"
      })
  void whatCannotBeMadeIsSaid(String rest, String words) {
    Designs.assertSays(words, inBox("10", "<sheet cellSize='5' " + rest));
  }
}
