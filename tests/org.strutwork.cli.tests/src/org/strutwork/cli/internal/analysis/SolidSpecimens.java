package org.strutwork.cli.internal.analysis;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.strutwork.cli.internal.Cli;

/** Small designs for the solid model, and what {@code analyze} says of them. */
final class SolidSpecimens {
  static final double YOUNG = 110_000;

  /**
   * A bar of 20 by 4 by 4 mm, without the contraction that would disturb closed forms at its
   * support.
   */
  static final String BAR =
      """
      <part solid="true"><box size="20 4 4"/></part>
      <material preset="ti-6al-4v" poissonsRatio="0"/>
      """;

  static final String WALL = "<support><side face=\"x-min\"/></support>";

  private SolidSpecimens() {}

  static Path design(Path folder, String body) throws IOException {
    return Files.writeString(
        folder.resolve("solid.lattice"), "<design format=\"2\">" + body + "</design>");
  }

  static String loadCase(String... conditions) {
    return "<loadCase>" + String.join("", conditions) + "</loadCase>";
  }

  static JsonObject analyze(Path design, String options) {
    return Cli.ok("analyze --json --backend java", options, design).json();
  }

  static JsonObject caseOf(JsonObject report, int index) {
    return report.getAsJsonArray("cases").get(index).getAsJsonObject();
  }

  static JsonObject firstCase(Path design, String options) {
    return caseOf(analyze(design, options), 0);
  }

  /** Along an axis, on the first restraint. */
  static double reaction(JsonObject result, int axis) {
    return result
        .getAsJsonArray("reactions")
        .get(0)
        .getAsJsonObject()
        .getAsJsonArray("force")
        .get(axis)
        .getAsDouble();
  }
}
