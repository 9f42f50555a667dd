package org.strutwork.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.strutwork.testing.Programs;
import org.strutwork.testing.Project;

/**
 * Each release adds a zipped workspace to the folder "workspaces", and none is ever changed. Each
 * has the project Designs, with block.lattice open, and has been in every perspective.
 */
class FrozenWorkspaceTest {
  private static final String SCRIPT =
      """
      mkdir -p strutwork/workspace
      (cd strutwork/workspace && "$JAVA_HOME/bin/jar" -xf "$WORKSPACE")
      cp strutwork/workspace/Designs/block.lattice second.lattice
      "$STRUTWORK" &
      trap "kill -9 $!" EXIT
      await_window 'block.lattice - Strutwork'
      "$STRUTWORK" second.lattice
      await_window 'second.lattice - Strutwork'
      """;

  static List<Path> workspaces() throws IOException {
    try (Stream<Path> archives =
        Files.list(Project.file("tests/org.strutwork.product.tests/workspaces"))) {
      return archives.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("workspaces")
  void reopensItsEditorAndTakesAFileFromASecondStart(Path workspace, @TempDir Path folder)
      throws IOException {
    ProcessBuilder command = Programs.command("sh", "-ec", Desktop.running(SCRIPT));
    command
        .environment()
        .putAll(
            Map.of(
                "STRUTWORK", Release.installed().resolve("strutwork").toString(),
                "WORKSPACE", workspace.toString(),
                "JAVA_HOME", System.getProperty("java.home"),
                "XDG_CACHE_HOME", Release.cache().toString(),
                "XDG_DATA_HOME", folder.toString()));
    Programs.run(command.directory(folder.toFile())).assertSuccess();
    Path log = folder.resolve("strutwork/workspace/.metadata/.log");
    assertEquals("", Files.exists(log) ? Files.readString(log) : "");
  }

  /** A view in a perspective that is not showing would be missed only when the user went there. */
  @ParameterizedTest
  @MethodSource("workspaces")
  void everyIdThatItHoldsIsStillDeclared(Path workspace) throws IOException {
    StringBuilder declarations = new StringBuilder();
    try (Stream<Path> files = Files.walk(Project.file("bundles"), 2)) {
      for (Path file : files.filter(each -> each.endsWith("plugin.xml")).toList()) {
        declarations.append(Files.readString(file));
      }
    }
    String saved;
    try (ZipFile zip = new ZipFile(workspace.toFile())) {
      saved =
          new String(
              zip.getInputStream(
                      zip.getEntry(".metadata/.plugins/org.eclipse.e4.workbench/workbench.xmi"))
                  .readAllBytes(),
              StandardCharsets.UTF_8);
    }
    List<String> ids =
        Pattern.compile("<(?:children|sharedElements) [^>]*elementId=\"(org\\.strutwork[^\"]+)\"")
            .matcher(saved)
            .results()
            .map(match -> match.group(1))
            .toList();
    assertTrue(ids.contains("org.strutwork.ui.perspective.slice"));
    assertEquals(
        List.of(),
        ids.stream().filter(id -> declarations.indexOf(" id=\"" + id + "\"") < 0).toList());
  }
}
