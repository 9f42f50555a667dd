package org.strutwork.cli.internal.plate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.cli.internal.Cli;
import org.strutwork.cli.internal.Scratch;

class PlateCommandsTest {
  private final Scratch scratch;

  PlateCommandsTest(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  @Test
  void aBuildHoldsTheVolumeOfItsDesigns() throws IOException {
    Path build = scratch.file("build.lattice");
    Cli.ok("plate", build, scratch.capsule("pin"), "--copies 3");
    JsonObject info = Cli.ok("info", build, "--json").json();
    assertEquals(3, info.getAsJsonArray("items").size());
    assertEquals(3 * Scratch.capsuleVolume(0.5), Scratch.number(info, "volume"), 0.1);
  }

  @Test
  void shardsOfABuildMergeIntoItsSlices() throws IOException {
    Path build = scratch.file("build.lattice");
    Cli.ok("plate", build, scratch.block("a"), scratch.block("b"));
    Cli.ok("slice", build, "-o", scratch.file("whole.cli"));
    Cli.ok("slice", build, "--shard 1/2 -o", scratch.file("1.cli"));
    Cli.ok("slice", build, "--shard 2/2 -o", scratch.file("2.cli"));
    Cli.ok("merge", scratch.file("1.cli"), scratch.file("2.cli"), "-o", scratch.file("merged.cli"));
    Scratch.assertSameBytes(scratch.file("whole.cli"), scratch.file("merged.cli"));
  }

  @Test
  void aBuildThatDoesNotFitIsNotWritten() {
    Path build = scratch.file("build.lattice");
    Cli.run("plate", build, scratch.block("a"), "--copies 4 --space 20,20,20")
        .assertFails(1, "no room left");
    assertEquals(false, Files.exists(build));
  }

  @Test
  void theRotationThatOrientGivesHasTheHeightThatItSays() {
    Path design = scratch.design("bar", "--box 4,6,20 --cell bcc --cell-size 2 --skin 0.5");
    JsonObject best =
        Cli.ok("orient", design, "--json")
            .json()
            .getAsJsonArray("orientations")
            .get(0)
            .getAsJsonObject();
    assertEquals(4, Scratch.number(best, "height"), 1e-9);
    String rotation = best.get("rotation").toString().replaceAll("[\\[\\] ]", "");
    Path turned =
        scratch.design("turned", "--box 4,6,20 --cell-size 2 --skin 0.5 --rotate", rotation);
    assertEquals(
        4,
        Cli.ok("info", turned, "--json").json().getAsJsonArray("size").get(2).getAsDouble(),
        0.01);
  }
}
