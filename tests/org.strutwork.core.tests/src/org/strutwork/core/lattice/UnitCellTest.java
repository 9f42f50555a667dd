package org.strutwork.core.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.core.lattice.Lattices.assertRefused;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

class UnitCellTest {
  /** Counts, lengths and valences as crystallography gives them. */
  @ParameterizedTest
  @CsvSource({
    "cubic, 3, 3, 6",
    "bcc, 8, 6.92820, 8",
    "bccz, 9, 7.92820, 8 10",
    "fcc, 12, 8.48528, 4 12",
    "fccz, 13, 9.48528, 4 14",
    "octet, 24, 16.97056, 12",
    "diamond, 16, 6.92820, 4",
    "kelvin, 24, 8.48528, 4",
    "fluorite, 32, 13.85641, 4 8",
    "rhombic-dodecahedron, 24, 10.39230, 3 8",
    "reentrant, 20, 11.94427, 5"
  })
  void builtInCellsHaveTheirStrutsOnceEach(String name, int count, double length, String valences) {
    UnitCell cell = UnitCell.named(name);
    assertEquals(count, cell.distinctStruts().size());
    assertEquals(
        length,
        cell.distinctStruts().stream().mapToDouble(e -> e.start().distanceTo(e.end())).sum(),
        1e-5);
    assertTrue(cell.joinsUp());

    StrutGraph graph = Lattices.graph(Lattices.fill(name, 1, Lattices.cube(4), 0.05));
    assertEquals(graph.struts().size(), Lattices.ends(graph).size());
    int[] degrees = Lattices.degrees(graph);
    Box core = new Box(new Vec3(1, 1, 1), new Vec3(3, 3, 3));
    assertEquals(
        valences,
        IntStream.range(0, degrees.length)
            .filter(node -> core.contains(graph.nodes().get(node)))
            .map(node -> degrees[node])
            .distinct()
            .sorted()
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" ")));
  }

  @ParameterizedTest
  @CsvSource({"cubic, 144, 64", "bcc, 216, 91", "fcc, 432, 172", "octet, 756, 172"})
  void aBoxOfWholeCellsKeepsTheStrutsOnItsFaces(String name, int struts, int nodes) {
    StrutGraph graph =
        Lattices.graph(Lattices.fill(name, 0.7, Lattices.cube(2.1), 0.05).removeFloating(true));
    assertEquals(struts, graph.struts().size());
    assertEquals(nodes, graph.nodes().size());
  }

  @Test
  void aCellDrawnWithAllItsEdgesIsTheBuiltInOne() {
    Box cube = new Box(Vec3.ZERO, new Vec3(1, 1, 1));
    List<int[]> struts = new ArrayList<>();
    for (int corner = 0; corner < 8; corner++) {
      for (int bit = 1; bit < 8; bit *= 2) {
        struts.add(new int[] {corner, corner ^ bit});
      }
    }
    UnitCell own =
        UnitCell.of("own", IntStream.range(0, 8).mapToObj(cube::corner).toList(), struts);
    assertEquals(12, own.struts().size());
    assertEquals(
        Lattices.ends(Lattices.graph(Lattices.fill("cubic", 2, Lattices.cube(6), 0.2))),
        Lattices.ends(
            Lattices.graph(
                LatticeBuilder.cells(
                    own, Lattices.cubes(2), Lattices.cube(6), Profile.constant(0.2)))));
  }

  @Test
  void nodesThatAreTypedUnequallyOnOppositeFacesStillMeet() {
    UnitCell rods = rod(new Vec3(0.3333, 0.5, 0), new Vec3(0.33333, 0.5, 1));
    assertFalse(rods.joinsUp());
    assertEquals(
        9,
        Lattices.pieces(
            Lattices.graph(
                LatticeBuilder.cells(
                    rods, Lattices.cubes(1), Lattices.cube(3), Profile.constant(0.1)))));
  }

  @Test
  void faultyCellsAreRefused() {
    assertRefused(
        "Add one at (0.2, 0.5, 1)", () -> rod(new Vec3(0.2, 0.5, 0), new Vec3(0.7, 0.5, 1)));
    assertRefused("outside the unit cube", () -> rod(Vec3.ZERO, new Vec3(0, 0, 5)));
    assertRefused("has no length", () -> rod(Vec3.ZERO, Vec3.ZERO));
    assertRefused("Choose from cubic, bcc", () -> UnitCell.named("gyroid"));
  }

  private static UnitCell rod(Vec3 start, Vec3 end) {
    return UnitCell.of("rod", List.of(start, end), List.of(new int[] {0, 1}));
  }
}
