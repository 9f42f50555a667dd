package org.strutwork.formats;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.strutwork.core.skeleton.BeamLattice;

/** Writes struts. What the format cannot hold, such as clipping, is told in a warning. */
public interface SkeletonWriter extends FormatService {
  /**
   * Writes a whole file.
   *
   * @param lattice skeletons with radii, as {@link org.strutwork.core.skeleton.Tapering} makes them
   * @param name the design's name, which may be any text
   */
  void write(BeamLattice lattice, String name, Path target, Consumer<String> warnings);
}
