package org.strutwork.formats;

import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads values at points, for a gradation. */
public interface ScalarReader extends FormatService {
  ScalarFile read(Path file, Consumer<String> warnings);
}
