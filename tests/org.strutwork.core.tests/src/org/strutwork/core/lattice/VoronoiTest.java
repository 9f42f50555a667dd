package org.strutwork.core.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.core.lattice.Lattices.assertRefused;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;

class VoronoiTest {
  private static LatticeBuilder foam(long seed, ScalarField spacing, Shape part) {
    return LatticeBuilder.voronoi(seed, spacing, part, Profile.constant(0.01));
  }

  private static StrutGraph even(long seed, double side) {
    return Lattices.graph(foam(seed, ScalarField.constant(1), Lattices.cube(side)));
  }

  @Test
  void fourStrutsMeetAtEveryNodeAndNoneIsMissing() {
    for (ScalarField spacing :
        List.of(ScalarField.constant(1), ScalarField.formula("0.7 + 0.3 * abs(x)"))) {
      Shape part = Lattices.cube(8);
      StrutGraph graph = Lattices.graph(foam(3, spacing, part));
      int[] degrees = Lattices.degrees(graph);
      assertTrue(degrees.length > 1000);
      for (int node = 0; node < degrees.length; node++) {
        assertTrue(degrees[node] == 4 || part.distance(graph.nodes().get(node)) > -0.02);
      }
    }
  }

  /** Meijering (1953) gives 6.77 nodes and 5.83 of edge length a cell for wholly random seeds. */
  @Test
  void theFoamHasAboutTheMeansOfARandomOne() {
    StrutGraph graph = even(1, 12);
    long nodes = Arrays.stream(Lattices.degrees(graph)).filter(degree -> degree == 4).count();
    assertEquals(6.77, nodes / 1728.0, 0.2);
    assertEquals(5.83, graph.struts().stream().mapToDouble(Strut::length).sum() / 1728, 0.25);
  }

  /**
   * Each strut of a Voronoi foam is the axis of three faces, which are flat: so around a node, any
   * strut points away from the other three.
   */
  @Test
  void everyCellIsConvex() {
    StrutGraph graph = even(2, 5);
    Map<Vec3, List<Vec3>> ways = new HashMap<>();
    for (Strut strut : graph.struts()) {
      Vec3 way = strut.end().minus(strut.start()).normalized();
      ways.computeIfAbsent(strut.start(), node -> new ArrayList<>()).add(way);
      ways.computeIfAbsent(strut.end(), node -> new ArrayList<>()).add(way.times(-1));
    }
    ways.values().removeIf(around -> around.size() < 4);
    assertTrue(ways.size() > 500);
    for (List<Vec3> around : ways.values()) {
      for (int i = 0; i < 4; i++) {
        Vec3 normal = around.get(i).cross(around.get((i + 1) % 4));
        assertTrue(normal.dot(around.get((i + 2) % 4)) * normal.dot(around.get((i + 3) % 4)) < 0);
      }
    }
  }

  @Test
  void aSeedSettlesTheFoamWhateverThePart() {
    assertNotEquals(Lattices.ends(even(1, 3)), Lattices.ends(even(2, 3)));
    StrutGraph inner =
        Lattices.graph(foam(1, ScalarField.constant(1), Lattices.cube(3)).wholeStruts(true));
    assertTrue(inner.struts().size() > 100);
    assertTrue(Lattices.ends(even(1, 5)).containsAll(Lattices.ends(inner)));
  }

  @Test
  void halfTheSpacingGivesEightTimesTheNodes() {
    ScalarField spacing =
        ScalarField.along(Vec3.ZERO, new Vec3(1, 0, 0))
            .through(Transfer.linear(new Range(9, 11), 0.9, 1.8));
    List<Vec3> nodes =
        Lattices.graph(foam(5, spacing, Shapes.box(new Vec3(22, 14, 14), Transform.IDENTITY)))
            .nodes();
    Box fine = new Box(new Vec3(0.1, 0.1, 0.1), new Vec3(7, 13.9, 13.9));
    Box coarse = new Box(new Vec3(15, 0.1, 0.1), new Vec3(21.9, 13.9, 13.9));
    assertEquals(
        8,
        (double) nodes.stream().filter(fine::contains).count()
            / nodes.stream().filter(coarse::contains).count(),
        0.8);
  }

  @Test
  void impossibleSpacingsAreRefused() {
    assertRefused(
        "spacing at (0,",
        () -> Lattices.build(foam(1, ScalarField.formula("x - 1"), Lattices.cube(5))));
    assertRefused(
        "varies too much",
        () -> Lattices.build(foam(1, ScalarField.formula("0.01 + x"), Lattices.cube(5))));
  }
}
