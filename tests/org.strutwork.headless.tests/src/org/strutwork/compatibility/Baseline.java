package org.strutwork.compatibility;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.strutwork.architecture.BundleSource;
import org.strutwork.testing.Project;

/** A folder under "releases": what one release promised. Its files are never edited. */
record Baseline(Path folder) {
  /** The oldest first. */
  static List<Baseline> all() throws IOException {
    try (Stream<Path> folders = Files.list(Project.file("tests/releases"))) {
      return folders
          .filter(Files::isDirectory)
          .map(Baseline::new)
          .sorted(Comparator.comparing(baseline -> Version.parse(baseline.toString())))
          .toList();
    }
  }

  static Baseline latest() throws IOException {
    List<Baseline> all = all();
    return all.get(all.size() - 1);
  }

  /** The version that is being built, such as "0.2.0". */
  static String currentVersion() throws IOException {
    return BundleSource.all().get(0).headers().getValue("Bundle-Version").replace(".qualifier", "");
  }

  /** One of its files. The version that is being released writes those that it lacks. */
  List<String> lines(String name, Callable<List<String>> present) throws Exception {
    Path file = folder.resolve(name);
    if (!Files.exists(file) && toString().equals(currentVersion())) {
      Files.writeString(file, String.join("\n", present.call()) + "\n");
      fail("Wrote " + file + ". Read it, commit it, and run the tests again.");
    }
    return Files.readAllLines(file);
  }

  Promises promises(String name, Callable<Promises> present) throws Exception {
    return Promises.parse(lines(name, () -> present.call().lines()));
  }

  void assertKept(String name, Promises present) throws Exception {
    assertNone(promises(name, () -> present).brokenBy(present));
  }

  void assertNone(List<String> breaks) {
    assertTrue(
        breaks.isEmpty(),
        () ->
            "This breaks users of release "
                + this
                + ". Keep the old beside the new, deprecated if need be:\n"
                + String.join("\n", breaks));
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
