package org.strutwork.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.strutwork.testing.Programs;

/** The manual's commands work, and its links lead somewhere. */
class ManualTest {
  static List<Page> pagesWithCommands() throws IOException {
    return Page.all().stream().filter(page -> !page.blocks("sh").isEmpty()).toList();
  }

  /** The reader stands in a fresh installation, with it on the PATH. */
  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void commandsRunInTheOrderShown(Page page, @TempDir Path folder) throws IOException {
    Path installation = Release.installed();
    for (String name : List.of("strutwork", "strutwork.jar", "plugins")) {
      Files.createSymbolicLink(folder.resolve(name), installation.resolve(name));
    }
    Programs.run("cp", "-R", installation.resolve("examples"), folder).assertSuccess();
    ProcessBuilder shell = Programs.command("sh", "-exc", String.join("\n", page.blocks("sh")));
    String path =
        String.join(
            File.pathSeparator,
            installation.toString(),
            System.getProperty("java.home") + "/bin",
            System.getenv("PATH"));
    shell.environment().put("PATH", path);
    shell.environment().put("XDG_CACHE_HOME", Release.cache().toString());
    Programs.run(shell.directory(folder.toFile())).assertSuccess();
  }

  @ParameterizedTest
  @MethodSource("org.strutwork.product.Page#all")
  void noCommandEscapesByAnotherLabel(Page page) {
    assertEquals(
        List.of(),
        Stream.of("", "bash", "shell", "console")
            .flatMap(language -> page.blocks(language).stream())
            .filter(block -> block.contains("strutwork "))
            .toList(),
        "Label commands sh, and anything else text");
  }

  @ParameterizedTest
  @MethodSource("org.strutwork.product.Page#all")
  void linksLeadToFiles(Page page) {
    assertEquals(List.of(), page.links().stream().filter(Files::notExists).toList());
  }
}
