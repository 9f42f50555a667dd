package org.strutwork.cli.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.cli.internal.analysis.Specimens.number;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.strutwork.cli.internal.Cli;
import org.strutwork.model.CellType;

class CellCommandTest {
  private static JsonObject cell(Object... arguments) {
    return Cli.ok(Stream.concat(Stream.of("cell --json"), Stream.of(arguments)).toArray()).json();
  }

  private static double modulus(JsonObject cell) {
    return along(cell, "relativeModulus");
  }

  private static double along(JsonObject cell, String key) {
    return cell.getAsJsonArray(key).get(2).getAsDouble();
  }

  @Test
  void aSlenderOctetIsANinthAsStiffAsItIsDense() {
    JsonObject octet = cell("octet --cell-size 10 --radius 0.05");
    assertEquals("beam", octet.get("model").getAsString());
    assertEquals(1, 3 * along(octet, "relativeConductivity") / number(octet, "beamDensity"), 1e-6);
    for (JsonElement modulus : octet.getAsJsonArray("relativeModulus")) {
      assertEquals(1, 9 * modulus.getAsDouble() / number(octet, "relativeDensity"), 0.02);
    }
  }

  @Test
  void theDensityIsThatOfTheUnionOfThreeCylinders() {
    double share = 0.15;
    assertEquals(
        3 * Math.PI * share * share - 8 * Math.sqrt(2) * Math.pow(share, 3),
        number(
            cell("cubic --cell-size 10 --radius 1.5 --node-bulge 0 --model beam"),
            "relativeDensity"),
        0.001);
  }

  @ParameterizedTest
  @EnumSource(CellType.class)
  void everyCellMeetsADensityAndStaysBelowTheSolidsBound(CellType type) {
    JsonObject cell = cell(type.getLiteral(), "--density 0.05 --model beam");
    assertEquals(0.05, number(cell, "relativeDensity"), 1e-4);
    assertTrue(modulus(cell) > 0 && modulus(cell) < 0.05, cell::toString);
  }

  @Test
  void aDenseCellMeetsItsDensityToo() {
    assertEquals(0.772, number(cell("bccz --density 0.772 --model beam"), "relativeDensity"), 1e-3);
  }

  @Test
  void aWaistStiffensABendingCellAndSoftensAStretchingOne() {
    String waisted = "--density 0.03 --profile 0.3,0.18,0.3 --model beam";
    assertTrue(
        modulus(cell("bcc", waisted)) > 1.2 * modulus(cell("bcc --density 0.03 --model beam")));
    assertTrue(
        modulus(cell("octet", waisted)) < modulus(cell("octet --density 0.03 --model beam")));
  }

  @Test
  void takesTheCellOfADesign(@TempDir Path folder) throws IOException {
    assertEquals(
        modulus(cell("octet --cell-size 10 --radius 0.3 --model beam")),
        modulus(cell(Specimens.design(folder, Specimens.BLOCK), "--model beam")),
        1e-9);
  }

  @Test
  void refusesWhatIsNoCell() {
    Cli.run("cell octett").assertFails(2, "octet");
    Cli.run("cell bcc --radius 1 --density 0.2").assertFails(2, "Give one");
    Cli.run("cell bcc --density 1").assertFails(1, "cannot be reached");
    Cli.run("cell bcc --cell-size 5 --radius 40").assertFails(1, "solid");
    Cli.run("cell gyroid --model beam").assertFails(2, "no struts");
    Cli.run("cell bcc --wall 1").assertFails(2, "need a sheet");
    Cli.run("cell bcc --model homogenised").assertFails(2, "auto, beam, solid");
    Cli.run("cell bcc --voxel 1").assertFails(1, "cannot show");
    Cli.run("cell bcc --voxel 1e-9").assertFails(1, "too many");
    Cli.run("cell schwarz-p --network --density 0.1").assertFails(1, "falls apart");
    Cli.run("cell bcc -o best.lattice").assertFails(2, "need --optimize");
    Cli.run("cell bcc --optimize stress --node-bulge 0").assertFails(1, "creases");
    Cli.run("cell bcc --optimize stiffness --min-radius 2").assertFails(1, "even cylinders");
  }

  /** The moduli are another solver's, on 96³ voxels that are solid or empty, for a ratio of 0.3. */
  @ParameterizedTest
  @CsvSource({
    "fill cell='bcc' density='0.15', 0.00482",
    "fill cell='octet' density='0.3', 0.0706",
    "sheet surface='gyroid' density='0.3', 0.1163",
    "sheet surface='gyroid' network='true' density='0.3', 0.0691"
  })
  void anOrdinaryCellHasItsSolidModulus(String element, double expected, @TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("cell.lattice"),
            "<design format='2' nodeBulge='0'><part><box size='15 15 15'/><"
                + element
                + " cellSize='5'/></part><material poissonsRatio='0.3'/></design>");
    JsonObject cell = cell(file);
    assertEquals("solid", cell.get("model").getAsString());
    assertEquals(1, modulus(cell) / expected, 0.05);
    // Hashin and Shtrikman's bound, which thin walls all but reach, and that of straight wires
    double density = number(cell, "relativeDensity");
    double conductivity = along(cell, "relativeConductivity");
    assertTrue(conductivity < 2 * density / (3 - density) && conductivity > density / 3);
  }

  @Test
  void beamsAreTakenOnlyWhereTheSolidAgrees() {
    String oblong = "cubic --cell-size 4,5,6 --node-bulge 0 --radius 0.07";
    JsonObject beams = cell(oblong);
    JsonObject solid = cell(oblong, "--voxel 0.035");
    assertEquals("beam", beams.get("model").getAsString());
    for (String key : List.of("relativeModulus", "relativeShearModulus", "relativeConductivity")) {
      assertEquals(1, along(beams, key) / along(solid, key), 0.1, key);
    }
    assertTrue(
        cell("bcc --density 0.15 --model beam").get("warnings").toString().contains("too low"));
  }

  @Test
  void theBestProfileIsSavedAndHasItsGain(@TempDir Path folder) {
    Path saved = folder.resolve("best.lattice");
    JsonObject best =
        cell(
            "bcc --density 0.25 --node-bulge 0 --voxel 0.25 --optimize stiffness --min-radius 0.45"
                + " -o",
            saved);
    JsonObject reread = cell(saved);
    assertEquals(0.25, number(reread, "relativeDensity"), 0.001);
    assertTrue(number(reread, "minRadius") >= 0.45);
    assertTrue(number(best, "gain") > 1.1, best::toString);
    assertEquals(
        1,
        modulus(reread) / modulus(cell("bcc --density 0.25 --node-bulge 0")) / number(best, "gain"),
        0.05);
    Cli.ok("info", saved);
    Cli.run("cell", saved, "--optimize stiffness -o", saved).assertFails(1, "would replace");
  }
}
