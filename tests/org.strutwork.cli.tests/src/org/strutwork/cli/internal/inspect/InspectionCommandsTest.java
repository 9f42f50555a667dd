package org.strutwork.cli.internal.inspect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.cli.internal.Cli;
import org.strutwork.cli.internal.Scratch;
import org.strutwork.testing.Prerequisites;

class InspectionCommandsTest {
  private final Scratch scratch;

  InspectionCommandsTest(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  @Test
  void infoGivesACapsulesClosedForms() throws IOException {
    Path design = scratch.capsule("capsule");
    JsonObject info = Cli.ok("info", design, "--json --set material.density=8").json();
    double volume = Scratch.capsuleVolume(0.5);
    assertEquals(1, info.get("struts").getAsInt());
    assertEquals(volume, Scratch.number(info, "volume"), 0.01 * volume);
    assertEquals(5 * Math.PI, Scratch.number(info, "surfaceArea"), 0.15);
    assertEquals(volume / 5, Scratch.number(info, "relativeDensity"), 0.01);
    assertEquals(volume * 0.008, Scratch.number(info, "mass"), 0.0003);
    assertEquals(
        6.5, info.getAsJsonObject("bounds").getAsJsonArray("min").get(2).getAsDouble(), 0.01);
    assertTrue(Cli.ok("info", design).out().contains("Thinnest strut      0.5 mm radius"));
  }

  @ParameterizedTest
  @CsvSource({
    "mesh,a.stl,part",
    "mesh,a.obj,part",
    "mesh,a.ply,part",
    "mesh,a.3mf,part",
    "slice,a.cli,slices",
    "slice --ascii,a.cli,slices",
    "slice,a.3mf,slices"
  })
  void infoReadsBackTheVolumeThatWasWritten(String command, String name, String kind)
      throws IOException {
    Cli.ok(command, scratch.capsule("capsule"), "-o", scratch.file(name));
    JsonObject info = Cli.ok("info --json", scratch.file(name)).json();
    assertEquals(kind, info.get("kind").getAsString());
    assertEquals(Scratch.capsuleVolume(0.5), Scratch.number(info, "volume"), 0.037);
  }

  @ParameterizedTest
  @ValueSource(strings = {"b.csv", "b.obj", "b.3mf", "b.ltcx"})
  void anExportedStraightStrutStaysOneBeam(String name) throws IOException {
    Cli.ok("export", scratch.capsule("capsule"), "-o", scratch.file(name));
    JsonObject info = Cli.ok("info --json", scratch.file(name)).json();
    assertEquals(1, info.get("struts").getAsInt());
    assertEquals(4, Scratch.number(info, "length"), 1e-6);
  }

  @Test
  void infoNamesAFieldsArraysAndRefusesWhatItCannotRead() throws IOException {
    Path field = scratch.write("field.csv", "x,y,z,stress\n0,0,0,1\n1,0,0,2\n");
    assertEquals(
        Set.of("stress"), Cli.ok("info --json", field).json().getAsJsonObject("arrays").keySet());
    Cli.run("info", scratch.write("part.iges", "IGES")).assertFails(1, "part.iges", ".stl");
    Cli.run("info", scratch.folder()).assertFails(1, "folder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"java", "opencl"})
  void probeGivesTheClosedFormOneValueALine(String backend) throws IOException {
    Prerequisites.require(
        Cli.ok("devices --json").out().contains('"' + backend + '"'), "No OpenCL device");
    Path table =
        scratch.write(
            "strut.csv", "x1,y1,z1,x2,y2,z2,support,ya,yb,theta1,theta2\n0,0,0,10,0,0,1,1,1,0,0\n");
    Path points = scratch.write("points.csv", "5,0.5,0\n5,0,0\n0,0,0\n5,0,1.5\n");
    String out =
        Cli.ok("probe", scratch.design("strut", "--struts", table), points, "--backend", backend)
            .out();
    double[] expected = {16 / 15.0 * Math.pow(0.75, 2.5), 16 / 15.0, 8 / 15.0, 0};
    assertArrayEquals(expected, out.lines().mapToDouble(Double::parseDouble).toArray(), 1e-6);
  }

  @Test
  void validateFailsOnErrorsAndOnlyWhenStrictOnWarnings() throws IOException {
    Path good = scratch.design("good", "--box 4 --radius 0.4");
    Path bad = scratch.write("bad.lattice", Files.readString(good).replace("0.4", "-0.4"));
    assertEquals(good + " is valid.", Cli.ok("validate", good).out().strip());
    Cli.run("validate", bad, good).assertFails(1, "bad.lattice, line 5", "The fill", "radius");
    assertTrue(Cli.ok("validate", good, "--set pixelSize=1").err().startsWith("warning: "));
    Cli.run("validate", good, "--set pixelSize=1 --strict").assertFails(1, "too thin");

    Cli json = Cli.run("validate --json", bad, scratch.write("cut.lattice", "<design"));
    assertEquals(1, json.exitCode());
    assertFalse(json.json().get("valid").getAsBoolean());
    assertEquals(2, json.json().getAsJsonArray("findings").size());
  }

  @Test
  void aPartGivenForADesignGetsTheCommandThatMakesOne() throws IOException {
    Cli.run("validate", scratch.write("arm.stl", "solid\n"))
        .assertFails(1, "strutwork new arm.lattice --part");
  }
}
