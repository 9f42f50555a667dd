package org.strutwork.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.strutwork.testing.Prerequisites;
import org.strutwork.testing.Programs;
import org.strutwork.testing.Project;

/** The archives of the last build with {@code -Parchives}. Tests skip if there was none. */
final class Release {
  private static final Path TARGET = Project.file("releng/org.strutwork.product/target");

  /** Every build of the archives empties the folder around it. */
  private static final Path SCRATCH = TARGET.resolve("installed");

  private Release() {}

  /** The archive whose name ends so, such as {@code win32.win32.x86_64.zip}. */
  static Path archive(String ending) throws IOException {
    Prerequisites.skipUnless(
        !archives().isEmpty(), "The archives are not built: use -Pchecks,archives");
    return archives().stream()
        .filter(file -> file.toString().endsWith(ending))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No archive ends in " + ending));
  }

  /** The archive that runs on this machine. */
  static Path runnable() throws IOException {
    Prerequisites.skipUnless(
        "Linux".equals(System.getProperty("os.name")), "These tests run on Linux");
    return archive(
        "linux.gtk." + System.getProperty("os.arch").replace("amd64", "x86_64") + ".tar.gz");
  }

  /** Unpacks the runnable archive into a folder, and returns the installation. */
  static Path unpack(Path folder) throws IOException {
    Files.createDirectories(folder);
    assertEquals("", Programs.run("tar", "-xzf", runnable(), "-C", folder).assertSuccess().err());
    return folder.resolve("strutwork");
  }

  /** An installation that tests share, and so must not change. */
  static synchronized Path installed() throws IOException {
    runnable();
    Path installation = SCRATCH.resolve("strutwork");
    return Files.exists(installation) ? installation : unpack(SCRATCH);
  }

  /** A cache folder for the shared installation, so that its class archive is made once. */
  static Path cache() {
    return SCRATCH.resolve("cache");
  }

  private static List<Path> archives() throws IOException {
    if (!Files.isDirectory(TARGET)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(TARGET, 2)) {
      return files
          .filter(file -> file.getFileName().toString().matches("strutwork-.*\\.(zip|tar\\.gz)"))
          .toList();
    }
  }
}
