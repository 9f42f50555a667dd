package org.strutwork.cli.internal.slice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.cli.internal.Cli;
import org.strutwork.cli.internal.Scratch;

class ResinCommandsTest {
  private final Scratch scratch;

  ResinCommandsTest(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.goo|--printer mars-5|4098 x 2560 pixels on 143.43 x 89.6",
        "a.goo|--display 40,30 --resolution 800,400 --mirror xy|800 x 400 pixels on 40 x 30",
        "a.sl1|--display 40,30 --resolution 800,400|800 x 400 pixels on 40 x 30"
      })
  void infoFindsTheDisplayAndTheVolumeOfTheContours(String name, String options, String display) {
    Path design = scratch.block("block");
    Cli.ok("slice", design, "--layer 0.5 -o", scratch.file("a.cli"));
    Cli.ok("slice", design, "--layer 0.5 -o", scratch.file(name), options);
    JsonObject contours = Cli.ok("info --json", scratch.file("a.cli")).json();
    JsonObject pictures = Cli.ok("info --json", scratch.file(name)).json();
    assertTrue(pictures.get("format").getAsString().contains(display), pictures::toString);
    assertEquals(contours.get("layers"), pictures.get("layers"));
    assertEquals(
        1, pictures.get("volume").getAsDouble() / contours.get("volume").getAsDouble(), 1e-3);
  }

  @Test
  void wrongOptionsAreNamed() {
    Path design = scratch.block("block");
    Path out = scratch.file("a.goo");
    Cli.run("slice", design, "-o", out, "--printer mars-9").assertFails(2, "mars-4", "mars-9");
    Cli.run("slice", design, "-o", out, "--display 40").assertFails(2, "--display takes two");
    Cli.run("slice", design, "-o", out, "--resolution 4.5,3").assertFails(2, "whole numbers");
    Cli.run("slice", design, "-o", out).assertFails(1, "Name a printer");
  }

  @Test
  void printersListsOblongPixels() {
    assertTrue(
        Cli.ok("printers")
            .out()
            .lines()
            .anyMatch(line -> line.matches("saturn-3 +goo +11520 x 5120 .* 19 x 24 +250")));
    assertEquals(
        "sl1",
        Cli.ok("printers --json")
            .json()
            .getAsJsonArray("printers")
            .get(0)
            .getAsJsonObject()
            .get("id")
            .getAsString());
  }
}
