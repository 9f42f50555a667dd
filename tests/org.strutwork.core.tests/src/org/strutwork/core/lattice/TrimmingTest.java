package org.strutwork.core.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.core.lattice.Lattices.assertRefused;
import static org.strutwork.core.lattice.Lattices.ends;
import static org.strutwork.core.lattice.Lattices.fill;
import static org.strutwork.core.lattice.Lattices.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;

class TrimmingTest {
  private static final Shape BALL = Shapes.sphere(7.3, new Vec3(0.3, 0.4, 0.55));
  private static final Profile THIN = Profile.constant(0.1);

  private static LatticeBuilder inBall(String kind, double radius) {
    return kind.equals("voronoi")
        ? LatticeBuilder.voronoi(7, ScalarField.constant(3), BALL, Profile.constant(radius))
        : fill(kind, 4, BALL, radius);
  }

  static Stream<String> kinds() {
    return Stream.concat(UnitCell.names().stream(), Stream.of("voronoi"));
  }

  private static double length(StrutGraph graph) {
    return graph.struts().stream().mapToDouble(Strut::length).sum();
  }

  @Test
  void cutStrutsAddUpToTheChordsOfTheSphere() {
    double chords = 0;
    for (int axis = 0; axis < 3; axis++) {
      for (int i = 0; i < 25; i++) {
        double u = 4 * (i % 5 - 2) - BALL.bounds().centre().get((axis + 1) % 3);
        double v = 4 * (i / 5 - 2) - BALL.bounds().centre().get((axis + 2) % 3);
        chords += 2 * Math.sqrt(Math.max(0, 7.3 * 7.3 - u * u - v * v));
      }
    }
    assertEquals(chords, length(graph(inBall("cubic", 0.02))), 0.02);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void wholeStrutsAreThoseWithBothEndsInAConvexPart(String kind) {
    Set<Set<Vec3>> uncut = ends(graph(inBall(kind, 0.01)));
    uncut.removeIf(pair -> pair.stream().anyMatch(end -> BALL.distance(end) > -1e-4));
    assertEquals(uncut, ends(graph(inBall(kind, 0.01).wholeStruts(true))));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void danglingStrutsGoAsIfRemovedAgainAndAgain(String kind) {
    Set<Set<Vec3>> left = ends(graph(inBall(kind, 0.001)));
    for (boolean changed = true; changed; ) {
      Map<Vec3, Long> degrees =
          left.stream()
              .flatMap(Set::stream)
              .collect(Collectors.groupingBy(end -> end, Collectors.counting()));
      changed = left.removeIf(pair -> pair.stream().map(degrees::get).toList().contains(1L));
    }
    assertEquals(left, ends(graph(inBall(kind, 0.001).removeDangling(true))));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void withoutFloatingPiecesTheSolidIsOneBody(String kind) {
    LatticeBuilder builder = inBall(kind, 0.3).removeFloating(true);
    assertEquals(1, Lattices.pieces(graph(builder)));
    assertEquals(1, Lattices.bodies(Lattices.solid(Lattices.build(builder), BALL, 1), 0.15));
  }

  @Test
  void floatingPiecesStayUnlessTheyAreToGo() {
    // The empty regions part one upper corner from the rest.
    Shape body = Shapes.box(new Vec3(12, 12, 6), Transform.IDENTITY);
    List<Shape> cut =
        List.of(
            Shapes.box(new Box(new Vec3(-1, -1, 4.6), new Vec3(13, 13, 5.3))),
            Shapes.box(new Box(new Vec3(3.3, -1, 5), new Vec3(13, 13, 7))),
            Shapes.box(new Box(new Vec3(-1, 3.3, 5), new Vec3(13, 13, 7))));
    LatticeBuilder builder = fill("kelvin", 4, body, 0.1).regions(List.of(), cut);
    assertTrue(Lattices.pieces(graph(builder)) > 1);
    assertEquals(1, Lattices.pieces(graph(builder.removeFloating(true))));
  }

  @Test
  void aSkinHoldsCutStrutsButNotWhereItIsOpen() {
    double all = length(graph(inBall("bcc", 0.1)));
    double bare = length(graph(inBall("bcc", 0.1).removeDangling(true)));
    double skinned = length(graph(inBall("bcc", 0.1).removeDangling(true).skin(0.5, List.of())));
    List<Shape> top = List.of(Shapes.box(new Box(new Vec3(-9, -9, 3), new Vec3(9, 9, 9))));
    double opened = length(graph(inBall("bcc", 0.1).removeDangling(true).skin(0.5, top)));
    assertEquals(all, skinned, 1e-9);
    assertTrue(bare < opened && opened < all);
  }

  @Test
  void anEmptyRegionCutsAStrutInTwoAndASolidOneHoldsAnEnd() {
    List<Beam> rod = List.of(new Beam(Vec3.ZERO, new Vec3(10, 0, 0), THIN));
    List<Shape> hole = List.of(Shapes.sphere(1, new Vec3(4, 0, 0)));
    List<Strut> halves = graph(LatticeBuilder.of(rod).regions(List.of(), hole)).struts();
    assertEquals(3, halves.get(0).length(), 1e-3);
    assertEquals(5, halves.get(1).length(), 1e-3);

    List<Shape> bosses = List.of(Shapes.sphere(1, Vec3.ZERO), Shapes.sphere(1, new Vec3(10, 0, 0)));
    LatticeBuilder pruned = LatticeBuilder.of(rod).removeDangling(true);
    assertRefused("No strut is left", () -> Lattices.build(pruned));
    assertEquals(10, length(graph(pruned.regions(bosses, List.of()))));
  }

  @Test
  void bothHalvesOfASplitPartStay() {
    List<Shape> gap = List.of(Shapes.box(new Box(new Vec3(-9, -9, 0.2), new Vec3(9, 9, 1))));
    assertEquals(
        2,
        Lattices.pieces(graph(inBall("octet", 0.1).removeFloating(true).regions(List.of(), gap))));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aSurfaceNetLeavesNoLooseEnd(String kind) {
    StrutGraph bare = graph(inBall(kind, 0.1));
    StrutGraph netted = graph(inBall(kind, 0.1).surfaceNet(THIN));
    assertEquals(1, Lattices.pieces(netted));
    assertEquals(netted.struts().size(), ends(netted).size());
    assertTrue(Arrays.stream(Lattices.degrees(netted)).allMatch(degree -> degree > 1));
    Set<Set<Vec3>> ties = ends(netted);
    ties.removeAll(ends(bare));
    ties.stream().flatMap(Set::stream).forEach(end -> assertEquals(0, BALL.distance(end), 0.051));
  }

  @Test
  void aNetTurnsAtTheEdgesOfABoxAndStaysInItsFaces() {
    Shape box = Shapes.box(new Vec3(11, 9.5, 10.3), Transform.translation(new Vec3(0.7, 0.9, 1.2)));
    StrutGraph netted = graph(fill("cubic", 4, box, 0.1).surfaceNet(THIN));
    Set<Set<Vec3>> inner = ends(graph(fill("cubic", 4, box, 0.1)));
    List<Strut> ties =
        netted.struts().stream()
            .filter(strut -> !inner.contains(Set.of(strut.start(), strut.end())))
            .toList();
    // Four in each face, and two ways of two struts round each of the twelve edges.
    assertEquals(6 * 4 + 12 * 2 * 2, ties.size());
    ties.forEach(tie -> assertEquals(0, box.distance(tie.start().towards(tie.end(), 0.5)), 1e-3));
  }

  @Test
  void aNetCannotTieWholeStruts() {
    assertRefused(
        "Choose one", () -> Lattices.build(inBall("bcc", 0.1).surfaceNet(THIN).wholeStruts(true)));
  }
}
