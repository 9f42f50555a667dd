package org.strutwork.core.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.core.lattice.Lattices.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;

class CellMapTest {
  private static final Profile THIN = Profile.constant(0.05);

  private static StrutGraph whole(String cell, CellMap map, Shape part) {
    return Lattices.graph(
        LatticeBuilder.cells(UnitCell.named(cell), map, part, THIN).wholeStruts(true));
  }

  @Test
  void aPlacedMapInAPartPlacedAlikeIsThePlainOneMoved() {
    Transform placement = Transform.placement(new Vec3(7, -3, 2), new Vec3(20, 30, 40));
    Vec3 size = new Vec3(2, 3, 4);
    StrutGraph graph =
        whole("bcc", new CellMap.Cartesian(size, placement), Shapes.box(size.times(3), placement));
    assertEquals(27 * 8, graph.struts().size());
    for (Vec3 node : graph.nodes()) {
      Vec3 local = placement.inverse().apply(node);
      for (int axis = 0; axis < 3; axis++) {
        assertEquals(0, Math.IEEEremainder(local.get(axis), size.get(axis) / 2), 1e-9);
      }
    }
  }

  @Test
  void ringsCloseWithoutASeam() {
    StrutGraph graph =
        whole(
            "cubic",
            new CellMap.Cylindrical(4, 2, 7, 3, Transform.IDENTITY),
            Shapes.cylinder(8.1, 6, Transform.IDENTITY));
    assertEquals(3 * 7 * 3, graph.nodes().size());
    // Around, outwards and upwards.
    assertEquals(3 * 7 * 3 + 2 * 7 * 3 + 3 * 7 * 2, graph.struts().size());
    for (Vec3 node : graph.nodes()) {
      assertEquals(0, Math.IEEEremainder(Math.hypot(node.x(), node.y()), 2), 1e-9);
      assertEquals(0, Math.IEEEremainder(Math.atan2(node.y(), node.x()), 2 * Math.PI / 7), 1e-9);
    }
  }

  @Test
  void shellsHaveOneNodeAtEachPole() {
    StrutGraph graph =
        whole(
            "cubic",
            new CellMap.Spherical(3, 2, 8, 4, Transform.IDENTITY),
            Shapes.sphere(7.1, Vec3.ZERO));
    assertEquals(3 * (3 * 8 + 2), graph.nodes().size());
    graph.nodes().forEach(node -> assertEquals(0, Math.IEEEremainder(node.length() - 3, 2), 1e-9));
  }

  @ParameterizedTest
  @MethodSource("org.strutwork.core.lattice.UnitCell#names")
  void noStrutIsDoubledOrWithoutLengthWhereAMapPinches(String cell) {
    for (CellMap map :
        List.of(
            new CellMap.Cylindrical(0, 2, 6, 2, Transform.IDENTITY),
            new CellMap.Spherical(0, 2, 6, 3, Transform.IDENTITY))) {
      StrutGraph graph = whole(cell, map, Shapes.sphere(4.5, Vec3.ZERO));
      assertEquals(graph.struts().size(), Lattices.ends(graph).size());
      graph.struts().forEach(strut -> assertTrue(strut.length() > 0.05));
    }
  }

  @Test
  void impossibleMapsAreRefused() {
    assertRefused("cell size", () -> Lattices.cubes(0));
    assertRefused("at least 3", () -> new CellMap.Cylindrical(0, 1, 2, 1, Transform.IDENTITY));
    assertRefused("not be negative", () -> new CellMap.Spherical(-1, 1, 6, 3, Transform.IDENTITY));
    assertRefused(
        "Make its cells larger",
        () -> Lattices.build(Lattices.fill("bcc", 1e-3, Lattices.cube(100), 1e-4)));
  }
}
