package org.strutwork.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** Reference data that is kept beside the repository, in {@code ../shared}. */
public final class Shared {
  private Shared() {}

  /** A file or folder by its path in the shared folder. Skips the test if it is absent. */
  public static Path file(String path) {
    Path file = Project.root().resolveSibling("shared").resolve(path);
    Prerequisites.skipUnless(Files.exists(file), "../shared/" + path + " is absent");
    return file;
  }
}
