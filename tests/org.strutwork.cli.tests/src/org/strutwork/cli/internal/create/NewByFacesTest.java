package org.strutwork.cli.internal.create;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.cli.internal.Cli;
import org.strutwork.cli.internal.Scratch;

/** The options of {@code new} for sheets, cores, holes and cells that follow the part. */
class NewByFacesTest {
  private final Scratch scratch;

  NewByFacesTest(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"gyroid", "schwarz-p --network", "tetrahedra", "bcc --follow z --cells-through 3"})
  void aDensityIsMet(String cell) {
    JsonObject info = info("--box 8 --cell-size 4 --density 0.3 --cell " + cell);
    assertEquals(0.3, Scratch.number(info, "relativeDensity"), 0.006);
  }

  /** A gyroid has 3.0917 square cells of area in each cell, and an Euler number of -8. */
  @Test
  void aWallHasSteinersVolume() {
    double wall = 0.1;
    double share = 3.0917 * wall - 16 * Math.PI * Math.pow(wall, 3) / 12;
    JsonObject info = info("--box 8 --cell-size 4 --cell gyroid --wall 0.4");
    assertEquals(share * 512, Scratch.number(info, "volume"), 0.01 * share * 512);
  }

  @Test
  void aCoreIsSolidUnderALayerOfTheDensity() {
    JsonObject info = info("--box 8 --cell-size 2 --density 0.3 --core 2");
    assertEquals(64 + 0.3 * 448, Scratch.number(info, "volume"), 3);
  }

  @Test
  void aPoreSizeChoosesTheCell() {
    Path design = scratch.design("box", "--box 4 --cell gyroid --density 0.3 --pore-size 0.8");
    String pores = Cli.ok("info", design, "--pores").out();
    assertTrue(pores.matches("(?s).*Pore size +0\\.(7[6-9]|8[0-3]?\\b).*"), pores);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--box 8 --hole-wall 1 | hole",
        "--box 8 --cell bcc --wall 0.4 | --wall",
        "--box 8 --cell gyroid --radius 0.4 | --radius",
        "--box 8 --cells-through 2 | --follow"
      })
  void anOptionThatWouldDoNothingIsRefused(String options, String words) {
    Cli run = Cli.run("new", scratch.file("box.lattice"), options);
    assertTrue(run.exitCode() != 0 && run.err().contains(words), run::toString);
  }

  private JsonObject info(String options) {
    return Cli.ok("info", scratch.design("box", options), "--json --voxel 0.05").json();
  }
}
