package org.strutwork.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.strutwork.core.skeleton.BeamLattice;

/** Reads struts. Lengths are millimetres where the format has a unit, and otherwise as written. */
public interface SkeletonReader extends FormatService {
  BeamLattice read(Path file, Consumer<String> warnings);

  /** Other files that reading this one would open, such as the node table of an edge table. */
  default List<Path> companions(Path file) {
    return List.of();
  }
}
