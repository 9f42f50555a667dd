package org.strutwork.core.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.core.lattice.Lattices.assertRefused;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shapes;
import org.strutwork.core.skeleton.ScalarSamples;

class ScalarFieldTest {
  private static final Vec3 POINT = new Vec3(3, 4, 12);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 + 2 * x - y / 8 | 6.5",
        "z - y - x | 5",
        "z / y / x | 1",
        "-x^2 | -9",
        "2^x^2 | 512",
        "2^-1 * --Y | 2",
        "( x + 1 ) * .5e1 | 20",
        "hypot(hypot(x, y), z) | 13",
        "deg(atan2(1, 1)) + sin(rad(30)) + cos(pi) | 44.5",
        "ln(e^x) + log10(100) + sqrt(y) + abs(\u22121) | 8",
        "mod(-1, x) + floor(2.5) + ceil(2.5) + min(x, y) + max(x, y) | 14",
        "clamp(z, 0, 5) + smoothstep(0, 12, x) | 5.15625"
      })
  void formulasFollowTheUsualRules(String text, double value) {
    assertEquals(value, ScalarField.formula(text).at(POINT), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,5 * x | column 2: expected an operator (+ - * / ^), not \",\". Write decimals with a"
            + " point",
        "2x | column 2: expected an operator",
        "x + | column 4: expected a number",
        "(x | column 3: expected an operator or \")\"",
        "1 + radius | column 5: \"radius\" is unknown",
        "sin x | column 5: expected \"(\" after sin",
        "max(x) | column 1: max takes 2 arguments, not 1",
        "1e999 | too large"
      })
  void aFaultyFormulaNamesItsColumn(String text, String words) {
    assertRefused(words, () -> ScalarField.formula(text));
  }

  @Test
  void hugeFormulasAreRefusedBeforeTheyFillTheStack() {
    assertRefused("nested", () -> ScalarField.formula("(".repeat(500) + "x" + ")".repeat(500)));
    assertRefused("longer", () -> ScalarField.formula("x+".repeat(5000) + "x"));
  }

  @Test
  void distancesAreInMillimetresWhateverTheDirectionsLength() {
    assertEquals(10, ScalarField.along(new Vec3(0, 0, 2), new Vec3(0, 0, 7)).at(POINT), 1e-12);
    assertEquals(13, ScalarField.distanceFromPoint(Vec3.ZERO).at(POINT), 1e-12);
    assertEquals(5, ScalarField.distanceFromLine(Vec3.ZERO, new Vec3(0, 0, 7)).at(POINT), 1e-12);
    assertEquals(7, ScalarField.depthIn(Shapes.sphere(20, Vec3.ZERO)).at(POINT), 1e-12);
    assertEquals(0, ScalarField.depthIn(Shapes.sphere(2, Vec3.ZERO)).at(POINT));
    assertRefused("direction", () -> ScalarField.along(POINT, Vec3.ZERO));
  }

  @Test
  void aRangeCoversThePartAndNotItsBounds() {
    Range range = ScalarField.distanceFromPoint(POINT).rangeIn(Shapes.sphere(5, POINT));
    assertEquals(0, range.low(), 1e-9);
    assertEquals(5, range.high(), 1e-9);
    assertRefused(
        "not a finite number", () -> ScalarField.formula("sqrt(x - 1)").rangeIn(Lattices.cube(4)));
  }

  @Test
  void aTransferCurvePassesItsKnotsWithoutOvershootAndHoldsItsEnds() {
    Transfer curve = new Transfer(new double[] {0, 1, 1.2, 5}, new double[] {1, 1.1, 3, 3.1});
    assertEquals(1.1, curve.at(1), 1e-12);
    assertEquals(1, curve.at(-9));
    assertEquals(3.1, curve.at(9));
    for (double source = 0; source < 5; source += 0.01) {
      assertTrue(curve.at(source + 0.01) >= curve.at(source));
    }
    assertEquals(
        0.15625,
        new Transfer(new double[] {0, 4}, new double[] {0, 1}, new double[] {0, 0}).at(1),
        1e-12);
    assertRefused("must come after", () -> new Transfer(new double[] {1, 1}, new double[] {0, 1}));
  }

  @Test
  void scatteredSamplesGiveAContinuousFieldThroughThem() {
    ScalarField truth = p -> p.x() + Math.sin(p.y() / 2) - 0.3 * p.z();
    double[] points = new Random(1).doubles(3 * 3000, 0, 10).toArray();
    double[] values = new double[3000];
    Arrays.setAll(
        values, i -> truth.at(new Vec3(points[3 * i], points[3 * i + 1], points[3 * i + 2])));
    ScalarSamples samples = new ScalarSamples(points, values);
    ScalarField field = ScalarField.samples(samples);
    for (int i = 0; i < 100; i++) {
      assertEquals(values[i], field.at(samples.point(i)), 1e-6);
    }
    for (double t = 1; t < 9; t += 0.002) {
      Vec3 point = new Vec3(t, 10 - t, 5);
      assertEquals(truth.at(point), field.at(point), 0.1);
      assertEquals(field.at(point), field.at(point.plus(new Vec3(0.002, -0.002, 0))), 0.01);
    }
    double far = field.at(new Vec3(1000, 0, 0));
    assertTrue(far >= samples.minimum() && far <= samples.maximum());
  }

  /** Each way of sampling surrounds the cube from 4 to 16. */
  private static ScalarSamples sampled(String way, ScalarField truth) {
    Random random = new Random(2);
    int count = 9261;
    double[] points = new double[3 * count];
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      Vec3 any = new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble());
      Vec3 node = new Vec3(i % 3, i / 3 % 3, i / 9 % 3).times(10);
      Vec3 round = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
      Vec3 point =
          switch (way) {
            case "repeated" -> node;
            case "rounded" -> node.plus(any.times(1e-6));
            case "clustered" -> node.plus(any.times(0.2));
            case "layers" -> any.times(20).with(0, node.x());
            case "lines" -> node.with(2, 20 * any.z());
            case "shell" -> round.normalized().times(11).plus(new Vec3(10, 10, 10));
            default -> any.times(20);
          };
      for (int axis = 0; axis < 3; axis++) {
        points[3 * i + axis] = point.get(axis);
      }
      values[i] = truth.at(point);
    }
    return new ScalarSamples(points, values);
  }

  @ParameterizedTest
  @ValueSource(strings = {"even", "repeated", "rounded", "clustered", "layers", "lines", "shell"})
  void aLinearFieldIsReproducedWhateverTheSampling(String way) {
    ScalarField truth = p -> 7 + 2 * p.x() - 3 * p.y() + 0.5 * p.z();
    ScalarField field = ScalarField.samples(sampled(way, truth));
    Random random = new Random(3);
    for (int i = 0; i < 500; i++) {
      Vec3 point =
          new Vec3(random.nextDouble(4, 16), random.nextDouble(4, 16), random.nextDouble(4, 16));
      assertEquals(truth.at(point), field.at(point), 1e-8, point::toString);
    }
  }

  /** A roof has no trend, so this fails if only a plane through all samples is right. */
  @ParameterizedTest
  @ValueSource(strings = {"repeated", "rounded", "clustered", "layers", "lines"})
  void betweenDistantSamplesTheFieldRisesWithoutSteps(String way) {
    ScalarField field = ScalarField.samples(sampled(way, p -> 10 - Math.abs(p.x() - 10)));
    for (double x = 0; x < 10; x += 0.01) {
      double value = field.at(new Vec3(x, 9, 9));
      assertEquals(x, value, 1, "at " + x);
      assertEquals(value, field.at(new Vec3(x + 0.01, 9, 9)), 0.1, "at " + x);
    }
  }

  @Test
  void wavesOnACurvedShellCarryOnBesideIt() {
    double[] points = new double[3 * 3600];
    double[] values = new double[3600];
    for (int i = 0; i < values.length; i++) {
      double arc = i % 60 - 30;
      points[3 * i] = 100 * Math.sin(arc / 100);
      points[3 * i + 1] = i / 60;
      points[3 * i + 2] = 100 * Math.cos(arc / 100);
      values[i] = Math.cos(arc / 3);
    }
    ScalarField field = ScalarField.samples(new ScalarSamples(points, values));
    for (double arc = -20; arc < 20; arc += 0.1) {
      Vec3 beside = new Vec3(101 * Math.sin(arc / 100), 30.3, 101 * Math.cos(arc / 100));
      assertEquals(Math.cos(arc / 3), field.at(beside), 0.15, "at " + arc);
    }
  }

  @Test
  void repeatsThatDisagreeGiveTheirMean() {
    ScalarSamples samples =
        new ScalarSamples(new double[] {0, 0, 0, 0, 0, 0, 5, 0, 0}, new double[] {1, 3, 9});
    assertEquals(2, ScalarField.samples(samples).at(Vec3.ZERO), 1e-6);
  }

  @Test
  void samplesInALineOrAtOnePointWillDo() {
    ScalarField two =
        ScalarField.samples(
            new ScalarSamples(new double[] {0, 0, 0, 10, 0, 0}, new double[] {1, 3}));
    assertEquals(2, two.at(new Vec3(5, 2, 1)), 1e-9);
    assertEquals(1.5, two.at(new Vec3(2.5, 0, 0)), 0.02);
    assertEquals(
        7, ScalarField.samples(new ScalarSamples(new double[3], new double[] {7})).at(POINT));
  }
}
