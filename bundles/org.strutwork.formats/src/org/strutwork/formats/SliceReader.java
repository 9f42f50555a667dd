package org.strutwork.formats;

import java.nio.file.Path;
import java.util.function.Consumer;

/** Opens slices for inspection. */
public interface SliceReader extends FormatService {
  /** Checks the whole file, and notes where its layers are. */
  SliceFile open(Path file, Consumer<String> warnings);
}
