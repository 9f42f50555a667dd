package org.strutwork.cli.internal.inspect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.cli.internal.Scratch.number;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.cli.internal.Cli;
import org.strutwork.cli.internal.Scratch;
import org.strutwork.testing.Project;

/** What {@code info} says of a flawed file is what {@code new} and {@code slice} make of it. */
class FlawedPartsTest {
  private final Scratch scratch;
  private int designs;

  FlawedPartsTest(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "self-intersecting.stl, 2262, 23.05, 8, runs through",
    "negative-volume.3mf, 500, 10, 5, ''",
    "negative-volume-and-neighbour.3mf, 1900, 25, 10, ''",
    "unprintable-item.3mf, 1000, 10, 10, not printable",
    "cura-support-blocker.3mf, 1000, 10, 10, support volumes",
    "bent-fin.stl, 1000, 10, 10, loose sheet",
    "pot-and-lid.stl, 984.32, 10, 10, 2 open shells",
    "inner-wall.stl, 1000, 10, 10, inner walls",
    "count-too-low.stl, 2000, 22, 10, but it holds 24",
    "triangle-strips.ply, 1000, 10, 10, ''"
  })
  void aPartHasOneInside(String name, double volume, double width, double height, String warning) {
    Cli info = Cli.ok("info", part(name), "--json");
    assertEquals(volume, number(info.json(), "volume"), 5e-4 * volume);
    assertEquals(width, size(info.json(), 0), 1e-3);
    assertEquals(height, size(info.json(), 2), 1e-3);
    assertTrue(warning.isEmpty() ? info.err().isEmpty() : info.err().contains(warning), info.err());
    assertEquals(volume, sliced("--part", part(name), "--skin 20 --layer 0.2"), 3e-3 * volume);
  }

  @ParameterizedTest
  @CsvSource({"self-intersecting.stl, 2262", "negative-volume.3mf, 500"})
  void aDensityIsAShareOfThatInside(String name, double volume) {
    double sliced = sliced("--part", part(name), "--cell-size 2.5 --density 0.2 --layer 0.1");
    assertEquals(0.2, sliced / volume, 0.003);
    Cli info = Cli.ok("info", scratch.file("design1.lattice"), "--json");
    assertEquals(0.2, number(info.json(), "relativeDensity"), 0.003);
  }

  @ParameterizedTest
  @CsvSource({"inner-wall.stl, '10,10,10'", "negative-volume.3mf, '10,10,5'"})
  void aSkinFollowsOnlyItsBoundary(String name, String box) {
    String options = "--cell-size 5 --radius 0.4 --skin 1 --layer 0.2";
    assertEquals(sliced("--box", box, options), sliced("--part", part(name), options), 0.5);
  }

  @Test
  void infoCoversBeamsAndTriangles() {
    JsonObject facts = Cli.ok("info", part("beams-and-triangles.3mf"), "--json").json();
    assertEquals(40, size(facts, 0));
    assertEquals(45, size(facts, 2));
    assertEquals(1, number(facts, "struts"));
    assertEquals(64000, number(facts, "meshVolume"), 1e-6);
  }

  @Test
  void aClippingMeshMayComeAfterItsLattice() {
    Path file = part("clipping-mesh-comes-late.3mf");
    assertTrue(Cli.ok("info", file).err().contains("after its lattice"));
    assertEquals(10 * Math.PI, sliced("--struts", file, "--layer 0.05 --pixel 0.05"), 0.2);
  }

  private double sliced(String source, Object input, String options) {
    Path design = scratch.design("design" + ++designs, source, input, options);
    Path slices = scratch.file("slices.cli");
    Cli.ok("slice", design, "-o", slices, "--backend java");
    return number(Cli.ok("info", slices, "--json").json(), "volume");
  }

  private static double size(JsonObject facts, int axis) {
    return facts.getAsJsonArray("size").get(axis).getAsDouble();
  }

  private static Path part(String name) {
    return Project.file("tests/org.strutwork.cli.tests/fixtures/parts/" + name);
  }
}
