package org.strutwork.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.lattice.GeneratedLattice;
import org.strutwork.core.shape.Shape;
import org.strutwork.testing.Project;

/** Cells that follow a part's faces, and tetrahedra. */
class FollowingTest {
  private static final String SOLE =
      "<mesh file='" + Project.file("examples/parts/midsole.stl") + "'/>";

  private static Set<Vec3> nodes(CompiledDesign design) {
    Set<Vec3> nodes = new HashSet<>();
    ((GeneratedLattice) design.lattices().get(0).struts())
        .mapStruts(strut -> List.of(strut.start(), strut.end()), nodes::addAll, Progress.NONE);
    return nodes;
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "fromFaces='tread' toFaces='bed' along='0 0 1'"})
  void eachColumnHasWholeCellsFromSurfaceToSurface(String ends) {
    String faces =
        "<faces id='tread'><facing direction='0 0 -1'/></faces><faces id='bed'><facing direction='0"
            + " 0 1'/></faces>";
    CompiledDesign design =
        Designs.compile(
            "<part>"
                + SOLE
                + faces
                + "<fill cell='cubic' cellSize='8' radius='0.4' map='following' cellsThrough='3' "
                + ends
                + "/></part>");
    Shape part = design.lattices().get(0).part().orElseThrow();
    Map<Vec3, List<Vec3>> columns =
        nodes(design).stream()
            .sorted(Comparator.comparingDouble(Vec3::z))
            .collect(
                Collectors.groupingBy(
                    node -> new Vec3(Math.rint(node.x() * 100), Math.rint(node.y() * 100), 0)));
    List<List<Vec3>> inner =
        columns.values().stream()
            .filter(column -> column.size() > 1 && part.distance(column.get(1)) < -1)
            .toList();
    assertTrue(inner.size() > 70, inner.size() + " columns");
    for (List<Vec3> column : inner) {
      assertEquals(4, column.size(), column::toString);
      assertEquals(0, part.distance(column.get(0)), 1e-3);
      assertEquals(0, part.distance(column.get(3)), 1e-3);
      assertEquals(
          (column.get(3).z() - column.get(0).z()) / 3, column.get(2).z() - column.get(1).z(), 1e-3);
    }
    // The struts between those nodes lie in the faces too, where chords would leave them.
    assertEquals(
        0,
        Designs.struts(design).stream()
            .mapToDouble(piece -> part.distance(piece.start().towards(piece.end(), 0.5)))
            .max()
            .orElseThrow(),
        0.06);
  }

  @Test
  void aLayerGoesRoundACylinderWithoutASeam() {
    String side = "<faces id='side'><face at='10 0 4'/></faces>";
    CompiledDesign design =
        Designs.compile(
            "<part><cylinder radius='10' height='8'/>"
                + side
                + "<fill cell='cubic' cellSize='4' radius='0.3' map='following' fromFaces='side'"
                + " layerDepth='4' cellsThrough='2'/></part>");
    Map<Long, Long> rings =
        nodes(design).stream()
            .collect(
                Collectors.groupingBy(
                    node -> Math.round(10 * Math.hypot(node.x(), node.y())),
                    Collectors.counting()));
    assertEquals(Map.of(60L, 48L, 80L, 48L, 100L, 48L), rings);
  }

  @Test
  void aLayerLiesUnderABallsCapAtOneDepth() {
    String cap = "<faces id='cap'><facing direction='0 0 1' angle='80'/></faces>";
    CompiledDesign design =
        Designs.compile(
            "<part><sphere radius='12'/>"
                + cap
                + "<fill cell='cubic' cellSize='3' radius='0.3' map='following' fromFaces='cap'"
                + " layerDepth='3' cellsThrough='1'/></part>");
    List<Vec3> above =
        nodes(design).stream().filter(node -> node.z() > 0.3 * node.length()).toList();
    assertTrue(above.size() > 150);
    above.forEach(
        node -> assertEquals(0, Math.IEEEremainder(node.length(), 3), 0.03, node::toString));
  }

  @Test
  void aFoldIsRefusedWithItsPlace() {
    String fill = "<fill cellSize='3' map='following' fromFaces='f' layerDepth='%s'/></part>";
    Designs.assertSays(
        "map folds at (",
        "<part><sphere radius='8'/><faces id='f'><face at='0 0 8'/></faces>"
            + fill.formatted("2' along='0 0 1"));
    Designs.assertSays(
        "as deep as the faces' radius",
        "<part><cylinder radius='5' height='9'/><faces id='f'><face at='5 0 4'/></faces>"
            + fill.formatted(6));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void tetrahedraFillAPartWithNoCutStrut(boolean dual) {
    CompiledDesign design =
        Designs.compile(
            "<part><box size='20 16 12'/><tetrahedra spacing='4' density='0.2' dual='"
                + dual
                + "'/></part>");
    List<org.strutwork.core.lattice.Strut> struts = Designs.struts(design);
    Map<Vec3, Long> degrees =
        struts.stream()
            .flatMap(strut -> Stream.of(strut.start(), strut.end()))
            .collect(Collectors.groupingBy(node -> node, Collectors.counting()));
    Box box = new Box(Vec3.ZERO, new Vec3(20, 16, 12));
    degrees.forEach(
        (node, degree) -> {
          assertTrue(box.grown(1e-6).contains(node) && degree >= 2, node + " has " + degree);
          assertTrue(
              !dual || degree == 4 || !box.grown(-0.2).contains(node), node + " has " + degree);
        });
    if (!dual) {
      IntStream.range(0, 8).forEach(corner -> assertTrue(degrees.containsKey(box.corner(corner))));
      assertEquals(
          4,
          struts.stream()
              .mapToDouble(org.strutwork.core.lattice.Strut::length)
              .average()
              .orElseThrow(),
          0.4);
    }
    assertEquals(0.2, Designs.volume(design, 0.08) / box.volume(), 0.004);
  }

  @Test
  void theSizeOfTetrahedraIsGraded() {
    String graded =
        "<part><cylinder radius='8' height='30'/><tetrahedra spacing='4' radius='0.2'><grade"
            + " target='spacing' from='2' to='5'><axis direction='0 0"
            + " 1'/></grade></tetrahedra></part>";
    List<org.strutwork.core.lattice.Strut> struts = new ArrayList<>();
    ((GeneratedLattice) Designs.compile(graded).lattices().get(0).struts())
        .mapStruts(strut -> strut, struts::add, Progress.NONE);
    for (double z : new double[] {5, 25}) {
      double mean =
          struts.stream()
              .filter(strut -> Math.abs(strut.start().z() + strut.end().z() - 2 * z) < 5)
              .mapToDouble(org.strutwork.core.lattice.Strut::length)
              .average()
              .orElseThrow();
      assertEquals(1, mean / (2 + z / 10), 0.12);
    }
  }
}
