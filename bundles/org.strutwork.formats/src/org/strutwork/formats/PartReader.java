package org.strutwork.formats;

import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads the surface of a part. */
public interface PartReader extends FormatService {
  PartMesh read(Path file, Consumer<String> warnings);
}
