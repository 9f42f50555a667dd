package org.strutwork.cli.internal.analysis;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.strutwork.analysis.internal.Calculix;
import org.strutwork.cli.internal.Cli;
import org.strutwork.core.geometry.Vec3;

/** Small designs, and readings from what the commands print. */
final class Specimens {
  /** It has no ids, as a design need not. */
  static final String BLOCK =
      """
      <part><box size="30 10 10"/><fill radius="0.3" cell="octet" cellSize="10"/></part>
      <loadCase>
        <support><side face="x-min"/></support>
        <force total="0 0 -10"><side face="x-max"/></force>
      </loadCase>
      """;

  private Specimens() {}

  static Path design(Path folder, String body) throws IOException {
    return Files.writeString(
        folder.resolve("sample.lattice"), "<design format=\"1\">" + body + "</design>");
  }

  static JsonObject firstCase(Path design) {
    return Cli.ok("analyze --model beam --json", design)
        .json()
        .getAsJsonArray("cases")
        .get(0)
        .getAsJsonObject();
  }

  static double number(JsonElement object, String key) {
    return object.getAsJsonObject().get(key).getAsDouble();
  }

  /** The mass of the design's mesh, which shares no code with the optimiser's sum of layers. */
  static double meshMass(Path design) {
    return number(Cli.ok("info --json --backend java", design).json(), "mass");
  }

  /** The largest displacement that CalculiX finds in the first step of the exported deck. */
  static double calculixDisplacement(Path design) throws IOException {
    Path deck = design.resolveSibling("deck.inp");
    Cli.ok("export", design, "-o", deck);
    return Calculix.solve(deck).get(0).values().stream()
        .mapToDouble(Vec3::length)
        .max()
        .orElseThrow();
  }
}
