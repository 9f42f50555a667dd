package org.strutwork.cli.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.cli.internal.analysis.Specimens.number;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.cli.internal.Cli;

class CompareCommandTest {

  /** A bar in tension, whose mass, stiffness and stress are known. */
  private static final String BAR =
      """
      <design format="2">
        <part id="bar" solid="true"><box size="10 2 2"/></part>
        <material density="5" youngsModulus="1000" poissonsRatio="0" yieldStrength="100"/>
        <loadCase id="pull">
          <support><side face="x-min"/></support>
          <force total="40 0 0"><side face="x-max"/></force>
        </loadCase>
      </design>
      """;

  @TempDir private Path folder;

  private Path design(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name + ".lattice"), text);
  }

  @Test
  void eachDesignHasItsFiguresAndOneThatFailsStopsNoOther() throws IOException {
    Path thin = design("thin", BAR);
    Path thick = design("thick", BAR.replace("10 2 2", "10 2 4"));
    Path hollow = design("hollow", "<design><part skin='1'><box size='5 5 5'/></part></design>");
    Cli run =
        Cli.run(
            "compare --json --voxel 0.5 --backend java",
            thin,
            folder.resolve("gone.lattice"),
            thick,
            hollow);
    assertEquals(1, run.exitCode());
    JsonArray designs = run.json().getAsJsonArray("designs");

    assertEquals(0.2, number(designs.get(0), "mass"), 0.002);
    assertEquals(400, number(designs.get(0), "stiffness"), 1);
    assertEquals(10, number(designs.get(0), "safetyFactor"), 0.1);
    assertEquals("failed", designs.get(1).getAsJsonObject().get("status").getAsString());
    assertEquals(800, number(designs.get(2), "stiffness"), 2);
    JsonObject unloaded = designs.get(3).getAsJsonObject();
    assertTrue(unloaded.get("stiffness").isJsonNull());
    assertEquals(1, number(unloaded.getAsJsonObject("printability").get("counts"), "closed-void"));

    String table = Cli.ok("compare --voxel 0.5 --backend java", thin, thick, hollow).out();
    assertTrue(
        table.matches(
            "(?s) +thin +thick +hollow\\R.*Stiffness, N/mm +400 +800 +-\\R.*Closed voids +0 +0"
                + " +1\\R.*"),
        table);
  }

  @Test
  void aSweepSolvesEachValueAndKeepsTheTable() throws IOException {
    Path bar = design("bar", BAR);
    Path table = folder.resolve("moduli.csv");
    Cli run =
        Cli.run(
            "analyze --json --voxel 0.5 --backend java --sweep material.youngsModulus=1000,-5,3000",
            bar,
            "--results",
            table,
            "-o",
            folder.resolve("bar.vtu"));
    assertEquals(1, run.exitCode());
    JsonArray runs = run.json().getAsJsonArray("runs");

    assertEquals("failed", runs.get(1).getAsJsonObject().get("status").getAsString());
    assertEquals(
        1200, number(runs.get(2).getAsJsonObject().getAsJsonArray("cases").get(0), "stiffness"), 3);
    List<String> rows = Files.readAllLines(table);
    assertEquals(4, rows.size());
    assertTrue(
        rows.get(0)
            .startsWith("material.youngsModulus,status,case,model,mass_g,stiffness_n_per_mm"));
    assertEquals(400, Double.parseDouble(rows.get(1).split(",")[5]), 1);
    assertTrue(Files.exists(folder.resolve("bar_material.youngsModulus-3000.vtu")));

    Cli.run("analyze --voxel 0.5 --min-safety 5 --sweep material.yieldStrength=100,20", bar)
        .assertFails(1, "below 5", "yieldStrength=20");
    Cli.run("analyze --sweep nothing=1,2", bar).assertFails(1, "bar.lattice", "nothing");
    Cli.run("analyze --sweep material.density=1,2", bar, "--results", bar)
        .assertFails(1, "would replace");
  }
}
