package org.strutwork.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.strutwork.testing.Project;

/** AWT and SWT both want the main thread of macOS, and can hang over it. */
class NoAwtInWorkbenchTest {
  private static final Pattern AWT =
      Pattern.compile("java\\.awt\\.(?!headless)|javax\\.(imageio|swing)|SWT_AWT");

  @Test
  void onlyTheCommandLineUsesAwt() throws IOException {
    Set<String> users = new TreeSet<>();
    for (BundleSource bundle : BundleSource.all()) {
      try (Stream<Path> files = Files.walk(Project.file("bundles").resolve(bundle.name()))) {
        for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
          if (AWT.matcher(Files.readString(file)).find()) {
            users.add(bundle.name());
          }
        }
      }
    }
    assertEquals(Set.of("org.strutwork.cli"), users);
  }

  @Test
  void theLauncherKeepsLibrariesFromStartingItsToolkit() throws IOException {
    Path options =
        Project.file("features/org.strutwork.launcher.feature/root/launcher/common.options");
    assertTrue(Files.readAllLines(options).contains("-Djava.awt.headless=true"));
  }
}
