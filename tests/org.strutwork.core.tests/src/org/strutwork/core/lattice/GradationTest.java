package org.strutwork.core.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.strutwork.core.lattice.Lattices.THRESHOLD;
import static org.strutwork.core.lattice.Lattices.assertRefused;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;

class GradationTest {
  private static final Profile ROUND = Profile.constant(0.4);
  private static final Profile WEIGHTED = Profile.of(new Profile.Weights(1, 1, 0.6, 0.6, 0, 0));

  /** Struts end to end along x, over 40 mm. */
  private static LatticeBuilder run(int count, Profile profile) {
    double step = 40.0 / count;
    return LatticeBuilder.of(
        IntStream.range(0, count)
            .mapToObj(
                i -> new Beam(new Vec3(step * i, 0, 0), new Vec3(step * (i + 1), 0, 0), profile))
            .toList());
  }

  private static List<Segment> segments(LatticeBuilder builder, double nodeBulge) {
    Lattice lattice = builder.build(THRESHOLD, nodeBulge, Progress.NONE);
    return Lattices.segments(lattice, lattice.segments().reach());
  }

  private static void assertRadius(
      LatticeBuilder builder, double bulge, DoubleUnaryOperator wanted) {
    assertEquals(0, Surfaces.miss(segments(builder, bulge), bulge, wanted), 0.02);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "8, 0", "8, 0.5", "8, 1", "80, 1"})
  void theRadiusFollowsItsFieldAlongStrutsAndThroughNodes(int struts, double bulge) {
    for (String formula : List.of("0.4 + x / 300", "0.5 + 0.03 * sin(x / 4)")) {
      ScalarField field = ScalarField.formula(formula);
      assertRadius(
          run(struts, ROUND).grade(Quantity.RADIUS, field),
          bulge,
          x -> field.at(new Vec3(x, 0, 0)));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 1})
  void aSteepGradationIsMetAwayFromNodesAndOnlyRipplesAtThem(double bulge) {
    LatticeBuilder builder =
        run(8, ROUND).grade(Quantity.RADIUS, ScalarField.formula("0.5 + 0.2 * sin(x / 2)"));
    DoubleUnaryOperator wanted = x -> 0.5 + 0.2 * Math.sin(x / 2);
    assertEachStrut(builder, bulge, wanted);
    assertEquals(0, Surfaces.miss(segments(builder, bulge), bulge, wanted), 0.01 + 0.09 * bulge);
  }

  private static void assertEachStrut(
      LatticeBuilder builder, double bulge, DoubleUnaryOperator wanted) {
    builder
        .build(THRESHOLD, bulge, Progress.NONE)
        .forEachStrut(
            strut -> assertEquals(0, Surfaces.miss(strut.segments(), bulge, wanted), 0.02),
            Progress.NONE);
  }

  @Test
  void aLongStrutShowsANarrowFeature() {
    ScalarField bump = ScalarField.formula("0.1 + 0.05 * exp(-(x - 16.4)^2)");
    assertRadius(run(1, ROUND).grade(Quantity.RADIUS, bump), 1, x -> bump.at(new Vec3(x, 0, 0)));
  }

  @Test
  void aGradedRadiusScalesTheProfile() {
    assertEachStrut(
        run(5, Profile.beaded(1, 1.4, 1))
            .grade(Quantity.RADIUS, ScalarField.formula("0.3 + x / 100")),
        1,
        x -> {
          double rise = 1 - Math.abs(x % 8 / 4 - 1);
          return (0.3 + x / 100) * (1 + 0.4 * rise * rise * (3 - 2 * rise));
        });
  }

  @Test
  void aBlendTurnsOneProfileIntoAnother() {
    assertRadius(
        run(5, ROUND).blend(Profile.hourglass(0.4, 0.2), ScalarField.formula("x / 40")),
        0,
        x -> 0.4 - x / 40 * 0.8 * (x % 8 / 8) * (1 - x % 8 / 8));
  }

  @Test
  void aGradedSupportLeavesARadiusCurveItsRadius() {
    LatticeBuilder builder =
        run(8, ROUND).grade(Quantity.SUPPORT, ScalarField.formula("0.6 + x / 80"));
    assertEachStrut(builder, 1, x -> 0.4);
    for (Segment segment : segments(builder, 1)) {
      assertEquals(0.6 + (segment.start().x() + segment.end().x()) / 160, segment.support(), 1e-9);
    }
  }

  @Test
  void aGradedSupportWidensAWeightCurveWithNoStep() {
    assertRadius(
        run(8, WEIGHTED).grade(Quantity.SUPPORT, ScalarField.formula("0.6 + x / 50")),
        1,
        x -> endlessRadius(0.6 + x / 50, 0.6));
  }

  private static double endlessRadius(double support, double weight) {
    return support * Math.sqrt(1 - Math.pow(15 * THRESHOLD / (16 * support * weight), 0.4));
  }

  @Test
  void weightsAndAnglesAreReadAlongTheStrut() {
    LatticeBuilder builder =
        run(2, WEIGHTED)
            .grade(Quantity.YA, ScalarField.formula("0.5 + x / 40"))
            .grade(Quantity.YB, ScalarField.formula("0.5 + x / 40"))
            .grade(Quantity.THETA1, ScalarField.formula("x"))
            .grade(Quantity.THETA2, ScalarField.formula("-x / 2"));
    assertRadius(
        builder,
        0,
        x -> {
          double s = x % 20 / 20;
          return endlessRadius(
              1,
              0.5
                  + x / 40
                  + s * (1 - s) * (1 - s) * Math.tan(Math.toRadians(x))
                  + s * s * (1 - s) * Math.tan(Math.toRadians(x / 2)));
        });
  }

  @Test
  void strutsOfAFillAgreeAtTheirNodes() {
    Shape part = Shapes.sphere(8, Vec3.ZERO);
    StrutGraph graph =
        Lattices.graph(
            Lattices.fill("octet", 4, part, 1)
                .grade(
                    Quantity.RADIUS,
                    ScalarField.depthIn(part).through(Transfer.linear(new Range(0, 8), 0.6, 0.2))));
    for (Strut strut : graph.struts()) {
      assertEquals(0.2 + strut.start().length() / 20, strut.radiusAt(0), 0.006);
      assertEquals(0.2 + strut.end().length() / 20, strut.radiusAt(1), 0.006);
    }
  }

  @Test
  void impossibleGradationsAreRefused() {
    assertRefused(
        "radius at (40, 0, 0) must be a positive",
        () ->
            Lattices.build(
                run(2, ROUND).grade(Quantity.RADIUS, ScalarField.formula("1 - x / 20"))));
    assertRefused(
        "needs a profile of weight curves",
        () -> Lattices.build(run(2, ROUND).grade(Quantity.YA, ScalarField.constant(1))));
    assertRefused(
        "tangent angle cannot be 120",
        () ->
            Lattices.build(run(2, WEIGHTED).grade(Quantity.THETA1, ScalarField.formula("3 * x"))));
  }
}
