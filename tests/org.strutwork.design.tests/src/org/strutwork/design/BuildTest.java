package org.strutwork.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.internal.plate.Orientations;

class BuildTest {
  private static final String COUPON =
      """
      <part><box size="6 4 4"/>
        <fill id="fill" cell="bcc" cellSize="2 2 2" radius="0.3"/>
        <region keep="solid"><box size="1 4 4"/></region>
      </part>\
      """;

  private final Path folder;

  BuildTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    save("coupon", "", COUPON);
  }

  @Test
  void anOrientationTurnsEverythingAlike() {
    Vec3 degrees = new Vec3(30, -20, 75);
    Predicate<Vec3> upright = Designs.material(Designs.compile(COUPON));
    Predicate<Vec3> turned =
        Designs.material(
            Designs.compile("<design format='2' orientation='30 -20 75'>" + COUPON + "</design>"));
    Transform turn = Transform.placement(Vec3.ZERO, degrees);
    Random random = new Random(1);
    int inside = 0;
    for (int i = 0; i < 2000; i++) {
      Vec3 point =
          new Vec3(6 * random.nextDouble(), 4 * random.nextDouble(), 4 * random.nextDouble());
      assertEquals(upright.test(point), turned.test(turn.apply(point)), point::toString);
      inside += upright.test(point) ? 1 : 0;
    }
    assertTrue(inside > 500 && inside < 1500);
  }

  @Test
  void copiesStandOnThePlateAndKeepTheirGap() {
    CompiledDesign build =
        build(
            "<item id='c' file='coupon.lattice' copies='5'/>"
                + "<item id='fixed' file='coupon.lattice' centre='15 9 0' turn='0 90 0'/>"
                + "<plate space='30 30 10' gap='2'/>");
    List<PlacedDesign> placed = build.placed();
    assertEquals(
        List.of("c-1", "c-2", "c-3", "c-4", "c-5", "fixed"),
        placed.stream().map(PlacedDesign::label).toList());
    Box room = new Box(new Vec3(2, 2, 0), new Vec3(28, 28, 10)).grown(1e-6);
    for (PlacedDesign one : placed) {
      assertEquals(0, one.bounds().min().z(), 1e-9);
      assertTrue(room.contains(one.bounds().min()) && room.contains(one.bounds().max()));
      for (PlacedDesign other : placed) {
        assertFalse(one != other && one.bounds().grown(1.99).intersects(other.bounds()));
      }
    }
    assertEquals(0, placed.get(5).bounds().centre().distanceTo(new Vec3(15, 9, 3)), 0.01);
    double one = Designs.volume(Designs.compile(COUPON), 0.1);
    assertEquals(6 * one, Designs.volume(build, 0.1), 0.06 * one);
  }

  @Test
  void eachItemKeepsItsOwnValuesThresholdAndNodeBulge() throws IOException {
    save("tuned", "threshold='0.5' nodeBulge='0'", COUPON);
    String wider = COUPON.replace("0.3", "0.45");
    double expected =
        Designs.volume(Designs.compile(wider), 0.05)
            + Designs.volume(
                Designs.compile("<design threshold='0.5' nodeBulge='0'>" + COUPON + "</design>"),
                0.05);
    CompiledDesign build =
        build(
            "<item file='coupon.lattice' values='fill.radius=0.45'/><item file='tuned.lattice'/>");
    assertEquals(expected, Designs.volume(build, 0.05), 0.001 * expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<item file='coupon.lattice' copies='9'/><plate space='30 20 10'/> | no room left",
        "<item file='coupon.lattice'/><plate space='30 20 3'/> | beyond the build space",
        "<item id='a' file='coupon.lattice' centre='20 20 0'/>"
            + "<item id='b' file='coupon.lattice' centre='28 20 0'/> | within 5 mm of 'a'",
        "<item file='gone.lattice'/> | gone.lattice",
        "<item file='build.lattice'/> | is a build itself",
        "<item file='coupon.lattice' values='radius'/> | is not NAME=VALUE"
      })
  void whatCannotStandIsRefused(String body, String words) throws IOException {
    save("build", "", body);
    String said = assertThrows(StrutworkException.class, () -> build(body)).toString();
    assertTrue(said.contains(words), said);
  }

  @Test
  void aTableIsBuiltOnItsTopAndWouldNeedSupportsOnItsLeg() {
    List<Orientations.Choice> ranked =
        Orientations.rank(
            Designs.compile(
                """
                <region keep="solid"><box size="20 20 2" position="0 0 10"/></region>
                <region keep="solid"><box size="1 1 10.5" position="9 9 0"/></region>\
                """),
            Progress.NONE);
    Orientations.Choice best = ranked.get(0);
    assertEquals(new Vec3(0, 0, -1), best.up());
    assertEquals(12, best.height(), 1e-9);
    assertTrue(best.unsupportedArea() < 2);
    Orientations.Choice onItsLeg =
        ranked.stream().filter(each -> each.up().z() == 1).findFirst().orElseThrow();
    assertEquals(400, onItsLeg.unsupportedArea(), 8);
    assertEquals(4000, onItsLeg.supportVolume(), 80);
  }

  private void save(String name, String attributes, String body) throws IOException {
    Files.writeString(
        folder.resolve(name + ".lattice"),
        "<design format='2' " + attributes + ">" + body + "</design>");
  }

  private CompiledDesign build(String body) {
    return Designs.compile(
        "<design format='2'>" + body + "</design>", folder.resolve("build.lattice"));
  }
}
