package org.strutwork.render.internal.preview;

import java.util.Optional;
import java.util.function.Function;
import org.strutwork.core.Progress;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.render.internal.Preview;

/** What the lattice's colour shows. */
public enum ColourBy {
  NOTHING,
  RADIUS,
  GRADATION;

  /** Colours a solid's preview, given each source's gradation from 0 to 1. */
  public Preview apply(
      Preview preview,
      Solid solid,
      Function<SegmentSource, Optional<ScalarField>> gradations,
      Progress progress) {
    return switch (this) {
      case NOTHING -> preview;
      case RADIUS -> Colouring.byRadius(preview, solid, progress);
      case GRADATION -> Colouring.byGradation(preview, solid, gradations, progress);
    };
  }
}
