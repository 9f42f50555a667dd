package org.strutwork.cli.internal.frame;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.formats.Format;

/** Checks of the place that a command writes to. */
public final class Outputs {
  private Outputs() {}

  /** Whether a name ends in one of the known extensions, but not in one of this format's. */
  public static boolean namesOtherFormat(Path output, Format format, List<String> known) {
    return known.contains(extension(output)) && !format.extensions().contains(extension(output));
  }

  /** Refuses a name that contradicts {@code --format}. */
  public static void requireNameFor(Path output, Format format, List<String> known) {
    if (namesOtherFormat(output, format, known)) {
      throw new UsageException(
          "'" + output + "' is not a name for the format " + format.id() + ". Change one of them.");
    }
  }

  /** In lower case and without the dot; empty if there is none. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(Math.min(name.length(), stem(file).length() + 1))
        .toLowerCase(Locale.ROOT);
  }

  /** A file's name without its extension. */
  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** The bytes in a file, or in all files of a folder. */
  public static long size(Path output) {
    try (Stream<Path> files = Files.walk(output.toRealPath())) {
      return files.filter(Files::isRegularFile).mapToLong(file -> file.toFile().length()).sum();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The line that says what a command left: "Wrote a.cli: 20 layers, 3 kB, in 0.4 s."
   *
   * @param effort how long it took, and perhaps on which backend
   */
  public static String summary(Path output, String contents, String effort) {
    return "Wrote "
        + output
        + ": "
        + contents
        + ", "
        + Numbers.bytes(size(output))
        + ", in "
        + effort
        + ".";
  }

  /** A name with a format's extension, if it has one. */
  public static String named(String stem, Format format) {
    return format.isFolder() ? stem : stem + "." + format.extensions().get(0);
  }

  public static void createFolder(Path folder) {
    if (Files.isRegularFile(folder)) {
      throw StrutworkException.in(
          folder, "This is a file, and the output is a folder. Choose another name.");
    }
    try {
      Files.createDirectories(folder.toAbsolutePath().normalize());
    } catch (IOException e) {
      throw IoFailures.writing(folder, e);
    }
  }
}
