package org.strutwork.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.strutwork.testing.Project;

/** A folder that the build has not been told of would be left out without a word. */
class BuildCoverageTest {
  @Test
  void everyTestFolderIsAModuleOrASourceOfTheHeadlessTests() throws IOException {
    String modules =
        Files.readString(Project.file("tests/pom.xml"))
            + Files.readString(Project.file("pom.xml")).replace("<module>tests/", "<module>");
    String sources =
        Files.readString(Project.file("tests/org.strutwork.headless.tests/build.properties"));
    assertEquals(
        List.of(),
        foldersWith("src", "tests").stream()
            .map(folder -> folder.getFileName().toString())
            .filter(name -> !modules.contains("<module>" + name + "</module>"))
            .filter(name -> !sources.contains("../" + name + "/src/"))
            .toList());
  }

  @Test
  void everyBundleIsInAFeature() throws IOException {
    StringBuilder features = new StringBuilder();
    for (Path folder : foldersWith("feature.xml", "features")) {
      features.append(Files.readString(folder.resolve("feature.xml")));
    }
    for (BundleSource bundle : BundleSource.all()) {
      assertTrue(features.toString().contains("id=\"" + bundle.name() + "\""), bundle.name());
    }
  }

  private static List<Path> foldersWith(String child, String parent) throws IOException {
    try (Stream<Path> folders = Files.list(Project.file(parent))) {
      return folders.filter(folder -> Files.exists(folder.resolve(child))).toList();
    }
  }
}
