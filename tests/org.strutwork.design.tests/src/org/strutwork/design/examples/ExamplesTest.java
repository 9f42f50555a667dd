package org.strutwork.design.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.strutwork.core.Progress;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.Finding;
import org.strutwork.formats.Formats;
import org.strutwork.model.Design;
import org.strutwork.model.internal.io.LatticeXml;
import org.strutwork.testing.Project;

class ExamplesTest {
  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Project.file("examples"))) {
      return files.filter(file -> file.toString().endsWith(".lattice")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void isDescribedAndHasNoFinding(Path file) throws IOException {
    Design design = DesignFiles.load(file);
    assertEquals(
        List.of(),
        new DesignCompiler(Formats.onClassPath())
            .validate(design, file, Progress.NONE).stream().map(Finding::message).toList());
    assertTrue(design.getDescription().endsWith("."));
    assertTrue(
        Files.readString(file.resolveSibling("README.md"))
            .contains("`" + file.getFileName() + "`"));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anEditChangesOneLineOfItsFile(Path file) throws IOException {
    Design design = DesignFiles.load(file);
    design.setName("Other");
    assertEquals(
        Files.readString(file).replaceFirst(" name=\"[^\"]*\"", " name=\"Other\""),
        new String(LatticeXml.toBytes(design), StandardCharsets.UTF_8));
  }

  @Test
  void thePartsAreThoseThatTheGeneratorMakes() throws IOException {
    Path fresh = Project.file("tests/target/example-parts");
    List<String> stale = new ArrayList<>();
    for (var part : ExampleParts.all().entrySet()) {
      Path committed = Project.file("examples/parts").resolve(part.getKey());
      byte[] stl = part.getValue().toStl();
      if (!Files.exists(committed) || !Arrays.equals(stl, Files.readAllBytes(committed))) {
        Files.write(Files.createDirectories(fresh).resolve(part.getKey()), stl);
        stale.add(part.getKey());
      }
    }
    assertEquals(List.of(), stale, "Copy the new parts from " + fresh);
  }
}
