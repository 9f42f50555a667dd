package org.strutwork.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.testing.Prerequisites;
import org.strutwork.testing.Programs;
import org.strutwork.testing.Project;
import org.strutwork.testing.Shared;

/** What we write, as other people's programs and schemas take it. */
class OtherProgramsTest extends FormatTest {
  @Test
  void lib3mfReadsMeshBeamsAndSlices() {
    Path headers = Path.of("/usr/include/lib3mf");
    Prerequisites.require(
        Files.isDirectory(headers.resolve("Model/COM")), "lib3mf 1.8 is not installed");
    Path report = folder.resolve("report");
    Path source = Project.file("tests/org.strutwork.formats.tests/fixtures/lib3mf-report.cpp");
    Programs.run("g++", source, "-I", headers, "-o", report, "-l3MF").assertSuccess();
    Path mesh = folder.resolve("mesh.3mf");
    long triangles = Outputs.mesh(mesh);
    Path beams = export(BeamLattice.of(Outputs.tripod()), "beams.3mf");
    Path clipped = export(Outputs.clippedTripod(), "clipped.3mf");
    Path slices = Outputs.slices("3mf", Map.of(), folder.resolve("slices.3mf"));

    assertEquals(
        List.of(
            "warnings=0",
            "triangles=" + triangles + " manifold",
            "warnings=0",
            "beams=" + Outputs.tripod().strutCount(),
            // This release is older than the standard's attribute "clippingmode".
            "warnings=1",
            "triangles=12 manifold",
            "beams=" + Outputs.tripod().strutCount(),
            "warnings=0",
            "triangles=12 manifold slices=3 polygons=4"),
        Programs.run(report.toString(), mesh, beams, clipped, slices)
            .assertSuccess()
            .out()
            .lines()
            .toList());
  }

  @Test
  void lib3mf2ReadsTheSameGeometryInItsStrictMode() {
    Path library = Project.file(".build/npm/node_modules/@3mfconsortium/lib3mf");
    Programs.require("node");
    Prerequisites.require(Files.isDirectory(library), "lib3mf 2 is not installed");
    Path mesh = folder.resolve("mesh.3mf");
    long triangles = Outputs.mesh(mesh);
    List<String> report =
        Programs.run(
                "node",
                Project.file("tests/org.strutwork.formats.tests/fixtures/lib3mf2-report.cjs"),
                library,
                mesh,
                export(BeamLattice.of(Outputs.tripod()), "beams.3mf"),
                export(Outputs.clippedTripod(), "clipped.3mf"),
                Outputs.slices("3mf", Map.of(), folder.resolve("slices.3mf")))
            .assertSuccess()
            .out()
            .lines()
            .toList();
    String beams = "beams=" + Outputs.tripod().strutCount();
    assertEquals(
        List.of(
            "warnings=0 built=1",
            "triangles=" + triangles + " manifold",
            "warnings=0 built=1",
            beams,
            "warnings=0 built=1",
            "triangles=12 manifold",
            beams + " clipped",
            "warnings=0 built=1",
            "triangles=12 manifold",
            "top=0.05 polygons=[7,5]",
            "top=0.1 polygons=[]",
            "top=0.15 polygons=[7,5]"),
        report.stream().map(line -> line.replaceFirst(" volume=\\S+", "")).toList());
    assertEquals(part(mesh).material().signedVolume(), volumeIn(report.get(1)), 1e-3);
    // A cylinder, a cone, and the integral of (1 - sin / 2) squared, within 0.01 mm of its radius.
    double tripod = Math.PI * (10 + 4 * (1 + 0.25 + 0.0625) / 3 + 8 * (1.125 - 2 / Math.PI));
    assertEquals(tripod, volumeIn(report.get(3)), 2 * Math.PI * 8 * 0.01);
    assertEquals(6 * 6 * 6, volumeIn(report.get(5)), 1e-3);
    assertEquals(30 * 12 * 0.15, volumeIn(report.get(8)), 1e-3);
  }

  private static double volumeIn(String line) {
    return Double.parseDouble(line.replaceFirst(".* volume=(\\S+).*", "$1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"stl", "3mf"})
  void prusaSlicerSlicesAMesh(String extension) throws IOException {
    Path mesh = folder.resolve("strut." + extension);
    long triangles = Outputs.mesh(mesh);
    Path gcode = folder.resolve("strut.gcode");
    String info =
        Programs.run(
                "prusa-slicer",
                "--datadir",
                folder,
                "--info",
                "-g",
                "--center",
                "50,50",
                "-o",
                gcode,
                mesh)
            .assertSuccess()
            .out();
    assertMentions(info, "manifold = yes", "number_of_facets = " + triangles);
    assertTrue(Files.readString(gcode).split(";LAYER_CHANGE").length > 20);
  }

  @Test
  void modelsFollowTheConsortiumsSchemas() throws Exception {
    Path schemas = Shared.file("data/3mf/xsd");
    List<Source> sources = new ArrayList<>();
    for (String name :
        List.of(
            "xml",
            "spec/core_1.4.0",
            "spec/balls_1.2.0",
            "spec/beamlattice_1.2.0",
            "spec/slice_1.0.2")) {
      sources.add(
          new StreamSource(
              new StringReader(mended(Files.readString(schemas.resolve(name + ".xsd")))), name));
    }
    Validator validator =
        SchemaFactory.newDefaultInstance().newSchema(sources.toArray(Source[]::new)).newValidator();
    Outputs.mesh(folder.resolve("mesh.3mf"));
    export(Outputs.clippedTripod(), "beams.3mf");
    export(lattice(save("in.3mf", Packages.of(BeamReadingTest.CLIPPED))), "balls.3mf");
    Outputs.slices("3mf", Map.of(), folder.resolve("slices.3mf"));
    int models = 0;
    for (String name : List.of("mesh", "beams", "balls", "slices")) {
      for (Map.Entry<String, byte[]> part :
          Packages.entries(folder.resolve(name + ".3mf")).entrySet()) {
        if (part.getKey().endsWith(".model")) {
          validator.validate(new StreamSource(new ByteArrayInputStream(part.getValue())));
          models++;
        }
      }
    }
    assertEquals(5, models);
  }

  /** As published, the schemas do not compile, and reject the Consortium's own samples. */
  private static String mended(String schema) {
    return schema
        .replace("maxOccurs=\"2147483647\"", "maxOccurs=\"unbounded\"")
        .replaceAll("schemaLocation=\"[^\"]*\"|(?s)<!DOCTYPE.*?>", "")
        .replaceAll("ref=\"triangle\"( minOccurs=\"1\")?", "ref=\"triangle\" minOccurs=\"0\"")
        .replaceAll("(name=\"p(?:1|2|id)\"[^>]*)use=\"required\"", "$1");
  }
}
