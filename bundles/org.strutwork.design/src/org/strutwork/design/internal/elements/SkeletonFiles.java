package org.strutwork.design.internal.elements;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.strutwork.formats.Formats;
import org.strutwork.formats.SkeletonReader;

/** A skeleton may be more than one file, as with a table of edges and one of nodes. */
public final class SkeletonFiles {
  private SkeletonFiles() {}

  /** The file itself, and then any that go with it. */
  public static List<Path> of(Formats formats, Path file) {
    List<Path> files = new ArrayList<>(List.of(file));
    if (Files.isRegularFile(file)) {
      formats
          .find(SkeletonReader.class, file)
          .ifPresent(reader -> files.addAll(reader.companions(file)));
    }
    return files;
  }
}
