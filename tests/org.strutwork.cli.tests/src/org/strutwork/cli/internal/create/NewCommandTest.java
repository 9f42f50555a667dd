package org.strutwork.cli.internal.create;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.cli.internal.Cli;
import org.strutwork.cli.internal.Scratch;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.DesignFiles;
import org.strutwork.model.Design;
import org.strutwork.model.GradedValue;

class NewCommandTest {
  private static final String TETRAHEDRON =
      "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 1 4 3\n";

  private final Scratch scratch;

  NewCommandTest(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  @Test
  void aBoxStartsAtTheOriginAndTakesACellSizeForEachAxis() {
    JsonObject info =
        info(scratch.design("box", "--box 4,6,3 --cell bcc --cell-size 2,3,3 --radius 0.3"));
    assertEquals(2 * 2 * 8, info.get("struts").getAsInt());
    for (int axis = 0; axis < 3; axis++) {
      assertEquals(
          0, info.getAsJsonObject("bounds").getAsJsonArray("min").get(axis).getAsDouble(), 0.01);
      assertEquals(
          new Vec3(4, 6, 3).get(axis), info.getAsJsonArray("size").get(axis).getAsDouble(), 0.01);
    }
  }

  @Test
  void aDensityIsMet() {
    JsonObject info =
        info(
            scratch.design("box", "--box 6 --cell octet --cell-size 3 --density 0.3"),
            "--voxel 0.05");
    assertEquals(0.3, Scratch.number(info, "relativeDensity"), 0.006);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--profile 0.5,0.25,0.5", "--grade x:0.25:0.5"})
  void profilesAndGradesSpanTheirRadii(String option) {
    JsonObject info = info(scratch.design("box", "--box 8,4,4 --cell-size 4", option));
    assertEquals(0.25, Scratch.number(info, "thinnestRadius"), 0.01);
    assertEquals(0.5, Scratch.number(info, "thickestRadius"), 0.01);
  }

  @Test
  void aFieldGradesTheRadius() throws IOException {
    StringBuilder table = new StringBuilder("x,y,z,strain,stress\n");
    for (int i = 0; i < 125; i++) {
      table.append(i % 5 + "," + i / 5 % 5 + "," + i / 25 + ",1," + 50 * (i / 25) + "\n");
    }
    Path field = scratch.write("stress.csv", table.toString());
    JsonObject info =
        info(
            scratch.design(
                "box",
                "--box 4 --cell-size 4 --grade field:0.3:0.6 --array stress --field",
                field));
    assertEquals(0.3, Scratch.number(info, "thinnestRadius"), 0.03);
    assertEquals(0.6, Scratch.number(info, "thickestRadius"), 0.03);
  }

  @Test
  void aVoronoiFillKeepsTheOtherOptions() throws IOException {
    Path design = scratch.design("foam", "--box 6 --cell voronoi --cell-size 3 --radius 0.35");
    assertTrue(Files.readString(design).contains("<voronoi "));
    assertEquals(0.35, Scratch.number(info(design), "thickestRadius"), 1e-6);
  }

  @Test
  void aPartIsScaledByItsUnitAndFoundAfterAMove() throws IOException {
    Path part = scratch.write("first/meshes/Pièce one.OBJ", TETRAHEDRON);
    Files.createDirectory(scratch.file("first/designs"));
    scratch.design("first/designs/part", "--part", part, "--unit cm --cell-size 4 --skin 5");
    Files.move(scratch.file("first"), scratch.file("second"));
    JsonObject info = info(scratch.file("second/designs/part.lattice"));
    assertEquals(1000 / 6.0, Scratch.number(info, "volume"), 1.6);
  }

  @Test
  void aReplacedDesignIsKeptAndAFailureReplacesNothing() throws IOException {
    String first = Files.readString(scratch.design("box", "--box 4"));
    String second = Files.readString(scratch.design("box", "--box 5"));
    Cli.run("new", scratch.file("box.lattice"), "--box 6 --skin -1").assertFails(1, "skin");
    Cli.run("new", scratch.file("box.lattice"), "--part absent.stl").assertFails(1, "absent.stl");
    assertEquals(first, Files.readString(scratch.file("box.lattice.bak")));
    assertEquals(second, Files.readString(scratch.file("box.lattice")));
  }

  @Test
  void gradedDensitiesAreNotTakenForThinStruts() {
    Design design =
        DesignFiles.load(
            scratch.design("box", "--box 5 --cell-size 5 --grade z:0.1:0.3 --grade-density"));
    assertEquals(
        GradedValue.DENSITY,
        design.getParts().get(0).getLattices().get(0).getGradations().get(0).getTarget());
    assertEquals(0.1, design.getSlicing().getPixelSize());
  }

  private static JsonObject info(Path design, String... options) {
    return Cli.ok("info --json", design, String.join(" ", options)).json();
  }
}
