package org.strutwork.formats;

import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads the surface of a part. */
public interface PartReader extends FormatService {
  PartMesh read(Path file, Consumer<String> warnings);

  /**
   * Also tells which negative volume cuts what. Only a format that can say so overrides this.
   *
   * @since 0.2
   */
  default PartFile readVolumes(Path file, Consumer<String> warnings) {
    return PartFile.of(read(file, warnings));
  }
}
