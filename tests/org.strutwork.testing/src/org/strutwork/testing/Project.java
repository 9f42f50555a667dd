package org.strutwork.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** The files of this repository. */
public final class Project {
  private Project() {}

  /** The top folder, found from the working directory so that tests also run in an IDE. */
  public static Path root() {
    Path start = Path.of("").toAbsolutePath();
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      if (Files.isDirectory(folder.resolve("target-platform"))) {
        return folder;
      }
    }
    throw new IllegalStateException("Tests must run inside the repository, not in " + start);
  }

  /** A file by its path from the top folder, such as {@code examples/bracket.lattice}. */
  public static Path file(String path) {
    return root().resolve(path);
  }
}
