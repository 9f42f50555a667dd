package org.strutwork.cli.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.cli.internal.Cli;

/** Whole designs whose struts are sound, but whose solid is not. */
class CheckSolidTest {
  private Path folder = Path.of("");

  @BeforeEach
  void keepFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  private static String roof(double side) {
    double corner = 20 - side / 2;
    return "<part><box size='5 5 10' position='17.5 17.5 0'/><fill cell='bcc' cellSize='5'"
        + " radius='0.75'/></part>"
        + "<region keep='solid'><box size='%s %s 1' position='%s %s 10'/></region>"
            .formatted(side, side, corner, corner);
  }

  private static String pillars(double radius) {
    return "<part><box size='4 4 8'/><fill radius='"
        + radius
        + "' cell='bccz' cellSize='4'/></part>";
  }

  private static String foil(double skin, double drain) {
    return "<part skin='"
        + skin
        + "'><box size='5 5 5'/><fill cell='bcc' cellSize='5' radius='0.6'/><region"
        + " keep='open'><cylinder radius='"
        + drain / 2
        + "' height='2' position='2.5 2.5 4'/></region></part>";
  }

  private static String sheet(double wall) {
    return "<part><box size='6 6 6'/><sheet surface='gyroid' cellSize='6' wall='"
        + wall
        + "'/></part>";
  }

  /** The size of the worst finding of a kind, which must fail the check. */
  private double size(String kind, String design, String options) throws IOException {
    Cli check = Cli.run("check --json --backend java " + options, Specimens.design(folder, design));
    assertEquals(1, check.exitCode(), check::toString);
    return check.json().getAsJsonArray("findings").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(finding -> finding.get("kind").getAsString().equals(kind))
        .findFirst()
        .orElseThrow()
        .get("size")
        .getAsDouble();
  }

  private void assertPasses(String design, String options) throws IOException {
    Cli.ok("check --strict --backend java " + options, Specimens.design(folder, design));
  }

  @Test
  void aLevelPlateOnAPost() throws IOException {
    assertEquals(17.5 * Math.sqrt(2), size("overhang", roof(40), "--layer 0.2 --pixel 0.2"), 0.3);
    assertPasses(roof(7), "--layer 0.2 --pixel 0.2");
  }

  @Test
  void pillarsThatThePartsEdgesQuarter() throws IOException {
    assertEquals(0.21, size("thin-wall", pillars(0.21), "--pixel 0.02"), 0.01);
    assertPasses(pillars(0.5), "--pixel 0.02");
    assertPasses(pillars(0.21), "--pixel 0.02 --min-wall 0.15");
  }

  @Test
  void aFoilWithAPinhole() throws IOException {
    String fine = "--layer 0.05 --pixel 0.05";
    assertEquals(0.1, size("thin-wall", foil(0.1, 1), fine), 0.005);
    assertEquals(0.2, size("narrow-opening", foil(0.4, 0.2), fine), 0.07);
    assertPasses(foil(0.4, 1), fine);
    assertPasses(foil(0.4, 0.2), fine + " --min-opening 0.15");
  }

  @Test
  void aSheetUnderTheLeastWall() throws IOException {
    assertEquals(0.3, size("thin-wall", sheet(0.3), "--pixel 0.1"), 0.02);
    JsonObject sound =
        Cli.run("check --json --backend java", Specimens.design(folder, sheet(0.45))).json();
    assertEquals(0, sound.getAsJsonObject("counts").get("thin-wall").getAsInt(), sound::toString);
  }

  @Test
  void strutsAreHeldToTheDiameterAndNotToTheWall() throws IOException {
    assertPasses(
        "<part><box size='4 4 8'/><fill radius='0.25' cell='bcc' cellSize='4'/></part>",
        "--min-wall 0.7");
  }
}
