package org.strutwork.cli.internal.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.cli.internal.Cli;
import org.strutwork.cli.internal.Scratch;
import org.strutwork.testing.Programs;

class ReducedMeshCommandTest {
  private final Scratch scratch;

  ReducedMeshCommandTest(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"stl", "3mf", "obj", "ply"})
  void everyFormatHoldsTheSameSolidInFewTriangles(String format) throws IOException {
    Path mesh = scratch.file("a." + format);
    assertEquals("", Cli.ok("mesh", scratch.capsule("a"), "--tolerance 0.005 -o", mesh).err());
    Cli info = Cli.ok("info", mesh, "--json");
    assertTrue(info.err().lines().allMatch(line -> line.contains("only 5 mm long")), info::err);
    double volume = Scratch.number(info.json(), "volume");
    assertTrue(
        volume > Scratch.capsuleVolume(0.495) && volume < Scratch.capsuleVolume(0.5), info::out);
    assertTrue(Scratch.number(info.json(), "triangles") < 1500, info::out);
  }

  @Test
  void theDesignsToleranceIsUsedUnlessTheOptionSaysOtherwise() throws IOException {
    Path design =
        scratch.write(
            "a.lattice",
            "<design format='2'><part solid='true'><box size='4'/></part><slicing"
                + " meshTolerance='0.02'/></design>");
    assertTrue(Cli.ok("mesh", design, "-o", scratch.file("a.stl")).out().contains(" 12 triangles"));
    assertTrue(
        Cli.ok("mesh", design, "--dry-run -o", scratch.file("a.stl"))
            .out()
            .contains(" 12 triangles"));
    Cli.ok("mesh", design, "--tolerance 0 -o", scratch.file("a.stl"));
    assertTrue(Files.size(scratch.file("a.stl")) > 50 * 2 * 6 * 39 * 39);
    Cli.run("mesh", design, "--tolerance -1 -o", scratch.file("b.stl")).assertFails(2, "negative");
    Cli.run("mesh", design, "--tolerance 0.001 -o", scratch.file("b.stl"))
        .assertFails(1, "voxels of at most 0.02 mm");
    Cli.run("validate", design, "--set meshTolerance=0.001")
        .assertFails(0, "voxels of at most 0.02 mm");
    assertFalse(Files.exists(scratch.file("b.stl")));
  }

  @Test
  void admeshFindsNothingToRepairAndPrusaSlicerSlicesIt() {
    Path design = scratch.design("a", "--box 10 --cell octet --cell-size 5 --radius 0.45");
    Path mesh = scratch.file("a.stl");
    Cli.ok("mesh", design, "--tolerance 0.02 -o", mesh);
    String report = Programs.run("admesh", mesh).assertSuccess().out();
    for (String count :
        List.of(
            "Degenerate facets",
            "Edges fixed",
            "Facets removed",
            "Facets added",
            "Facets reversed",
            "Backwards edges",
            "Normals fixed")) {
      assertTrue(report.matches("(?s).*" + count + " *: *0\\n.*"), report);
    }
    Programs.run("prusa-slicer", "--export-gcode", "-o", scratch.file("a.gcode"), mesh)
        .assertSuccess();
    assertTrue(scratch.file("a.gcode").toFile().length() > 10_000);
  }
}
