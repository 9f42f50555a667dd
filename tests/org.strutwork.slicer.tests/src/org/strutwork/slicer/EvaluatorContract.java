package org.strutwork.slicer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Cubic;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.SamplingEvaluator;
import org.strutwork.slicer.internal.FieldSlicer;
import org.strutwork.slicer.internal.Tracing;
import org.strutwork.testing.Programs;
import org.strutwork.testing.Shared;

/** What every field evaluator must do. */
public abstract class EvaluatorContract {
  private static final double TOLERANCE = 5e-5;

  protected abstract FieldEvaluator evaluator();

  @Test
  void givesTheKnownValueBesideAnEndlessStrut() {
    Segment strut = new Segment(new Vec3(-5, 0, 0), new Vec3(5, 0, 0), 1, Cubic.constant(1));
    double[] values =
        evaluator()
            .probe(
                Solid.of(List.of(strut), 0.2, 1),
                List.of(new Vec3(0, 0.5, 0), new Vec3(0, 0, 1.01)),
                Progress.NONE);
    assertArrayEquals(new double[] {0.5196152422706632, 0}, values, 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 0, 1",
    "0.1, 300, 1",
    "3, 0, 1",
    "50, 0, 1",
    "50, 300, 1",
    "3, 300, 0",
    "50, 0, 0.4"
  })
  void matchesQuadratureAtPoints(double length, double offset, double nodeBulge) {
    RandomStruts struts = new RandomStruts(length, offset);
    double[] values =
        evaluator().probe(Solid.of(struts.segments, 0.2, nodeBulge), struts.points, Progress.NONE);
    double[] expected =
        struts.points.stream()
            .mapToDouble(point -> Quadrature.field(struts.segments, nodeBulge, point))
            .toArray();
    assertTrue(Arrays.stream(expected).filter(value -> value > 0.01).count() > 100);
    assertArrayEquals(expected, values, TOLERANCE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 3, 50})
  void matchesTheReferenceProgram(double length, @TempDir Path folder) throws IOException {
    RandomStruts struts = new RandomStruts(length, 300);
    Path table = Files.writeString(folder.resolve("struts.csv"), struts.table);
    Path points =
        Files.writeString(
            folder.resolve("points.csv"),
            struts.points.stream()
                .map(RandomStruts::row)
                .collect(Collectors.joining("\n", "x,y,z\n", "\n")));
    double[] expected =
        Programs.run("python3", Shared.file("bench/reference_field.py"), table, points)
            .assertSuccess()
            .out()
            .lines()
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertArrayEquals(
        expected,
        evaluator().probe(Solid.of(struts.segments, 0.2, 1), struts.points, Progress.NONE),
        TOLERANCE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 1})
  void matchesQuadratureAtEverySampleOfALayer(double nodeBulge) {
    List<Segment> struts = new ArrayList<>();
    Vec3 hub = new Vec3(300, -200, 40);
    Random random = new Random(5);
    for (Vec3 direction :
        List.of(
            new Vec3(1, 0, 0),
            new Vec3(0, -1, 0),
            new Vec3(0, 0, 1),
            new Vec3(-1, 1, 0),
            new Vec3(-1, 1e-7, 1e-4),
            new Vec3(0, 1, -1),
            Solids.direction(random),
            Solids.direction(random))) {
      struts.add(
          new Segment(
              hub,
              hub.plus(direction.times(4)),
              random.nextDouble(0.5, 1.2),
              Cubic.weights(0.6, 1.1, -40, 25)));
    }
    Slicer slicer = new FieldSlicer();
    SlicePlan plan =
        slicer.plan(Solid.of(struts, 0.2, nodeBulge), new SliceSettings(0.7, 0.1), Progress.NONE);
    for (int layer = 0; layer < plan.layerCount(); layer++) {
      float[] field = slicer.field(plan, evaluator(), layer);
      for (int i = 0; i < field.length; i++) {
        Vec3 point =
            new Vec3(
                plan.originX() + (i % plan.columns() + 0.5) * 0.1,
                plan.originY() + (i / plan.columns() + 0.5) * 0.1,
                plan.sampleHeight(layer));
        assertEquals(
            Quadrature.field(struts, nodeBulge, point), field[i], TOLERANCE, point::toString);
      }
    }
  }

  @Test
  void slicesACapsuleToItsVolume() {
    Solid capsule =
        Solid.of(List.of(Solids.strut(Vec3.ZERO, new Vec3(8, 4, 1), 1)), Solids.THRESHOLD, 0);
    assertEquals(1, Layers.volume(capsule, 0.1, evaluator()) / (Math.PI * (9 + 4.0 / 3)), 0.005);
  }

  @Test
  void unitesBodiesThatAreSkinnedAndTrimmed() {
    Body hollow = Solids.skinned(List.of(), Solids.box(0, 0, 0, 8, 8, 4), 1, 0);
    Body rod =
        Body.of(
            SegmentSource.of(List.of(Solids.strut(new Vec3(-9, 4, 2), new Vec3(19, 4, 2), 0.8))),
            Solids.box(0.5, 0, 0, 10, 8, 4));
    double expected = 8 * 8 * 4 - 6 * 6 * 2 + Math.PI * 0.64 * 8;
    assertEquals(1, Layers.volume(Solids.of(hollow, rod), 0.1, evaluator()) / expected, 0.003);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void meshesClosedSurfacesWithTheVolumeOfTheSlices(long seed) {
    Solid solid = Solids.tangle(seed);
    WeldedMesh mesh = WeldedMesh.of(solid, 0.12, evaluator()).assertClosedManifold();
    assertEquals(1, mesh.volume() / Layers.volume(solid, 0.12, evaluator()), 0.04);
  }

  @Test
  void givesTheSameResultOnAnyNumberOfThreads() {
    Solid solid = Solids.tangle(5);
    Function<Slicer, List<Object>> results =
        slicer -> {
          List<Object> all = new ArrayList<>();
          SlicePlan plan = slicer.plan(solid, new SliceSettings(0.15, 0.2), Progress.NONE);
          slicer.slice(
              plan,
              evaluator(),
              0,
              plan.layerCount(),
              layer -> Layers.text(List.of(layer)),
              all::add,
              Progress.NONE);
          slicer.mesh(
              solid,
              0.2,
              evaluator(),
              chunk ->
                  FloatBuffer.wrap(Arrays.copyOf(chunk.coordinates(), 3 * chunk.vertexCount())),
              all::add,
              Progress.NONE);
          return all;
        };
    assertEquals(
        results.apply(new FieldSlicer().withThreads(1)),
        results.apply(new FieldSlicer().withThreads(5)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.strutwork.slicer.NodeKinds#all")
  void samplesEachKindOfNodeAsItsReferenceValue(NodeKinds.Row row) {
    row.assertSampledBy((SamplingEvaluator) evaluator());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, SliceSettings.DEFAULT_TOLERANCE, SliceSettings.MAX_TOLERANCE})
  void contoursOfNoiseNeverMeet(double tolerance) {
    Tracing.assertNoiseIsValid((SamplingEvaluator) evaluator(), tolerance);
  }

  @Test
  void aLayerInSeveralLotsHasTheSameContours() {
    Tracing.assertLotsAgree((SamplingEvaluator) evaluator());
  }

  /** Struts of one length in support radii, with points around them and their ends. */
  private static final class RandomStruts {
    final List<Segment> segments = new ArrayList<>();
    final List<Vec3> points = new ArrayList<>();
    final StringBuilder table =
        new StringBuilder("x1,y1,z1,x2,y2,z2,support,ya,yb,theta1,theta2\n");

    RandomStruts(double length, double offset) {
      Random random = new Random(11);
      for (int i = 0; i < 20; i++) {
        double support = random.nextDouble(0.3, 2);
        Vec3 start = Solids.point(random, 12).plus(new Vec3(offset, -offset, offset));
        Vec3 end = start.plus(Solids.direction(random).times(length * support));
        Vec3 curve =
            new Vec3(
                random.nextDouble(0.3, 1.5),
                random.nextDouble(0.3, 1.5),
                random.nextDouble(-60, 60));
        double theta2 = random.nextDouble(-60, 60);
        segments.add(
            new Segment(
                start, end, support, Cubic.weights(curve.x(), curve.y(), curve.z(), theta2)));
        table.append(
            row(start) + "," + row(end) + "," + support + "," + row(curve) + "," + theta2 + "\n");
        for (int point = 0; point < 20; point++) {
          Vec3 foot = start.towards(end, point < 8 ? point % 2 : random.nextDouble());
          points.add(foot.plus(Solids.direction(random).times(random.nextDouble(1.05 * support))));
        }
      }
    }

    static String row(Vec3 numbers) {
      return numbers.x() + "," + numbers.y() + "," + numbers.z();
    }
  }
}
