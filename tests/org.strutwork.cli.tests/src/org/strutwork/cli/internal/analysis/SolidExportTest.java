package org.strutwork.cli.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.cli.internal.analysis.SolidSpecimens.analyze;
import static org.strutwork.cli.internal.analysis.SolidSpecimens.caseOf;
import static org.strutwork.cli.internal.analysis.SolidSpecimens.design;
import static org.strutwork.cli.internal.analysis.SolidSpecimens.firstCase;
import static org.strutwork.cli.internal.analysis.Specimens.number;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.analysis.internal.Calculix;
import org.strutwork.cli.internal.Cli;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.formats.Formats;
import org.strutwork.formats.ScalarFile;
import org.strutwork.opencl.internal.OpenClEvaluator;
import org.strutwork.testing.Prerequisites;

/** The solid model in other programs. */
class SolidExportTest {
  private static final String BLOCK =
      """
      <part skin="%s"><box size="12 6 6"/><fill cell="bcc" cellSize="%s" density="0.3" rotation="%s"/></part>
      <loadCase acceleration="0 5000 0">
        <support><side face="x-min"/></support>
        <force total="0 0 -10"><side face="x-max"/></force>
        <pressure value="0.5"><side face="z-max"/></pressure>
      </loadCase>
      <loadCase>
        <support><side face="z-min"/></support>
        <displacement z="-0.01"><side face="z-max"/></displacement>
      </loadCase>
      """;

  @ParameterizedTest
  @CsvSource({
    "0.7, 6, 0 0 0, --model solid --voxel 0.55",
    "0, 6, 0 0 0, --model solid --voxel 0.5",
    "0.5, 2, 10 20 30, --model homogenised --voxel 0.75"
  })
  void calculixAgreesOnTheDeck(
      String skin, String cell, String rotation, String options, @TempDir Path folder)
      throws IOException {
    Path design = design(folder, String.format(Locale.ROOT, BLOCK, skin, cell, rotation));
    Path deck = folder.resolve("deck.inp");
    Cli.ok("export --backend java", options, design, "-o", deck);
    List<Map<Integer, Vec3>> steps = Calculix.solve(deck);
    JsonObject report = analyze(design, options);
    for (int step = 0; step < 2; step++) {
      double theirs =
          steps.get(step).values().stream().mapToDouble(Vec3::length).max().orElseThrow();
      assertEquals(theirs, number(caseOf(report, step), "maxDisplacement"), 0.002 * theirs);
    }
    List<String> totals =
        Files.readAllLines(folder.resolve("deck.dat")).stream()
            .filter(line -> !line.isBlank())
            .toList();
    double pressing = -Double.parseDouble(totals.get(totals.size() - 1).strip().split("\\s+")[2]);
    assertEquals(pressing / 0.01, number(caseOf(report, 1), "stiffness"), 0.002 * pressing / 0.01);
  }

  @Test
  void theVtuHoldsTheVoxelsAndTheirResults(@TempDir Path folder) throws IOException {
    Path vtu = folder.resolve("results.vtu");
    Path design = design(folder, String.format(Locale.ROOT, BLOCK, "0.7", "6", "0 0 0"));
    JsonObject result =
        Cli.ok("analyze --json --backend java --voxel 0.6", design, "-o", vtu).json();
    ScalarFile arrays = Formats.onClassPath().readScalars(vtu, warning -> {});
    assertEquals(
        number(caseOf(result, 0), "maxDisplacement"),
        arrays.select("displacement_load case 1", "magnitude").maximum(),
        1e-6);
    assertEquals(
        number(caseOf(result, 1), "peakStress"),
        arrays.select("von_mises_load case 2", "").maximum(),
        1e-2);
    assertEquals(1, arrays.select("fraction", "").maximum());
  }

  @Test
  void bothBackendsFindTheSameFigures(@TempDir Path folder) throws IOException {
    Prerequisites.require(!new OpenClEvaluator().devices().isEmpty(), "There is no OpenCL device");
    Path design = design(folder, String.format(Locale.ROOT, BLOCK, "0.7", "6", "0 0 0"));
    JsonObject java = firstCase(design, "--voxel 0.5");
    JsonObject device =
        caseOf(Cli.ok("analyze --json --backend opencl --voxel 0.5", design).json(), 0);
    for (String key : List.of("stiffness", "maxDisplacement", "peakStress", "bucklingFactor")) {
      assertEquals(number(java, key), number(device, key), 1e-3 * number(java, key), key);
    }
  }

  @Test
  void whatASkeletonOrBeamsCannotHoldIsSaid(@TempDir Path folder) throws IOException {
    String sheet = "<part><box size=\"10 10 10\"/><sheet cellSize=\"10\" wall=\"1\"/></part>";
    Path design = design(folder, sheet + Specimens.BLOCK);
    assertTrue(
        Cli.ok("export", design, "-o", folder.resolve("a.csv"))
            .err()
            .contains("sheets are left out"));
    Cli.run("export", design, "-o", folder.resolve("a.inp"))
        .assertFails(1, "sheets", "solid model");
    Cli.run("analyze --model beam", design).assertFails(1, "sheets", "solid model");
    Cli.run("export --model solid", design, "-o", folder.resolve("b.csv")).assertFails(2, ".inp");
    assertFalse(Files.exists(folder.resolve("a.inp")));
  }
}
