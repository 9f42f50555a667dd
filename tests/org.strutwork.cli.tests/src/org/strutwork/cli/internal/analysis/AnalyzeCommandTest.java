package org.strutwork.cli.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.cli.internal.analysis.Specimens.number;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.cli.internal.Cli;
import org.strutwork.formats.Formats;
import org.strutwork.formats.ScalarFile;
import org.strutwork.testing.Prerequisites;
import org.strutwork.testing.Programs;
import org.strutwork.testing.Project;

class AnalyzeCommandTest {
  private static final double YOUNG = 110_000;

  private static String rod(String radius) {
    return """
    <skeleton>
      <node id="a" x="0" y="0" z="0"/><node id="b" x="60" y="0" z="0"/>
      <strut from="a" to="b" radius="%s"/>
    </skeleton>
    <loadCase id="tip">
      <support id="root"><side face="x-min"/></support>
      <force id="push" total="0 0 -1"><sphere radius="1" position="60 0 0"/></force>
    </loadCase>
    """
        .replace("%s", radius);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 0.5"})
  void aCantileverBendsAsBeamTheorySays(double root, double tip, @TempDir Path folder)
      throws IOException {
    JsonObject result = Specimens.firstCase(Specimens.design(folder, rod(root + " " + tip)));
    double deflection = 4 * Math.pow(60, 3) / (3 * Math.PI * YOUNG * Math.pow(root, 3) * tip);
    assertEquals(deflection, number(result, "maxDisplacement"), 0.003 * deflection);
    assertEquals(1 / deflection, number(result, "stiffness"), 0.003 / deflection);
    assertEquals(950, number(result, "safetyFactor") * number(result, "peakStress"), 1e-9);
    assertTrue(result.get("bucklingFactor").isJsonNull());
  }

  @Test
  void calculixAgreesOnTheExportedDeck(@TempDir Path folder) throws IOException {
    Path design = Specimens.design(folder, Specimens.BLOCK.replace("0.3", "0.2"));
    assertEquals(
        1,
        Specimens.calculixDisplacement(design)
            / number(Specimens.firstCase(design), "maxDisplacement"),
        0.03);
  }

  @Test
  void theVtuHoldsEachCaseAndReadsBack(@TempDir Path folder) {
    Path example = Project.file("examples/cantilever.lattice");
    Path vtu = folder.resolve("results.vtu");
    Cli.ok("analyze --model beam", example, "-o", vtu);
    JsonObject sideways =
        Cli.ok("analyze --model beam --json --case sideways", example)
            .json()
            .getAsJsonArray("cases")
            .get(0)
            .getAsJsonObject();
    ScalarFile arrays = Formats.onClassPath().readScalars(vtu, warning -> {});
    assertEquals(
        number(sideways, "maxDisplacement"),
        arrays.select("displacement_sideways", "magnitude").maximum(),
        1e-6);
    assertEquals(
        number(sideways, "peakStress"), arrays.select("von_mises_sideways", "").maximum(), 1e-3);
  }

  @Test
  void meshioFindsTheStrutsAndTheirResultsInTheVtu(@TempDir Path folder) {
    // Debian's packages are for its own Python, which need not be the first on the PATH.
    String python = "/usr/bin/python3";
    Prerequisites.require(
        Programs.run(python, "-c", "import meshio").exitCode() == 0, "meshio is not installed");
    Path vtu = folder.resolve("results.vtu");
    Cli.ok("analyze --model beam", Project.file("examples/cantilever.lattice"), "-o", vtu);
    String script =
        """
        import json, sys, meshio
        from numpy.linalg import norm
        mesh = meshio.read(sys.argv[1])
        start, end = mesh.points[mesh.cells_dict["line"].T]
        along = (end - start) / norm(end - start, axis=1)[:, None]
        moved = norm(mesh.point_data["displacement_downwards"], axis=1)
        print(json.dumps({
            "shortest": norm(end - start, axis=1).min(),
            "longest": norm(end - start, axis=1).max(),
            "radius": mesh.cell_data["radius"][0].max(),
            "atWall": moved[mesh.points[:, 0] == 0].max(),
            "moved": moved.max(),
            "stress": mesh.cell_data["von_mises_downwards"][0].max(),
            "shear": (mesh.cell_data["axial_force_downwards"][0].ravel() * along[:, 2] * (
                1 * (end[:, 0] > 32) - 1 * (start[:, 0] > 32))).sum()}))
        """;
    JsonObject seen =
        JsonParser.parseString(Programs.run(python, "-c", script, vtu).assertSuccess().out())
            .getAsJsonObject();
    JsonObject downwards =
        Cli.ok(
                "analyze --model beam --json --case downwards",
                Project.file("examples/cantilever.lattice"))
            .json()
            .getAsJsonArray("cases")
            .get(0)
            .getAsJsonObject();
    assertEquals(Math.sqrt(50), number(seen, "shortest"), 1e-9);
    assertEquals(Math.sqrt(50), number(seen, "longest"), 1e-9);
    assertEquals(0.4, number(seen, "radius"), 1e-6);
    assertEquals(0, number(seen, "atWall"));
    assertEquals(number(downwards, "maxDisplacement"), number(seen, "moved"), 1e-9);
    assertEquals(number(downwards, "peakStress"), number(seen, "stress"), 1e-6);
    // The struts that cross a section carry the load, nearly all of it along their axes.
    assertEquals(-100, number(seen, "shear"), 2);
  }

  @Test
  void aBuildCanGateOnTheSafetyFactor(@TempDir Path folder) throws IOException {
    Path design = Specimens.design(folder, rod("1"));
    // The root carries 4 F L / (π r³) = 76.4 MPa of the material's 950.
    Cli.ok("analyze --min-safety 12.4", design);
    Cli.run("analyze --min-safety 12.5", design).assertFails(1, "safety factor is 12.44");
  }

  @Test
  void aStrutWithinSolidMaterialIsNotJudged(@TempDir Path folder) throws IOException {
    String stepped =
        rod("1")
            .replace(
                "<strut from=\"a\"",
                "<node id=\"m\" x=\"20\" y=\"0\" z=\"0\"/><strut from=\"a\" to=\"m\"/><strut"
                    + " from=\"m\"");
    String sleeve = "<region keep=\"solid\"><box size=\"20 4 4\" position=\"0 -2 -2\"/></region>";
    assertEquals(
        4 * 40 / Math.PI,
        number(Specimens.firstCase(Specimens.design(folder, stepped + sleeve)), "peakStress"),
        0.01);
  }

  @Test
  void namesWhatKeepsADesignFromBeingSolved(@TempDir Path folder) throws IOException {
    Cli.run("analyze", Specimens.design(folder, Specimens.BLOCK.replaceAll("(?s)<loadCase>.*", "")))
        .assertFails(1, "sample.lattice", "no load case");
    Cli.run("analyze", Specimens.design(folder, Specimens.BLOCK.replaceAll("<support>.*", "")))
        .assertFails(1, "\"load case 1\"", "unsupported");
    Path design = Specimens.design(folder, rod("1"));
    Cli.run("analyze --case other", design).assertFails(1, "The design has tip");
    Cli.run("analyze -o results.txt", design).assertFails(2, ".vtu");
  }

  @Test
  void beamsThatAreAskedForByNameWarnOfWhatTheyLeaveOut(@TempDir Path folder) throws IOException {
    assertEquals("", Cli.ok("analyze --model beam", Specimens.design(folder, rod("1"))).err());
    String warnings =
        Cli.ok(
                "analyze --model beam",
                Specimens.design(
                    folder,
                    Specimens.BLOCK.replace("<part>", "<part skin=\"0.5\">").replace("0.3", "1.2")))
            .err();
    assertTrue(warnings.contains("skins") && warnings.contains("stubby"), warnings);
  }
}
