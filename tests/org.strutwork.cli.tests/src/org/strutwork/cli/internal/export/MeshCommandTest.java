package org.strutwork.cli.internal.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.cli.internal.Cli;
import org.strutwork.cli.internal.Scratch;

class MeshCommandTest {
  private final Scratch scratch;

  MeshCommandTest(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  @Test
  void theExpectedSizeIsNearTheRealOne() throws IOException {
    Path design = scratch.block("block");
    Path mesh = scratch.file("block.stl");
    String expected = Cli.ok("mesh", design, "-o", mesh, "--dry-run").out();
    assertFalse(Files.exists(mesh));
    Cli.ok("mesh", design, "-o", mesh);
    double triangles = (Files.size(mesh) - 84) / 50.0;
    String stated =
        expected.replaceAll("(?s).*for about ([\\d,]+) triangles.*", "$1").replace(",", "");
    assertEquals(triangles, Double.parseDouble(stated), triangles / 3);
  }

  @Test
  void aLargeMeshStatesItsSizeBeforeItOpensTheFile() {
    Path design = scratch.design("tower", "--box 8,8,900 --cell-size 4");
    Cli.run("mesh", design, "-o", scratch.file("no folder/a.stl"))
        .assertFails(1, "a.stl will take about ", " MB, for about ", "does not exist");
  }

  @Test
  void aMeshOfTerabytesIsRefusedWithTheFigureAndTheRemedy() throws IOException {
    Path design = scratch.design("tower", "--box 8,8,400 --cell-size 4");
    Cli.run("mesh", design, "-o", scratch.file("a.stl"), "--voxel 0.0005")
        .assertFails(1, " TB, and the limit is", "larger voxels");
    assertEquals(List.of("tower.lattice"), Scratch.names(scratch.folder()));
  }

  @Test
  void anOutputNeverReplacesAnInput() throws IOException {
    Path design = scratch.capsule("capsule");
    Cli.run("export", design, "-o", scratch.file("capsule.csv"))
        .assertFails(1, "would replace the input");
    Path part = scratch.file("part.stl");
    Cli.ok("mesh", design, "-o", part, "--voxel 0.2");
    Path filled = scratch.design("filled", "--part", part, "--skin 1");
    Cli.run("mesh", filled, "-o", part).assertFails(1, "would replace the input");
  }
}
