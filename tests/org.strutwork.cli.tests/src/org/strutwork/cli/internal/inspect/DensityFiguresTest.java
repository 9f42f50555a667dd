package org.strutwork.cli.internal.inspect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.cli.internal.Cli;
import org.strutwork.cli.internal.Scratch;

/** Target densities against meshed volumes, and each fill's own density in the commands' output. */
class DensityFiguresTest {
  private static final String PATTERN =
      "<grade target='density' from='0.2' to='0.34'><axis direction='1 0 0'/></grade>";

  private Scratch scratch;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  private Path design(String content) throws IOException {
    return scratch.write("in/a.lattice", "<design format='1'>" + content + "</design>");
  }

  private static double fillDensity(JsonObject figures, int fill) {
    return Scratch.number(figures.getAsJsonArray("fills").get(fill).getAsJsonObject(), "density");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "trim='whole'",
        "removeDangling='true'",
        "surfaceNet='true'",
        "map='spherical'",
        "map='cylindrical' trim='whole'"
      })
  void aGradedFillMeetsItsMeanHoweverItIsTrimmed(String setting) throws IOException {
    Path design =
        design(
            "<part><box size='8 9 11'/><fill cell='bcc' cellSize='3.5' density='0.35' "
                + (setting + ">" + PATTERN)
                + "</fill></part>");
    Cli info = Cli.ok("info", design, "--json --voxel 0.08 --backend java");
    assertEquals(0.35, Scratch.number(info.json(), "relativeDensity"), 0.0035, info::err);
    assertEquals(0.35, fillDensity(info.json(), 0), 0.0035);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-9 -54 52", "20 31 7"})
  void theDensityInAPartOfAboutOneCellIsThatOfItsSolid(String rotation) throws IOException {
    Path design =
        design(
            "<part><box size='4 4.5 5'/><fill cell='cubic' cellSize='4' map='cylindrical'"
                + (" cellsAround='6' profile='p' density='0.39' rotation='" + rotation + "'/>")
                + "</part><profile id='p' preset='beaded' radius='0.26'/>");
    JsonObject figures = Cli.ok("info", design, "--json --voxel 0.04 --backend java").json();
    assertEquals(Scratch.number(figures, "relativeDensity"), fillDensity(figures, 0), 0.003);
  }

  @Test
  void aDensityThatWholeStrutsCannotGiveIsWarnedOf() throws IOException {
    Path design =
        design(
            "<part><box size='9.9 9.9 9.9'/>"
                + "<fill cell='cubic' cellSize='5' density='0.9' trim='whole'/></part>");
    Cli info = Cli.ok("info", design, "--json --voxel 0.15 --backend java");
    assertTrue(info.err().contains("no radius gives its target density"), info.err());
    assertTrue(info.err().contains("Whole struts"), info.err());
    assertEquals(Scratch.number(info.json(), "relativeDensity"), fillDensity(info.json(), 0), 0.01);
  }

  @Test
  void platesAndSkinsDoNotCountInAFillsOwnDensity() throws IOException {
    Path design =
        design(
            """
            <part><box size="10 10 10"/><fill id="f" cell="bcc" cellSize="5" density="0.2"/></part>
            <part skin="1">
              <box size="5 5 5" position="12 0 0"/><fill id="g" cell="bcc" cellSize="5" radius="0.4"/>
            </part>
            <region keep="solid"><box size="10 10 2" position="0 0 -2"/></region>
            <slicing layerHeight="0.25" pixelSize="0.2"/>
            """);
    JsonObject figures = Cli.ok("info", design, "--json --backend java").json();
    assertEquals(0.2, fillDensity(figures, 0), 0.001);
    // From a separate program that integrates the field on a grid.
    assertEquals(0.128, fillDensity(figures, 1), 0.0015);

    Cli.ok("slice", design, "-o", scratch.file("out"), "--sweep threshold=0.2 --backend java");
    List<String> rows = Files.readAllLines(scratch.file("out/results.csv"));
    assertTrue(rows.get(0).endsWith(",fill_density"), rows.get(0));
    String[] cells = rows.get(1).substring(rows.get(1).lastIndexOf(',') + 1).split(" ");
    assertEquals(0.2, Double.parseDouble(cells[0]), 0.001);
    assertEquals(0.128, Double.parseDouble(cells[1]), 0.0015);

    Cli.ok("build", scratch.file("in"), "-o", scratch.file("site"), "--backend java");
    String page = Files.readString(scratch.file("site/report.html"));
    double shown = Math.round(1000 * fillDensity(figures, 0)) / 1000.0;
    assertTrue(page.contains("Fill density</th><td>" + shown + " in "), "The report lacks it");
  }
}
