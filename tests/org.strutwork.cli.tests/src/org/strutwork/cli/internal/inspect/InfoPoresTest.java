package org.strutwork.cli.internal.inspect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.analysis.internal.pores.CellPores;
import org.strutwork.analysis.internal.pores.PoreSurvey;
import org.strutwork.cli.internal.Cli;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.lattice.UnitCell;

class InfoPoresTest {

  @TempDir private Path folder;

  private Path design(String body) throws IOException {
    return Files.writeString(
        folder.resolve("scaffold.lattice"),
        "<design format='1' nodeBulge='0'>" + body + "<slicing pixelSize='0.4'/></design>");
  }

  private JsonObject pores(String body) throws IOException {
    return Cli.ok("info --pores --json --backend java", design(body)).json();
  }

  private static void assertNear(double expected, JsonElement figures, String key, double share) {
    assertEquals(expected, figures.getAsJsonObject().get(key).getAsDouble(), share * expected, key);
  }

  /** Three cylinders cross at each node, and share the volume and area of Steinmetz solids. */
  @ParameterizedTest
  @CsvSource({"5, 0.5, 0 0 0", "15, 0.3, 0 0 0", "15, 1.5, 0 0 0", "10, 0.8, 1.1 2.3 1.6"})
  void aCubicLatticeMatchesItsClosedForms(int side, double radius, String origin)
      throws IOException {
    double cell = 5;
    JsonObject found =
        pores(
            "<part><box size='"
                + (side + " ").repeat(3)
                + "'/><fill cell='cubic' cellSize='5' radius='"
                + radius
                + "' origin='"
                + origin
                + "'/></part>");
    double root = Math.sqrt(2);
    double volume = Math.pow(cell, 3);
    assertNear(root * cell - 2 * radius, found, "poreSize", 0.03);
    assertNear(cell - 2 * radius, found, "throatSize", 0.03);
    assertNear(
        1 - radius * radius * (3 * Math.PI * cell - 8 * root * radius) / volume,
        found,
        "porosity",
        0.01);
    assertNear(
        radius * (6 * Math.PI * cell - 24 * root * radius) / volume, found, "areaPerVolume", 0.03);
  }

  @Test
  void eachFillHasItsOwnFiguresAndASolidRegionIsNoRoom() throws IOException {
    JsonObject found =
        pores(
            """
            <part><box size="15 15 20"/><fill id="wide" cell="cubic" cellSize="5" radius="0.5" origin="0 0 0"/>
              <region keep="solid"><box size="15 15 5" position="0 0 15"/></region></part>
            <part><box size="6 6 6" position="20 0 0"/><fill id="fine" cell="cubic" cellSize="2" radius="0.4"/></part>
            """);
    JsonArray fills = found.getAsJsonArray("pores");
    assertEquals("fine", fills.get(1).getAsJsonObject().get("id").getAsString());
    assertNear(0.917, fills.get(0), "porosity", 0.01);
    assertNear(2 * Math.sqrt(2) - 0.8, fills.get(1), "poreSize", 0.03);
    assertNear(5 * Math.sqrt(2) - 1, found, "poreSize", 0.03);
    assertNear(1.2, found, "throatSize", 0.03);
  }

  /** A triangle of struts closes at a radius of its inscribed circle, here 0.2 of the cell. */
  @Test
  void closedPoresHaveNoThroat() throws IOException {
    JsonObject found =
        pores("<part><box size='15 15 15'/><fill cell='octet' cellSize='5' radius='1.1'/></part>");
    assertEquals(0, found.get("throatSize").getAsDouble());
    assertTrue(found.get("poreSize").getAsDouble() > 0.3);
  }

  @Test
  void anEndlessCellHasTheSameClosedForms() {
    double radius = 0.15;
    double density = radius * radius * (3 * Math.PI - 8 * Math.sqrt(2) * radius);
    PoreSurvey.Sizes sizes =
        CellPores.ofStruts(
            UnitCell.named("cubic"),
            new Vec3(1, 1, 1),
            Profile.constant(0.5),
            density,
            0.2,
            0,
            Progress.NONE);
    assertEquals(Math.sqrt(2) - 2 * radius, sizes.pore(), 0.01);
    assertEquals(1 - 2 * radius, sizes.throat(), 0.01);
  }

  @Test
  void whatHasNoPoresIsRefused() throws IOException {
    Cli.run(
            "info --pores",
            design("<part skin='3'><box size='5 5 5'/><fill cellSize='2' radius='0.2'/></part>"))
        .assertFails(1, "scaffold.lattice", "no pores");
    Cli.run("info --pores part.stl").assertFails(2, "not a design");
  }
}
