package org.strutwork.core.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.core.lattice.Lattices.THRESHOLD;
import static org.strutwork.core.lattice.Lattices.assertRefused;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Vec3;

class ProfileTest {
  private static Strut along(Profile profile, double length, double nodeBulge) {
    return profile.on(Vec3.ZERO, new Vec3(length, 0, 0), THRESHOLD, nodeBulge);
  }

  private static void assertMeets(Profile profile, double nodeBulge, DoubleUnaryOperator radius) {
    double miss =
        Surfaces.miss(
            along(profile, 8, nodeBulge).segments(), nodeBulge, x -> radius.applyAsDouble(x / 8));
    assertEquals(0, miss, 0.01);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 1})
  void presetsHaveTheirShapes(double bulge) {
    assertMeets(Profile.constant(0.4), bulge, s -> 0.4);
    assertMeets(Profile.taper(1, 0.2), bulge, s -> 1 - 0.8 * s);
    assertMeets(Profile.hourglass(0.5, 0.3), bulge, s -> 0.5 - 0.8 * s * (1 - s));
    assertMeets(Profile.barrel(0.5, 0.75), bulge, s -> 0.5 + s * (1 - s));
    assertMeets(
        Profile.beaded(0.5, 0.7, 3),
        bulge,
        s -> {
          double rise = 1 - Math.abs(6 * s % 2 - 1);
          return 0.5 + 0.2 * rise * rise * (3 - 2 * rise);
        });
  }

  @Test
  void aRunOfShapedStrutsIsNearItsRadiusAtTheNodes() {
    for (Profile profile :
        List.of(
            Profile.hourglass(0.5, 0.3), Profile.barrel(0.5, 0.75), Profile.beaded(0.5, 0.7, 3))) {
      List<Segment> run = new ArrayList<>(along(profile, 5, 1).segments());
      run.addAll(profile.on(new Vec3(-5, 0, 0), Vec3.ZERO, THRESHOLD, 1).segments());
      assertEquals(0.5, Surfaces.radius(run, 1, Vec3.ZERO), 0.03);
    }
  }

  @Test
  void aHermiteCurveFollowsItsSlopes() {
    assertMeets(
        Profile.of(new Profile.Radii(1, 0.4, 0.6, 1.2, 0.9)),
        1,
        s -> 0.4 + 0.2 * s * s * (3 - 2 * s) + 1.2 * s * (1 - s) * (1 - s) - 0.9 * s * s * (1 - s));
  }

  @Test
  void aConstantRadiusHasTheWeightOfTheClosedForm() {
    Segment segment = along(Profile.constant(0.4), 5, 1).segments().get(0);
    assertEquals(0.8, segment.support());
    assertEquals(
        15 * THRESHOLD * Math.pow(0.8, 4) / (16 * Math.pow(0.64 - 0.16, 2.5)),
        segment.weight().at(0.3),
        1e-12);
  }

  @Test
  void randomCurvesAreMetWithinTwoPercent() {
    Random random = new Random(4);
    for (int i = 0; i < 30; i++) {
      double length = random.nextDouble(5, 20);
      double bulge = i % 3 / 2.0;
      Profile profile = Profile.through(random.doubles(2 + i % 4, 0.2, 1).toArray());
      Strut strut = along(profile, length, bulge);
      double miss = Surfaces.miss(strut.segments(), bulge, x -> strut.radiusAt(x / length));
      assertEquals(0, miss, 0.02, "curve " + i);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 1})
  void aCurveTooSharpToMeetSaysSo(double bulge) {
    for (Profile profile :
        List.of(Profile.beaded(0.3, 0.6, 3), Profile.through(0.3, 0.8, 0.3, 0.8, 0.3))) {
      for (double length : new double[] {3.3, 3.5, 4.33}) {
        Strut strut = along(profile, length, bulge);
        double miss = Surfaces.miss(strut.segments(), bulge, x -> strut.radiusAt(x / length));
        double told = profile.deviation(length, THRESHOLD, bulge);
        assertTrue(miss < 0.02 || told > 0.7 * miss, "missed by " + miss + ", told " + told);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 1000})
  void aScaledProfileKeepsItsShape(double scale) {
    List<Segment> usual = along(Profile.beaded(0.5, 0.7, 3), 6, 1).segments();
    List<Segment> scaled =
        along(Profile.beaded(0.5 * scale, 0.7 * scale, 3), 6 * scale, 1).segments();
    for (double x = 0.05; x < 6; x += 0.25) {
      assertEquals(
          Surfaces.radius(usual, 1, new Vec3(x, 0, 0)),
          Surfaces.radius(scaled, 1, new Vec3(x * scale, 0, 0)) / scale,
          1e-6);
    }
  }

  @Test
  void weightCurvesAreUsedAsTheyAreAndMirrored() {
    Profile profile =
        new Profile(
            List.of(
                new Profile.Weights(1, 0.8, 1, 0.5, -45, 0),
                new Profile.Weights(3, 0.6, 0.5, 0.9, 0, 0)),
            true);
    Strut strut = along(profile, 16, 1);
    List<Segment> segments = strut.segments();
    assertEquals(List.of(2.0, 8.0, 14.0, 16.0), segments.stream().map(s -> s.end().x()).toList());
    assertEquals(List.of(0.8, 0.6, 0.6, 0.8), segments.stream().map(Segment::support).toList());
    assertEquals(-1, segments.get(0).weight().slopeAt(0), 1e-12);
    assertEquals(1, segments.get(3).weight().slopeAt(1), 1e-12);
    assertEquals(0, Surfaces.miss(segments, 1, x -> strut.radiusAt(x / 16)), 1e-5);
  }

  @Test
  void theSilhouetteOfALoneStrutEndsInAHalfSphereWithoutBulge() {
    Strut strut = along(Profile.constant(0.5), 5, 0);
    assertEquals(0.4, strut.silhouetteAt(1 + 0.3 / 5, THRESHOLD, 0), 1e-6);
    assertEquals(0, strut.silhouetteAt(-0.51 / 5, THRESHOLD, 0));
  }

  @Test
  void aCurveThroughRadiiNeverOvershootsThem() {
    Strut strut = along(Profile.through(0.3, 0.3, 0.9, 0.9, 0.4), 20, 1);
    assertEquals(0.3, strut.thinnest(), 1e-12);
    assertEquals(0.9, strut.thickest(), 1e-12);
  }

  @Test
  void impossibleProfilesAreRefused() {
    assertRefused("radius must be a positive", () -> Profile.constant(0));
    assertRefused("dips to zero", () -> new Profile.Radii(1, 0.2, 0.2, -3, 3));
    assertRefused("between -90 and 90", () -> new Profile.Weights(1, 1, 1, 1, 90, 0));
    assertRefused("at least one segment", Profile::of);
  }
}
