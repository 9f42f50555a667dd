package org.strutwork.analysis.internal.sizing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.analysis.internal.Frames.METAL;
import static org.strutwork.analysis.internal.Frames.at;
import static org.strutwork.analysis.internal.Frames.clamp;
import static org.strutwork.analysis.internal.Frames.push;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.Frames;
import org.strutwork.analysis.internal.statics.Equilibrium;
import org.strutwork.analysis.internal.statics.Loading;
import org.strutwork.analysis.internal.statics.NodeLoads;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;

class SizerTest {
  private static final Vec3 DOWN = new Vec3(0, 0, -1);
  private static final BeamFrame CHAIN = Frames.struts(0.5, 0, 0, 0, 10, 0, 0, 10, 0, 0, 20, 0, 0);

  private static Sizer.Result size(
      BeamFrame frame, boolean shape, ToDoubleFunction<BeamFrame> realVolume, NodeLoads... cases) {
    double volume = realVolume.applyAsDouble(frame);
    SizingGoal goal = new SizingGoal(volume, 0.05, 1, strut -> 1, strut -> 0, shape, 60, 1e-4);
    return new Sizer(
            Equilibrium.solve(frame, METAL, List.of(cases), Progress.NONE),
            volume,
            goal,
            realVolume,
            Progress.NONE)
        .run(value -> {});
  }

  private static double gain(Sizer.Result result) {
    return result.compliances().get(0) / result.compliances().get(result.compliances().size() - 1);
  }

  private static NodeLoads pull(double weight, double x) {
    return new NodeLoads(
        CHAIN,
        new Loading(
            "pull",
            weight,
            Vec3.ZERO,
            List.of(clamp(at(Vec3.ZERO)), push(at(new Vec3(x, 0, 0)), new Vec3(1, 0, 0)))));
  }

  @Test
  void areasFollowTheRootOfTheWeightedSquaresOfTheForces() {
    BeamFrame sized = size(CHAIN, false, BeamFrame::volume, pull(8, 10), pull(1, 20)).frame();
    assertEquals(3, sized.volume(0) / sized.volume(1), 0.01);
    assertEquals(CHAIN.volume(), sized.volume(), 1e-3);
  }

  @Test
  void aShapedCantileverNearsTheBestOfAllProfiles() {
    // With a radius that follows the cube root of the moment, it would be 625 / 405 as stiff.
    Sizer.Result result = size(CHAIN, true, BeamFrame::volume, Frames.cantilever(CHAIN, DOWN));
    assertEquals(625 / 405.0 - 0.01, gain(result), 0.01);
  }

  @Test
  void aGivenDisplacementLeadsToTheSameShapeAsAForce() {
    NodeLoads moved =
        Frames.loads(
            CHAIN,
            clamp(at(Vec3.ZERO)),
            Frames.move(Frames.planeX(20), Double.NaN, Double.NaN, 0.1));
    assertEquals(
        gain(size(CHAIN, false, BeamFrame::volume, Frames.cantilever(CHAIN, DOWN))),
        gain(size(CHAIN, false, BeamFrame::volume, moved)),
        0.002);
  }

  @Test
  void theRealVolumeIsMetWithinTheLimitsAlthoughTheBeamsOverstateIt() {
    BeamFrame block = Frames.block(Frames.OCTET, 5, 4, 1, 1, 0.3);
    ToDoubleFunction<BeamFrame> real =
        frame ->
            40
                + IntStream.range(0, frame.strutCount())
                    .mapToDouble(strut -> frame.volume(strut) * (1 - 0.5 * frame.meanRadius(strut)))
                    .sum();
    Sizer.Result result = size(block, false, real, Frames.cantilever(block, DOWN));
    assertEquals(1, real.applyAsDouble(result.frame()) / real.applyAsDouble(block), 0.005);
    assertTrue(gain(result) > 2, "gain " + gain(result));
    assertTrue(
        IntStream.range(0, block.strutCount())
            .mapToDouble(result.frame()::meanRadius)
            .allMatch(radius -> radius >= 0.05 && radius <= 1));
  }

  @Test
  void gainsMatchFiniteDifferencesUnderOwnWeight() {
    BeamFrame frame = CHAIN.withRadii(new double[][] {{0.5, 0.3, 0.4}, {0.2, 0.6, 0.3}});
    List<NodeLoads> cases =
        List.of(
            new NodeLoads(
                frame,
                new Loading(
                    "both",
                    2,
                    new Vec3(0, 500, -900),
                    List.of(clamp(at(Vec3.ZERO)), push(Frames.planeX(20), DOWN)))));
    List<Equilibrium> states = Equilibrium.solve(frame, METAL, cases, Progress.NONE);
    Objective objective = new Objective(states);
    List<Equilibrium> thicker =
        Equilibrium.solve(
            CHAIN.withRadii(new double[][] {{0.5, 0.3, 0.4}, {0.2, 0.600001, 0.3}}),
            METAL,
            cases,
            Progress.NONE);
    assertEquals(
        1,
        (objective.value(states) - objective.value(thicker)) / 1e-6 / objective.gains(states)[1][1],
        1e-3);
  }
}
