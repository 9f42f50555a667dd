package org.strutwork.analysis.internal.statics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.analysis.internal.Frames.METAL;
import static org.strutwork.analysis.internal.Frames.at;
import static org.strutwork.analysis.internal.Frames.clamp;
import static org.strutwork.analysis.internal.Frames.move;
import static org.strutwork.analysis.internal.Frames.push;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.Frames;
import org.strutwork.core.geometry.Vec3;

/** Single struts and small frames against closed forms. */
class BeamTheoryTest {
  private static final double YOUNG = METAL.youngsModulus();
  private static final double SHEAR = METAL.shearModulus();
  private static final double KAPPA = 7.8 / 8.8;
  private static final Vec3 TIP = new Vec3(20, 0, 0);

  private static double inertia(double radius) {
    return Math.PI * Math.pow(radius, 4) / 4;
  }

  private static CaseResult cantilever(Vec3 tip, Vec3 force, double... radii) {
    return Frames.solve(Frames.strut(tip, radii), clamp(at(Vec3.ZERO)), push(at(tip), force));
  }

  private static void assertWithin(double share, double expected, double actual) {
    assertEquals(expected, actual, share * Math.abs(expected));
  }

  @ParameterizedTest
  @CsvSource({"20, 0.5, 0.5", "20, 1, 0.5", "20, 0.3, 0.9", "20, 1, 0.1", "3, 1, 1", "3, 1, 0.6"})
  void cantileversBendAsBeamTheorySays(double length, double root, double tip) {
    // For a cone, the tip's deflection is the root cylinder's times root / tip.
    double expected =
        Math.pow(length, 3) / (3 * YOUNG * inertia(root)) * root / tip
            + length / (KAPPA * SHEAR * Math.PI * root * tip);
    Vec3 axis = new Vec3(2, -3, 6).normalized();
    Vec3 across = axis.cross(new Vec3(1, 1, 0)).normalized();
    CaseResult result = cantilever(axis.times(length), across, root, tip);
    assertWithin(1e-3, expected, result.state().displacement(1).dot(across));
    assertWithin(1e-3, 1 / expected, result.stiffness());
  }

  @Test
  void aConeStretchesAsItsClosedFormSays() {
    CaseResult result = cantilever(TIP, new Vec3(10, 0, 0), 1, 0.4);
    assertWithin(1e-6, 10 * 20 / (YOUNG * Math.PI * 0.4), result.maxDisplacement().value());
    assertWithin(1e-6, 10, result.axialForce(0));
    assertEquals(Double.POSITIVE_INFINITY, result.buckling().value());
  }

  @Test
  void aCrankBendsAndTwists() {
    BeamFrame crank = Frames.struts(0.5, 0, 0, 0, 20, 0, 0, 20, 0, 0, 20, 10, 0);
    CaseResult result =
        Frames.solve(crank, clamp(at(Vec3.ZERO)), push(at(new Vec3(20, 10, 0)), new Vec3(0, 0, 1)));
    double expected =
        (8000 + 1000) / (3 * YOUNG * inertia(0.5))
            + 100 * 20 / (SHEAR * 2 * inertia(0.5))
            + 30 / (KAPPA * SHEAR * Math.PI * 0.25);
    assertWithin(1e-6, expected, result.compliance());
    assertWithin(
        1e-6, Math.sqrt(400 + 0.75 * 100) * 0.5 / inertia(0.5), result.peakStress().value());
    assertWithin(1e-6, -1, result.reactions().get(0).force().z());
  }

  @Test
  void aConeIsMostStressedWhereItsRadiusIsOneAndAHalfTimesTheTips() {
    CaseResult result = cantilever(TIP, new Vec3(0, 1, 0), 1, 0.4);
    assertEquals(20 * 2 / 3.0, result.peakStress().position().x(), 0.01);
    assertWithin(1e-6, 20 / 3.0 * 0.6 / inertia(0.6), result.peakStress().value());
    assertWithin(1e-9, 800 / result.peakStress().value(), result.safetyFactor());
  }

  @Test
  void theDeformedShapeFollowsTheBendingLine() {
    Equilibrium state = cantilever(TIP, new Vec3(0, 1, 0), 0.2).state();
    assertWithin(1e-3, 5.0 / 16 * state.displacement(1).y(), state.displacement(0, 0.5).y());
  }

  @Test
  void aGivenDisplacementTakesTheForceThatWouldCauseIt() {
    CaseResult moved =
        Frames.solve(
            Frames.strut(TIP, 0.5),
            clamp(at(Vec3.ZERO)),
            move(at(TIP), Double.NaN, 0.2, Double.NaN));
    double stiffness = cantilever(TIP, new Vec3(0, 1, 0), 0.5).stiffness();
    assertWithin(1e-6, stiffness, moved.stiffness());
    assertWithin(1e-6, 0.2 * stiffness, moved.reactions().get(1).force().y());
  }

  @Test
  void aHangingRodStretchesUnderItsOwnWeight() {
    BeamFrame rod = Frames.strut(new Vec3(0, 0, -1000), 1);
    CaseResult result =
        Frames.solve(
            rod,
            new NodeLoads(
                rod, new Loading("weight", 1, new Vec3(0, 0, -1), List.of(clamp(at(Vec3.ZERO))))));
    double weightOfCubicMillimetre = 4e-6 * 9.80665;
    assertWithin(
        1e-6, weightOfCubicMillimetre * 1e6 / (2 * YOUNG), result.maxDisplacement().value());
    assertWithin(
        1e-6, weightOfCubicMillimetre * Math.PI * 1000, result.reactions().get(0).force().z());
  }

  @ParameterizedTest
  @CsvSource({"0.2, 0.2", "0.3, 0.15"})
  void pinnedColumnsBuckleAtEulersLoad(double first, double second) {
    CaseResult result =
        Frames.solve(
            Frames.strut(TIP, first, second),
            clamp(at(Vec3.ZERO)),
            move(at(TIP), Double.NaN, 0, 0),
            push(at(TIP), new Vec3(-1, 0, 0)));
    assertWithin(
        5e-3,
        Math.PI * Math.PI * YOUNG * Math.sqrt(inertia(first) * inertia(second)) / 400,
        result.buckling().value());
  }

  @Test
  void aFreeStandingColumnOfTwoStrutsBucklesAsAWhole() {
    BeamFrame column = Frames.struts(0.2, 0, 0, 0, 5, 0, 0, 5, 0, 0, 20, 0, 0);
    CaseResult result =
        Frames.solve(column, clamp(at(Vec3.ZERO)), push(at(TIP), new Vec3(-1, 0, 0)));
    assertWithin(1e-3, Math.PI * Math.PI * YOUNG * inertia(0.2) / 1600, result.buckling().value());
    assertTrue(result.warnings().get(0).contains("may buckle"));
  }

  @Test
  void aLatticeLargeEnoughForMultigridIsInBalanceAtEveryNode() {
    BeamFrame uniform = Frames.block(Frames.BCC, 5, 12, 7, 7, 1);
    Random random = new Random(7);
    BeamFrame frame =
        uniform.withRadii(
            Stream.generate(() -> random.doubles(3, 0.1, 0.8).toArray())
                .limit(uniform.strutCount())
                .toArray(double[][]::new));
    NodeLoads loads = Frames.cantilever(frame, new Vec3(0, 30, -100));
    AtomicInteger iterations = new AtomicInteger();
    Equilibrium state =
        Equilibrium.solve(
                frame, METAL, List.of(loads), (done, total) -> iterations.incrementAndGet())
            .get(0);
    double[] unbalanced = state.reactions();
    loads.fixed().stream().forEach(unknown -> unbalanced[unknown] = 0);
    assertEquals(0, Arrays.stream(unbalanced).map(Math::abs).max().orElseThrow(), 1e-3);
    assertEquals(
        0,
        new CaseResult(state, strut -> false)
            .reactions()
            .get(0)
            .force()
            .distanceTo(new Vec3(0, -30, 100)),
        1e-3);
    assertTrue(iterations.get() < 60, iterations + " iterations");
  }
}
