package org.strutwork.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.testing.Programs;
import org.strutwork.testing.Project;

/** The library's examples, compiled against the archive's jars and run without OSGi. */
class LibraryTest {
  @Test
  void theCoreAndSlicerAloneGiveTheVolumeOfCrossingCylinders() throws IOException {
    String classPath;
    try (Stream<Path> plugins = Files.list(Release.installed().resolve("plugins"))) {
      classPath =
          plugins
              .map(Path::toString)
              .filter(jar -> jar.matches(".*/org\\.strutwork\\.(core|slicer)_[^/]*"))
              .collect(Collectors.joining(File.pathSeparator));
    }
    String[] words = java("-cp", classPath, example("FillBlock")).split(" ");

    // Each of the eight cells holds as much as three cylinders that cross at right angles.
    double radius = 0.8;
    double cell = 3 * Math.PI * radius * radius * 5 - 8 * Math.sqrt(2) * Math.pow(radius, 3);
    assertEquals("250", words[0]);
    assertEquals(8 * cell, Double.parseDouble(words[2]), 0.005 * 8 * cell);
  }

  @Test
  void aDesignIsSlicedAsByTheCommandLine(@TempDir Path folder) throws IOException {
    Path jar = Release.installed().resolve("strutwork.jar");
    Path design = Project.file("examples/single-strut.lattice");
    Path library = folder.resolve("library.cli");
    Path command = folder.resolve("command.cli");
    java("-cp", jar, example("SliceDesign"), design, library);
    java("-jar", jar, "slice", design, "-o", command, "--backend", "java");
    assertEquals(-1, Files.mismatch(library, command));
  }

  private static Path example(String name) {
    return Project.file("examples/library/" + name + ".java");
  }

  private static String java(Object... arguments) {
    String java = System.getProperty("java.home") + "/bin/java";
    return Programs.run(java, arguments).assertSuccess().out();
  }
}
