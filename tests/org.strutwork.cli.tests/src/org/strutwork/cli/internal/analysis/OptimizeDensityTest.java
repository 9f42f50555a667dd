package org.strutwork.cli.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.cli.internal.analysis.Specimens.number;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.cli.internal.Cli;
import org.strutwork.design.DesignFiles;
import org.strutwork.model.CellFill;
import org.strutwork.model.Design;
import org.strutwork.model.SampleSource;
import org.strutwork.model.SheetFill;
import org.strutwork.model.internal.support.Elements;

class OptimizeDensityTest {

  private static final String LOADS =
      """
      <loadCase>
        <support><side face="x-min"/></support>
        <force total="0 0 -40"><side face="x-max"/></force>
      </loadCase>
      <slicing layerHeight="0.2" pixelSize="0.2"/>
      """;

  private static final String BEAM =
      "<part><box size='16 4 8'/><fill cell='bccz' cellSize='4' density='0.3'/></part>";

  @TempDir private Path folder;

  private Path design(String part) throws IOException {
    return Files.writeString(
        folder.resolve("beam.lattice"), "<design format='2'>" + part + LOADS + "</design>");
  }

  private Path result() {
    return folder.resolve("better.lattice");
  }

  private JsonObject optimize(Path design, String options) {
    return Cli.ok("optimize --json --backend java " + options, design, "-o", result()).json();
  }

  private static JsonObject analysed(Path design, double voxel) {
    return Cli.ok("analyze --json --backend java --model solid --voxel " + voxel, design)
        .json()
        .getAsJsonArray("cases")
        .get(0)
        .getAsJsonObject();
  }

  /** The mean of the table's densities at some x. */
  private static double densityAt(Path table, String x) throws IOException {
    return Files.readAllLines(table).stream()
        .map(line -> line.split(","))
        .filter(cells -> cells[0].equals(x))
        .mapToDouble(cells -> Double.parseDouble(cells[3]))
        .average()
        .orElseThrow();
  }

  @Test
  void aFillStaysAFillAndHasTheGainOnAFinerGrid() throws IOException {
    Path design = design(BEAM);
    Path foreign = Files.writeString(folder.resolve("better.density.csv"), "someone's own work");
    JsonObject outcome = optimize(design, "--voxel 0.3 --min-density 0.15");

    assertEquals("solid", outcome.get("model").getAsString());
    double gain = number(outcome, "gain");
    assertTrue(gain > 1.3, "gain " + gain);
    assertEquals(
        gain,
        number(analysed(result(), 0.2), "stiffness") / number(analysed(design, 0.2), "stiffness"),
        0.05 * gain);
    assertEquals(1, Specimens.meshMass(result()) / Specimens.meshMass(design), 0.02);
    Cli.ok("check --backend java", result());

    Design better = DesignFiles.load(result());
    CellFill fill = Elements.outline(better, CellFill.class).get(0);
    assertEquals(
        "better.density-2.csv", ((SampleSource) fill.getGradations().get(0).getSource()).getFile());
    assertNull(better.getAnalysis().getVoxelSize());
    assertEquals("someone's own work", Files.readString(foreign));
    Path table = folder.resolve("better.density-2.csv");
    assertTrue(densityAt(table, "0") > 1.3 * densityAt(table, "16"), "denser at the root");
  }

  @Test
  void aPlacedSheetIsGradedInItsOwnFrameByTheResolvedModel() throws IOException {
    Path design =
        design(
            "<part position='50 0 0' rotation='0 0 90'><box size='12 4 4'/><sheet surface='gyroid'"
                + " cellSize='4' density='0.45'/></part>");
    JsonObject outcome =
        optimize(
            design, "--model solid --voxel 0.3 --iterations 3 --min-density 0.3 --max-density 0.7");

    assertEquals("solid", outcome.get("steeredBy").getAsString());
    assertTrue(number(outcome, "gain") > 1.15, outcome::toString);
    assertEquals(1, number(outcome, "mass") / number(outcome, "massBefore"), 0.01);
    Path table = folder.resolve("better.density.csv");
    assertTrue(densityAt(table, "0") > 1.3 * densityAt(table, "12"), "denser at the root");
    assertEquals(1, Elements.outline(DesignFiles.load(result()), SheetFill.class).size());
  }

  @Test
  void theLightestSafeDesignHasItsFactorAndLittleMore() throws IOException {
    JsonObject outcome =
        optimize(
            design(BEAM), "--voxel 0.3 --min-density 0.12 --max-density 0.6 --safety-factor 6");

    double factor = number(analysed(result(), 0.3), "safetyFactor");
    assertTrue(factor >= 6 && factor < 7, "factor " + factor);
    assertTrue(number(outcome, "mass") < number(outcome, "massBefore"), outcome::toString);
  }

  @Test
  void whatCannotBeMetIsRefusedAndWritesNothing() throws IOException {
    Path design = design(BEAM);
    Cli.run("optimize --mass 9", design, "-o", result())
        .assertFails(1, "beam.lattice", "out of reach", "solid");
    Cli.run("optimize --mass 0.1 --max-density 0.5", design, "-o", result())
        .assertFails(1, "out of reach", "the nearest is");
    Cli.run("optimize --mass 1 --safety-factor 2", design, "-o", result())
        .assertFails(2, "--mass or --safety-factor");
    Cli.run("optimize --method struts --safety-factor 2", design, "-o", result())
        .assertFails(1, "sized for a mass");
    Cli.run("optimize --method density --model beam", design, "-o", result())
        .assertFails(1, "solid model");
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(design), files.toList());
    }
  }
}
