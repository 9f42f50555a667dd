package org.strutwork.formats.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.core.internal.io.Limits;

/** Opens the files that users name. */
public final class InputFiles {
  private InputFiles() {}

  /** The size of a file that is there, not empty, and within the limit. */
  public static long checkedSize(Path file) {
    try {
      long size = Files.size(file);
      if (!Files.isRegularFile(file)) {
        throw StrutworkException.in(
            file,
            "This is "
                + (Files.isDirectory(file) ? "a folder" : "a device or a pipe")
                + ", not a file.");
      }
      if (size == 0) {
        throw StrutworkException.in(file, "The file is empty.");
      }
      Limits.FILE_BYTES.check(file, size);
      return size;
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
  }

  public static InputStream open(Path file) {
    checkedSize(file);
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
  }

  /** The file without a byte order mark, and as UTF-8 if it was UTF-16. */
  public static InputStream openText(Path file) {
    return asText(file, open(file));
  }

  /** As {@link #openText}, for a stream from the file. */
  public static InputStream asText(Path file, InputStream in) {
    try {
      return Encodings.normalised(in);
    } catch (IOException e) {
      try (in) {
        throw IoFailures.reading(file, e);
      } catch (IOException closing) {
        throw IoFailures.reading(file, closing);
      }
    }
  }
}
