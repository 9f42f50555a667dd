package org.strutwork.compatibility;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.strutwork.cli.internal.Cli;
import org.strutwork.design.DesignFiles;
import org.strutwork.model.Design;
import org.strutwork.model.internal.io.LatticeXml;

/** The designs that a release came with still open whole, and make the parts that they made. */
class FrozenDesignsTest {
  private static final double TOLERANCE = 0.001;

  /** Coarser than the designs ask for, to be quick. Both versions sample on the same grid. */
  private static final String STEP = "0.25";

  @TempDir Path scratch;

  static List<Arguments> designs() throws IOException {
    List<Arguments> designs = new ArrayList<>();
    for (Baseline release : Baseline.all()) {
      designsOf(release)
          .forEach(file -> designs.add(Arguments.of(release, file.getFileName().toString())));
    }
    return designs;
  }

  @ParameterizedTest
  @MethodSource("designs")
  void isSavedAgainWholeAndInItsOwnFormat(Baseline release, String name) throws IOException {
    Path file = release.folder().resolve("designs").resolve(name);
    Design design = DesignFiles.load(file);
    design.setName("Other");
    assertEquals(
        Files.readString(file).replaceFirst(" name=\"[^\"]*\"", " name=\"Other\""),
        new String(LatticeXml.toBytes(design), StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @MethodSource("designs")
  void hasTheFiguresThatTheReleaseMeasured(Baseline release, String name) throws Exception {
    List<String[]> rows =
        release.lines("figures.csv", () -> table(release)).stream()
            .map(line -> line.split(","))
            .toList();
    List<String> columns = List.of(rows.get(0));
    String[] row = rows.stream().filter(each -> each[0].equals(name)).findFirst().orElseThrow();
    Map<String, Double> now = measure(release.folder().resolve("designs").resolve(name));
    assertAll(
        name,
        columns.stream()
            .skip(1)
            .map(
                column ->
                    () -> {
                      double then = Double.parseDouble(row[columns.indexOf(column)]);
                      boolean count = column.equals("struts") || column.equals("layers");
                      assertEquals(then, now.get(column), count ? 0 : TOLERANCE * then, column);
                    }));
  }

  private List<String> table(Baseline release) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Path file : designsOf(release)) {
      Map<String, Double> figures = measure(file);
      if (lines.isEmpty()) {
        lines.add("design," + String.join(",", figures.keySet()));
      }
      StringBuilder line = new StringBuilder(file.getFileName().toString());
      figures.values().forEach(value -> line.append(',').append(value.floatValue()));
      lines.add(line.toString());
    }
    return lines;
  }

  private Map<String, Double> measure(Path design) {
    Map<String, Double> figures = new LinkedHashMap<>();
    JsonObject mesh = Cli.ok("info --json --backend java --voxel", STEP, design).json();
    for (String key :
        List.of(
            "struts",
            "volume",
            "surfaceArea",
            "relativeDensity",
            "mass",
            "thinnestRadius",
            "thickestRadius")) {
      figures.put(key, mesh.get(key).getAsDouble());
    }
    for (int axis = 0; axis < 3; axis++) {
      figures.put("size" + "XYZ".charAt(axis), mesh.getAsJsonArray("size").get(axis).getAsDouble());
    }
    Path output = scratch.resolve("slices.cli");
    Cli.ok("slice --backend java --layer", STEP, "--pixel", STEP, design, "-o", output);
    JsonObject slices = Cli.ok("info --json", output).json();
    figures.put("layers", slices.get("layers").getAsDouble());
    figures.put("slicedVolume", slices.get("volume").getAsDouble());
    return figures;
  }

  private static List<Path> designsOf(Baseline release) throws IOException {
    try (Stream<Path> files = Files.list(release.folder().resolve("designs"))) {
      return files.filter(file -> file.toString().endsWith(".lattice")).sorted().toList();
    }
  }
}
