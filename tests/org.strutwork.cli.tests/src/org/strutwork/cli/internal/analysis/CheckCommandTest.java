package org.strutwork.cli.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.strutwork.cli.internal.Cli;

class CheckCommandTest {
  /** A post on the build plate with an arm, whose far end and radius the tests choose. */
  private static String gallows(String end, String radius) {
    return "<skeleton><node id=\"a\" x=\"0\" y=\"0\" z=\"0\"/><node id=\"b\" x=\"0\" y=\"0\""
        + " z=\"6\"/><node id=\"c\" "
        + end
        + "/><strut from=\"a\" to=\"b\"/><strut from=\"b\" to=\"c\" radius=\""
        + radius
        + "\"/></skeleton>";
  }

  private static String ball(double x) {
    return gallows("x=\"0\" y=\"0\" z=\"8\"", "0.5")
            .replace("<skeleton>", "<skeleton radius=\"0.5\">")
        + "<region keep=\"solid\"><box size=\"1 1 0.6\" position=\""
        + x
        + " -0.5 3\"/></region>";
  }

  private static String can(double holeTop) {
    return "<part skin=\"0.6\"><box size=\"5 5 5\"/><fill cellSize=\"5\" radius=\"0.4\"/>"
        + "<region keep=\"empty\"><cylinder radius=\"0.5\" height=\"2\" position=\"2.5 2.5 "
        + (holeTop - 2)
        + "\"/></region></part>";
  }

  static Stream<Arguments> twins() {
    String upwards = "x=\"3\" y=\"0\" z=\"9\"";
    return Stream.of(
        Arguments.of("thin-strut", 1, gallows(upwards, "0.19"), gallows(upwards, "0.21")),
        Arguments.of(
            "overhang",
            0,
            gallows("x=\"5\" y=\"0\" z=\"8.7\"", "0.5"),
            gallows("x=\"5\" y=\"0\" z=\"9\"", "0.5")),
        Arguments.of(
            "island",
            1,
            gallows("x=\"1.8\" y=\"0\" z=\"4\"", "0.5"),
            gallows("x=\"1.8\" y=\"0\" z=\"8\"", "0.5")),
        Arguments.of("loose-piece", 1, ball(0.8), ball(0.3)),
        Arguments.of("closed-void", 1, can(0.4), can(0.8)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("twins")
  void aDesignTriggersTheFindingAndItsTwinDoesNot(
      String kind, int exitCode, String faulty, String sound, @TempDir Path folder)
      throws IOException {
    Cli check = Cli.run("check --json --backend java", Specimens.design(folder, faulty));
    assertEquals(exitCode, check.exitCode(), check::toString);
    assertEquals(
        List.of(kind),
        check.json().getAsJsonArray("findings").asList().stream()
            .map(each -> each.getAsJsonObject().get("kind").getAsString())
            .toList());
    JsonObject twin =
        Cli.ok("check --json --strict --backend java", Specimens.design(folder, sound)).json();
    assertEquals(0, twin.getAsJsonArray("findings").size());
  }

  @Test
  void theProcessAndTheOptionsSetTheLimits(@TempDir Path folder) throws IOException {
    Path design = Specimens.design(folder, gallows("x=\"3\" y=\"0\" z=\"9\"", "0.17"));
    Cli powder = Cli.run("check", design);
    assertEquals(1, powder.exitCode());
    assertTrue(
        powder.out().contains("A strut is 0.34 mm across")
            && powder.out().contains("1 error and 0 warnings"),
        powder::toString);
    Cli.ok("check --process resin", design);
    Cli.ok("check --min-diameter 0.3", design);
    Cli.ok("check --min-diameter 0.3 --overhang-angle 50", design);
    assertEquals(
        1, Cli.run("check --min-diameter 0.3 --overhang-angle 50 --strict", design).exitCode());
    Cli.run("check --process laser", design).assertFails(2, "powder-bed, resin");
  }
}
