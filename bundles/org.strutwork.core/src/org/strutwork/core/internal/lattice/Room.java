package org.strutwork.core.internal.lattice;

import java.util.Optional;
import org.strutwork.core.shape.Shape;

/**
 * Where in its part a fill is, if not in all of it. Each of these shapes lies within the part.
 *
 * @param trims what the struts are trimmed to, instead of the part
 * @param cut where their material ends, as it does at the part's surface
 * @param counted what their density refers to
 */
public record Room(Optional<Shape> trims, Optional<Shape> cut, Optional<Shape> counted) {
  public static final Room WHOLE_PART =
      new Room(Optional.empty(), Optional.empty(), Optional.empty());
}
