package org.strutwork.design.internal.sketch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.UnitCell;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.design.internal.elements.StrutFaults;
import org.strutwork.design.internal.elements.UnitCells;
import org.strutwork.model.CustomCell;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.Node;
import org.strutwork.model.Strut;

class CellSketchTest {
  private static final Vec3 CENTRE = new Vec3(0.5, 0.5, 0.5);
  private static final double STEP = 1.0 / 16;

  @ParameterizedTest
  @MethodSource("org.strutwork.core.lattice.UnitCell#names")
  void aCopyOfABuiltInCellHasItsLengthOfStruts(String name) {
    UnitCell copy = UnitCells.of(copyOf(name));
    assertEquals(length(UnitCell.named(name)), length(copy), 1e-6);
    assertTrue(copy.joinsUp());
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, 0.5, 0.5, 0.5, bcc",
    "0, 0, 0, 1, 0, 0, cubic",
    "0, 0, 0, 0.5, 0.5, 0, fcc",
    "0.5, 0.25, 0, 0.25, 0.5, 0, kelvin"
  })
  void oneStrutAndCubicSymmetryGiveAKnownCell(
      double x, double y, double z, double toX, double toY, double toZ, String name) {
    CustomCell cell = LatticeFactory.eINSTANCE.createCustomCell();
    CellSketch plain = new CellSketch(cell, Symmetry.NONE);
    plain.join(new Vec3(x, y, z), new Vec3(toX, toY, toZ));
    if (name.equals("kelvin")) {
      plain.join(new Vec3(0.5, 0.25, 0), new Vec3(0.5, 0, 0.25));
    }
    new CellSketch(cell, Symmetry.CUBIC).mirror();
    assertEquals(ends(copyOf(name)), ends(cell));
  }

  @Test
  void aJoinNeverLaysAStrutOverAnother() {
    CustomCell cell = copyOf("bcc");
    assertEquals(2, new CellSketch(cell, Symmetry.NONE).join(Vec3.ZERO, new Vec3(1, 1, 1)).size());
    assertEquals(8, cell.getStruts().size());
    new CellSketch(cell, Symmetry.NONE).join(Vec3.ZERO, new Vec3(0, 0, 1));
    assertEquals(ends(copyOf("bccz")), ends(cell));
  }

  @Test
  void aNodeOnAnEdgeDividesThatEdgeInEveryCellThatSharesIt() {
    CustomCell cell = copyOf("cubic");
    new CellSketch(cell, Symmetry.NONE).join(CENTRE, new Vec3(0.5, 0, 0));
    assertEquals(12 + 4 + 1, cell.getStruts().size());
    assertEquals(3 + Math.sqrt(0.5), length(UnitCells.of(cell)), 1e-6);
  }

  @Test
  void aNodeOnAFaceStaysThereAndTakesItsPartnerAlong() {
    CustomCell cell = copyOf("fcc");
    Node bottom = node(cell, new Vec3(0.5, 0.5, 0));
    Node top = node(cell, new Vec3(0.5, 0.5, 1));
    NodeMove move = new NodeMove(cell, bottom, Symmetry.NONE);
    move.moveTo(move.nearest(new Vec3(0.26, 0.5, 0.3), STEP));
    assertEquals(
        List.of(new Vec3(0.25, 0.5, 0), new Vec3(0.25, 0.5, 1)),
        List.of(Placements.of(bottom), Placements.of(top)));
    assertFalse(move.isFree(Vec3.ZERO));
    assertEquals(List.of(), new NodeMove(cell, node(cell, Vec3.ZERO), Symmetry.NONE).freedoms());
  }

  @Test
  void aSymmetryKeepsANodeOnItsMirrors() {
    CustomCell cell = copyOf("fluorite");
    Node near = node(cell, new Vec3(0.25, 0.25, 0.25));
    Node far = node(cell, new Vec3(0.75, 0.25, 0.75));
    NodeMove move = new NodeMove(cell, near, Symmetry.CUBIC);
    move.moveTo(move.nearest(new Vec3(0.625, 0.25, 0.25), STEP));
    assertEquals(new Vec3(0.375, 0.375, 0.375), Placements.of(near));
    assertEquals(new Vec3(0.625, 0.375, 0.625), Placements.of(far));
    assertFalse(move.isFree(CENTRE));
  }

  @Test
  void removingAStrutTakesItsCopiesAndTheNodesThatItLeavesAlone() {
    CustomCell cell = copyOf("bccz");
    List<Strut> pillar = new CellSketch(cell, Symmetry.NONE).join(Vec3.ZERO, new Vec3(0, 0, 1));
    new CellSketch(cell, Symmetry.NONE).remove(pillar);
    assertEquals(ends(copyOf("bcc")), ends(cell));
    new CellSketch(cell, Symmetry.NONE).remove(List.of(node(cell, CENTRE)));
    assertEquals(List.of(), cell.getNodes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "bcc", "cubic"})
  void everyFreeStrutIsNewAndLeavesTheCellValid(String name) {
    CustomCell cell = name.isEmpty() ? LatticeFactory.eINSTANCE.createCustomCell() : copyOf(name);
    double before = 0;
    for (int added = 0; added < 25; added++) {
      new CellSketch(cell, Symmetry.NONE).addFreeStrut(cell.getNodes());
      assertSound(cell, name + added);
      double after = length(UnitCells.of(cell));
      assertTrue(after > before + 0.1, name + added);
      before = after;
    }
  }

  @ParameterizedTest
  @EnumSource(Symmetry.class)
  void randomEditsKeepACellSymmetricAndWithoutDuplicates(Symmetry symmetry) {
    Random random = new Random(symmetry.ordinal());
    for (String name : List.of("fluorite", "kelvin", "octet", "cubic")) {
      CustomCell cell = copyOf(name);
      for (int step = 0;
          step < (symmetry == Symmetry.CUBIC ? 6 : 20) && !cell.getStruts().isEmpty();
          step++) {
        CellSketch sketch = new CellSketch(cell, symmetry);
        Node node = cell.getNodes().get(random.nextInt(cell.getNodes().size()));
        Strut strut = cell.getStruts().get(random.nextInt(cell.getStruts().size()));
        switch (random.nextInt(5)) {
          case 0 -> sketch.split(strut);
          case 1 -> sketch.remove(List.of(strut));
          case 2 -> sketch.join(Placements.of(node), Placements.of(strut.getFrom()));
          default -> {
            NodeMove move = new NodeMove(cell, node, symmetry);
            Vec3 place =
                move.nearest(
                    new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble()), 0.001);
            if (move.isFree(place)) {
              move.moveTo(place);
            }
          }
        }
        String where = name + ", step " + step;
        assertSound(cell, where);
        Set<Set<Vec3>> ends = ends(cell);
        for (Symmetry.Image image : symmetry.images()) {
          for (Set<Vec3> pair : ends) {
            assertTrue(
                ends.contains(
                    pair.stream().map(image::of).map(UnitCube::tidy).collect(Collectors.toSet())),
                where);
          }
        }
      }
    }
  }

  private static void assertSound(CustomCell cell, String where) {
    assertEquals(cell.getStruts().size(), ends(cell).size(), where);
    assertEquals(
        cell.getNodes().size(),
        cell.getNodes().stream().map(Placements::of).distinct().count(),
        where);
    assertEquals(cell.getStruts(), StrutFaults.withLength(cell), where);
  }

  private static CustomCell copyOf(String name) {
    CustomCell cell = LatticeFactory.eINSTANCE.createCustomCell();
    new CellSketch(cell, Symmetry.NONE).trace(UnitCell.named(name));
    return cell;
  }

  private static Node node(CustomCell cell, Vec3 place) {
    return cell.getNodes().stream()
        .filter(node -> Placements.of(node).equals(place))
        .findFirst()
        .orElseThrow();
  }

  private static Set<Set<Vec3>> ends(CustomCell cell) {
    return cell.getStruts().stream()
        .map(UnitCube::of)
        .map(edge -> Set.of(edge.start(), edge.end()))
        .collect(Collectors.toSet());
  }

  private static double length(UnitCell cell) {
    return cell.distinctStruts().stream()
        .mapToDouble(edge -> edge.start().distanceTo(edge.end()))
        .sum();
  }
}
