package org.strutwork.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.testing.Programs;
import org.strutwork.testing.Project;

/** What can be known of each platform's archive without running it. */
class ArchiveContentsTest {
  private static final String WINDOWS = "win32.win32.x86_64.zip";
  private static final Path LICENCES =
      Project.file("features/org.strutwork.launcher.feature/root/licenses");

  @ParameterizedTest
  @CsvSource({
    "linux.gtk.x86_64.tar.gz, strutwork, gtk.linux.x86_64, linux-amd64",
    "linux.gtk.aarch64.tar.gz, strutwork, gtk.linux.aarch64, linux-aarch64",
    "macosx.cocoa.aarch64.tar.gz, strutwork, cocoa.macosx.aarch64, macosx-universal",
    "macosx.cocoa.x86_64.tar.gz, strutwork, cocoa.macosx.x86_64, macosx-universal",
    WINDOWS + ", strutwork.cmd, win32.win32.x86_64, windows-amd64"
  })
  void holdsItsLauncherNativesAndLicences(String archive, String script, String swt, String jogamp)
      throws IOException {
    List<String> files = files(Release.archive(archive));
    for (String wanted :
        List.of(
            script,
            "strutwork.jar",
            "configuration/config.ini",
            "examples/bracket.lattice",
            "docs/installing.md",
            "licenses/README.md",
            "plugins/org.strutwork.ui.application_.*",
            "plugins/org.eclipse.swt." + swt + "_.*",
            "plugins/.*/jogl-all-natives-" + jogamp + ".jar",
            "plugins/.*/jocl-natives-" + jogamp + ".jar")) {
      assertTrue(files.stream().anyMatch(file -> file.matches("strutwork/" + wanted)), wanted);
    }
    List<String> credited =
        matches("`([^`]+)\\*`", Files.readString(LICENCES.resolve("README.md")));
    assertEquals(
        List.of(),
        matches("strutwork/plugins/(?!org.strutwork.)([^/\n]+)", String.join("\n", files)).stream()
            .filter(plugin -> credited.stream().noneMatch(plugin::startsWith))
            .toList(),
        "Libraries that licenses/README.md does not list");
  }

  @Test
  void everyLicenceThatIsLinkedIsThere() throws IOException {
    List<String> links = matches("]\\(([^)]+)\\)", Files.readString(LICENCES.resolve("README.md")));
    assertFalse(links.isEmpty());
    links.forEach(link -> assertTrue(Files.exists(LICENCES.resolve(link)), link));
  }

  @Test
  void theRepositoryHoldsTheFeaturesAndTheLibrariesThatEclipseLacks() throws IOException {
    List<String> files = files(Release.archive("p2.zip"));
    for (String wanted :
        List.of(
            "content.jar",
            "artifacts.jar",
            "features/org.strutwork.workbench.feature_",
            "features/org.strutwork.headless.feature_",
            "plugins/org.strutwork.ui_",
            "plugins/picocli_",
            "plugins/org.eclipse.emf.edit_")) {
      assertTrue(files.stream().anyMatch(file -> file.startsWith(wanted)), wanted);
    }
  }

  private static List<String> files(Path archive) throws IOException {
    if (archive.toString().endsWith(".tar.gz")) {
      return Programs.run("tar", "-tzf", archive).assertSuccess().out().lines().toList();
    }
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  private static List<String> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
