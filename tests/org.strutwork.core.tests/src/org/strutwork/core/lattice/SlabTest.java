package org.strutwork.core.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.slicer.Solids;

/** A region is made on its own, and gets the same segments as it would with all the rest. */
class SlabTest {
  private static final Shape BALL = Shapes.sphere(9, new Vec3(1, 2, 3));
  private static final Profile SHAPED = Profile.hourglass(0.4, 0.25);
  private static final Transform TILTED = Transform.placement(Vec3.ZERO, new Vec3(10, 50, 20));

  private static LatticeBuilder cells(String name, CellMap map) {
    return LatticeBuilder.cells(UnitCell.named(name), map, BALL, SHAPED);
  }

  static Stream<LatticeBuilder> lattices() {
    ScalarField radius = ScalarField.formula("0.3 + z / 80");
    return Stream.of(
        cells("kelvin", new CellMap.Cartesian(new Vec3(3, 4, 5), TILTED)).removeFloating(true),
        cells("reentrant", new CellMap.Cylindrical(0, 4, 5, 4, TILTED)).removeDangling(true),
        cells("octet", new CellMap.Spherical(1, 4, 5, 3, TILTED)).grade(Quantity.RADIUS, radius),
        cells("diamond", Lattices.cubes(4)).wholeStruts(true).removeFloating(true),
        LatticeBuilder.voronoi(1, ScalarField.formula("4 + x / 8"), BALL, Profile.constant(1))
            .grade(Quantity.RADIUS, radius)
            .removeFloating(true)
            .surfaceNet(Profile.constant(1)));
  }

  @ParameterizedTest
  @MethodSource("lattices")
  void aRegionGetsAllThatReachesItInTheSameOrder(LatticeBuilder builder) {
    Lattice whole = Lattices.build(builder);
    List<Segment> all = Lattices.segments(whole, whole.segments().reach());
    assertEquals(all.size(), new HashSet<>(all).size());
    Random random = new Random(1);
    for (int i = 0; i < 6; i++) {
      Vec3 point = BALL.bounds().centre().plus(Solids.direction(random).times(4 + i));
      Vec3 half = i % 2 == 0 ? new Vec3(9, 9, 0) : new Vec3(1, 1, 1);
      Box region = new Box(point.minus(half), point.plus(half));
      assertEquals(
          reaching(all, region),
          reaching(Lattices.segments(Lattices.build(builder), region), region));
    }
  }

  private static List<Segment> reaching(List<Segment> segments, Box region) {
    return segments.stream()
        .filter(
            segment ->
                IntStream.rangeClosed(0, 8)
                    .mapToObj(i -> segment.start().towards(segment.end(), i / 8.0))
                    .anyMatch(
                        p ->
                            p.distanceTo(p.max(region.min()).min(region.max()))
                                < segment.support()))
        .toList();
  }

  @Test
  void aBillionStrutsAreCountedAndSampledWithoutMakingThem() {
    AtomicInteger readings = new AtomicInteger();
    ScalarField counted = point -> 0.3 + 0 * readings.incrementAndGet();
    Lattice lattice =
        Lattices.build(
            Lattices.fill("bcc", 2, Lattices.cube(1000), 1)
                .grade(Quantity.RADIUS, counted.through(Transfer.linear(new Range(0, 1), 0.1, 0.4)))
                .removeFloating(true));
    assertEquals(1e9, lattice.estimatedCount(), 1);
    Box window = new Box(new Vec3(990, 500, 500), new Vec3(1000, 510, 500));
    assertTrue(Lattices.segments(lattice, window).size() >= 5 * 5 * 8);
    assertTrue(readings.get() < 5000, readings + " readings");
  }

  @ParameterizedTest
  @MethodSource("lattices")
  void theEstimateIsNearTheCount(LatticeBuilder builder) {
    double ratio =
        (double) Lattices.build(builder).estimatedCount() / Lattices.graph(builder).struts().size();
    assertTrue(ratio > 0.5 && ratio < 2, "ratio " + ratio);
  }
}
