package org.strutwork.cli.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.cli.internal.analysis.Specimens.number;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.strutwork.cli.internal.Cli;
import org.strutwork.model.CellType;

class CellCommandTest {
  private static JsonObject cell(Object... arguments) {
    return Cli.ok(Stream.concat(Stream.of("cell --json"), Stream.of(arguments)).toArray()).json();
  }

  private static double modulus(JsonObject cell) {
    return cell.getAsJsonArray("relativeModulus").get(2).getAsDouble();
  }

  @Test
  void aSlenderOctetIsANinthAsStiffAsItIsDense() {
    JsonObject octet = cell("octet --cell-size 10 --radius 0.05");
    for (JsonElement modulus : octet.getAsJsonArray("relativeModulus")) {
      assertEquals(1, 9 * modulus.getAsDouble() / number(octet, "relativeDensity"), 0.02);
    }
  }

  @Test
  void theDensityIsThatOfTheUnionOfThreeCylinders() {
    double share = 0.15;
    assertEquals(
        3 * Math.PI * share * share - 8 * Math.sqrt(2) * Math.pow(share, 3),
        number(cell("cubic --cell-size 10 --radius 1.5 --node-bulge 0"), "relativeDensity"),
        0.001);
  }

  @ParameterizedTest
  @EnumSource(CellType.class)
  void everyCellMeetsADensityAndStaysBelowTheSolidsBound(CellType type) {
    JsonObject cell = cell(type.getLiteral(), "--density 0.05");
    assertEquals(0.05, number(cell, "relativeDensity"), 1e-4);
    assertTrue(modulus(cell) > 0 && modulus(cell) < 0.05, cell::toString);
  }

  @Test
  void aWaistStiffensABendingCellAndSoftensAStretchingOne() {
    String waisted = "--density 0.03 --profile 0.3,0.18,0.3";
    assertTrue(modulus(cell("bcc", waisted)) > 1.2 * modulus(cell("bcc --density 0.03")));
    assertTrue(modulus(cell("octet", waisted)) < modulus(cell("octet --density 0.03")));
  }

  @Test
  void takesTheCellOfADesign(@TempDir Path folder) throws IOException {
    assertEquals(
        modulus(cell("octet --cell-size 10 --radius 0.3")),
        modulus(cell(Specimens.design(folder, Specimens.BLOCK))),
        1e-9);
  }

  @Test
  void refusesWhatIsNoCell() {
    Cli.run("cell octett").assertFails(2, "octet");
    Cli.run("cell bcc --radius 1 --density 0.2").assertFails(2, "Give one");
    Cli.run("cell bcc --density 1").assertFails(1, "cannot be reached");
    Cli.run("cell bcc --cell-size 5 --radius 40").assertFails(1, "solid");
  }
}
