package org.strutwork.core.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.core.lattice.Lattices.assertRefused;
import static org.strutwork.core.lattice.Lattices.cube;
import static org.strutwork.core.lattice.Lattices.fill;
import static org.strutwork.core.lattice.Lattices.slicedDensity;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.slicer.Layers;

class DensityTest {
  private static final Profile ROUND = Profile.constant(1);

  private static void assertMet(
      LatticeBuilder fill, double density, Shape part, double bulge, double step) {
    fill.grade(Quantity.DENSITY, ScalarField.constant(density));
    assertEquals(1, slicedDensity(fill, part, bulge, step) / density, 0.02);
  }

  /** The values come from a separate program that integrates the field on a grid. */
  @ParameterizedTest
  @CsvSource({
    "bcc, 0, 0.119", "bcc, 0.25, 0.123", "bcc, 0.5, 0.125", "bcc, 1, 0.128",
    "octet, 0, 0.262", "octet, 0.25, 0.273", "octet, 0.5, 0.280", "octet, 1, 0.289"
  })
  void aRadiusGivesTheKnownDensity(String cell, double bulge, double density) {
    assertEquals(density, slicedDensity(fill(cell, 5, cube(5), 0.4), cube(5), bulge, 0.05), 0.0015);
  }

  @ParameterizedTest
  @MethodSource("org.strutwork.core.lattice.UnitCell#names")
  void everyCellMeetsItsTarget(String cell) {
    assertMet(fill(cell, 5, cube(5), 1), 0.1, cube(5), 1, 0.04);
    assertMet(fill(cell, 5, cube(5), 1), 0.5, cube(5), 0, 0.1);
  }

  @Test
  void shapedStrutsCurvedMapsAndFoamsMeetIt() {
    Shape ball = Shapes.sphere(7, new Vec3(1, 2, 3));
    UnitCell bcc = UnitCell.named("bcc");
    assertMet(
        LatticeBuilder.cells(bcc, Lattices.cubes(4), ball, Profile.hourglass(1, 0.6)),
        0.25,
        ball,
        0.5,
        0.1);
    assertMet(
        LatticeBuilder.cells(
            bcc, new CellMap.Cylindrical(0, 4, 8, 4, Transform.IDENTITY), ball, ROUND),
        0.3,
        ball,
        1,
        0.1);
    assertMet(LatticeBuilder.voronoi(1, ScalarField.constant(3), ball, ROUND), 0.2, ball, 1, 0.1);
  }

  @Test
  void whatPruningTakesAndANetAddsIsMadeUpFor() {
    Shape box = Shapes.box(new Vec3(7.3, 6, 9), Transform.IDENTITY);
    assertMet(fill("reentrant", 5, box, 1).removeFloating(true), 0.25, box, 1, 0.1);
    assertMet(fill("bcc", 4, box, 1).surfaceNet(ROUND), 0.3, box, 1, 0.1);
  }

  @Test
  void aLargeThinPlateMeetsItThoughItsCellsAreCut() {
    Shape plate = Shapes.box(new Vec3(600, 600, 6.5), Transform.IDENTITY);
    Lattice lattice =
        Lattices.build(
            fill("cubic", 5, plate, 1).grade(Quantity.DENSITY, ScalarField.constant(0.2)));
    assertTrue(lattice.estimatedCount() > 50_000);
    assertEquals(0.2, densityIn(lattice, new Vec3(300, 300, 0), new Vec3(5, 5, 6.5)), 0.004);
  }

  @Test
  void aGradedDensityIsMetCellByCell() {
    Shape bar = Shapes.box(new Vec3(40, 5, 5), Transform.IDENTITY);
    Lattice lattice =
        Lattices.build(
            fill("octet", 5, bar, 1).grade(Quantity.DENSITY, ScalarField.formula("0.1 + x / 100")));
    for (int x = 0; x < 40; x += 5) {
      double found = densityIn(lattice, new Vec3(x, 0, 0), new Vec3(5, 5, 5));
      assertEquals(1, found / (0.125 + x / 100.0), 0.02, "at " + x);
    }
  }

  private static double densityIn(Lattice lattice, Vec3 corner, Vec3 size) {
    Shape window = Shapes.box(size, Transform.translation(corner));
    return Layers.volume(Lattices.solid(lattice, window, 1), 0.05, new JavaEvaluator())
        / window.volume();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 1000})
  void aScaledFillKeepsItsDensity(double scale) {
    Shape part = cube(5 * scale);
    assertEquals(
        slicedDensity(fill("kelvin", 5, cube(5), 0.4), cube(5), 1, 0.1),
        slicedDensity(fill("kelvin", 5 * scale, part, 0.4 * scale), part, 1, 0.1 * scale),
        1e-4);
    assertMet(fill("kelvin", 5 * scale, part, 1), 0.3, part, 1, 0.1 * scale);
  }

  @Test
  void anUnreachableDensityNamesTheRange() {
    LatticeBuilder builder = fill("bcc", 5, cube(5), 1);
    assertRefused(
        "0.99 cannot be reached. This fill gives from 0.0000",
        () -> Lattices.build(builder.grade(Quantity.DENSITY, ScalarField.constant(0.99))));
    assertRefused(
        "only a blend",
        () -> Lattices.build(builder.grade(Quantity.RADIUS, ScalarField.constant(0.5))));
  }
}
