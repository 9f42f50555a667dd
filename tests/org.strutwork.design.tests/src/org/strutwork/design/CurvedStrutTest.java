package org.strutwork.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.geometry.Vec3;

class CurvedStrutTest {
  /** A quarter of a circle about the origin, to within 0.03% of its radius. */
  private static String arc(double bend, String strut, double bulge) {
    double pull = 1.6569 * bend;
    return "<design nodeBulge='"
        + bulge
        + "'><skeleton><node id='a' x='"
        + bend
        + "' y='0' z='0'/><node id='b' x='0' y='"
        + bend
        + "' z='0'/><strut from='a' to='b' startTangent='0 "
        + pull
        + " 0' endTangent='"
        + -pull
        + " 0 0' "
        + strut
        + "/></skeleton></design>";
  }

  /** The largest miss of the radius inside, outside and above a bend about the z axis. */
  private static double miss(Predicate<Vec3> material, double bend, double degrees, double radius) {
    Vec3 out = new Vec3(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)), 0);
    return Stream.of(out, out.times(-1), new Vec3(0, 0, 1))
        .mapToDouble(
            way -> Math.abs(Designs.reach(material, out.times(bend), way, 2 * radius) / radius - 1))
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 1})
  void theRadiusHoldsAlongABend(double bulge) {
    for (double bend : new double[] {2.05, 4, 10}) {
      Predicate<Vec3> material = Designs.material(Designs.compile(arc(bend, "", bulge)));
      double clear = Math.toDegrees(1 / bend);
      double worst = 0;
      for (double degrees = clear; degrees < 90 - clear; degrees += 0.7) {
        worst = Math.max(worst, miss(material, bend, degrees, 0.5));
      }
      assertEquals(0, worst, 0.02, "at a bend of " + bend);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void aProfileRunsAlongTheCurve(double bulge) {
    Predicate<Vec3> material = Designs.material(Designs.compile(arc(6, "radius='0.7 0.3'", bulge)));
    for (double degrees = 15; degrees < 76; degrees += 1.3) {
      assertEquals(0, miss(material, 6, degrees, 0.7 - 0.4 * degrees / 90), 0.02, "at " + degrees);
    }
  }

  @Test
  void exportsTakeItInPiecesThatJoin() {
    List<org.strutwork.core.lattice.Strut> pieces = Designs.struts(Designs.compile(arc(10, "", 1)));
    assertEquals(
        5 * Math.PI,
        pieces.stream().mapToDouble(org.strutwork.core.lattice.Strut::length).sum(),
        0.04);
    for (int i = 1; i < pieces.size(); i++) {
      assertEquals(pieces.get(i - 1).end(), pieces.get(i).start());
      assertEquals(10, pieces.get(i).start().length(), 0.01);
    }
  }

  @Test
  void strutsFollowACylindricalMap() {
    String rings =
        "<part><cylinder radius='12' height='4' position='0 0 -2'/><fill cell='cubic' cellSize='5'"
            + " map='cylindrical' cellsAround='6' curved='true'/></part>";
    Predicate<Vec3> material = Designs.material(Designs.compile(rings));
    for (double degrees = 10; degrees < 50; degrees += 3) {
      assertEquals(0, miss(material, 10, degrees, 0.5), 0.02);
    }
  }

  @Test
  void tooTightABendIsRefusedAndTwoWaysAreNoDuplicates() {
    Designs.assertSays("it bends with a radius of 1.2 mm", arc(1.2, "", 1));
    assertEquals("", Designs.findings(arc(10, "/><strut from='a' to='b'", 1)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1})
  void aFreeEndCanKeepItsRoundLength(double bulge) {
    String rod =
        "<design nodeBulge='"
            + bulge
            + "'><skeleton roundEnds='%s'><node id='a' x='0' y='0' z='0'/><node id='b' x='4' y='0'"
            + " z='3'/><strut from='a' to='b'/></skeleton></design>";
    double capsule = Math.PI * 0.25 * 5 + Math.PI / 6;
    CompiledDesign round = Designs.compile(rod.formatted(true));
    assertEquals(1, Designs.volume(round, 0.025) / capsule, 0.005);
    assertEquals(
        0.5, Designs.reach(Designs.material(round), Vec3.ZERO, new Vec3(-0.8, 0, -0.6), 1), 0.002);
    assertTrue(Designs.volume(Designs.compile(rod.formatted(false)), 0.025) < 0.96 * capsule);
  }
}
