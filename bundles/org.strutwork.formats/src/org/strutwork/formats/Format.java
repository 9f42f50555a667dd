package org.strutwork.formats;

import java.util.List;

/**
 * A kind of file.
 *
 * @param id what {@code --format} takes, such as "cli-ascii"; unique among services of one type
 * @param name what people call it
 * @param extensions in lower case and without the dot, the usual one first; none for a folder
 * @param options what a slice writer can be told
 */
public record Format(String id, String name, List<String> extensions, List<Option> options) {
  public Format {
    extensions = List.copyOf(extensions);
    options = List.copyOf(options);
  }

  public Format(String id, String name, String... extensions) {
    this(id, name, List.of(extensions), List.of());
  }

  /** Whether the output is a folder of files. */
  public boolean isFolder() {
    return extensions.isEmpty();
  }
}
