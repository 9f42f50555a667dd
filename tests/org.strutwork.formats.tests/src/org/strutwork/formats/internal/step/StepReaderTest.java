package org.strutwork.formats.internal.step;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;
import org.strutwork.formats.PartFile;
import org.strutwork.surfaces.internal.faces.PartFaces;
import org.strutwork.testing.Programs;
import org.strutwork.testing.Shared;

class StepReaderTest {
  private static final Gmsh MISSING = new Gmsh("no-such-gmsh");

  @TempDir Path folder;

  private PartFile read(Path file, Gmsh gmsh) {
    return new StepReader(gmsh, folder.resolve("cache")).readVolumes(file, said -> {});
  }

  /** A block with a hole, and a ball beside it. */
  private Path assembly() throws IOException {
    Programs.require("gmsh");
    Path script =
        Files.writeString(
            folder.resolve("make.geo"),
            """
            SetFactory("OpenCASCADE");
            Box(1) = {0, 0, 0, 30, 20, 10};
            Cylinder(2) = {12, 9, -1, 0, 0, 12, 4};
            BooleanDifference(3) = {Volume{1}; Delete;}{Volume{2}; Delete;};
            Sphere(4) = {50, 0, 0, 6};
            """);
    Path step = folder.resolve("-two parts.step");
    Programs.run(new ProcessBuilder("gmsh", script.toString(), "-0", "-o", step.toString()))
        .assertSuccess();
    return step;
  }

  @Test
  void anAssemblyHasItsVolumeAndFacesAndIsReadOnce() throws IOException {
    Path step = assembly();
    List<String> warnings = new ArrayList<>();
    PartFile part = read(step, Gmsh.installed());
    Shape shape = part.shape(warnings::add);
    assertEquals(1, shape.volume() / (6000 - 160 * Math.PI + 288 * Math.PI), 0.001);
    assertEquals(List.of(), warnings);
    PartFaces faces = PartFaces.of(shape.surface(), part.faces());
    assertEquals(8, faces.faces().size());
    assertEquals(0, faces.holes().get(0).position().distanceTo(new Vec3(12, 9, 5)), 1e-4);
    assertEquals(shape.volume(), read(step, MISSING).shape(warnings::add).volume());
  }

  @Test
  void failuresSayWhatToDo() throws IOException {
    Path step = assembly();
    assertRefused("apt install gmsh", step, MISSING);
    Path cut =
        Files.writeString(folder.resolve("cut.step"), Files.readString(step).substring(0, 3000));
    assertRefused("cut.step: Gmsh could not read it: Line ", cut, Gmsh.installed());
    assertRefused(
        "line 1: This is no STEP file",
        Files.writeString(folder.resolve("script.step"), "Box(1) = {0, 0, 0, 1, 1, 1};"),
        MISSING);
  }

  private void assertRefused(String words, Path file, Gmsh gmsh) {
    String message = assertThrows(StrutworkException.class, () -> read(file, gmsh)).getMessage();
    assertTrue(message.contains(words), message);
  }

  /** The volumes are OpenCASCADE's, of the exact geometry. */
  @ParameterizedTest
  @CsvSource({
    "nist_ctc_01_asme1_ap242.stp, 14644823, 117", "nist_ctc_01_asme1_rd.stp, 14642824, 139",
        "nist_ftc_11_asme1_rb.stp, 5129.39, 6",
    "featuretype.STEP, 190532, 96", "box_sides.STEP, 263542, 417", "rounded-cube.step, 946.3495, 7",
    "cube-mm.step, 1e9, 6", "cube-in.step, 1e9, 6", "cube-m.step, 1e9, 6"
  })
  void publicFilesHaveTheirVolumes(String name, double volume, int faces) {
    Programs.require("gmsh");
    PartFile part = read(Shared.file("data/step/" + name), Gmsh.installed());
    assertEquals(1, part.shape(said -> {}).volume() / volume, 0.001);
    assertEquals(faces, part.faces().size());
  }
}
