package org.strutwork.analysis.internal.solid;

import java.util.List;
import java.util.Optional;
import org.strutwork.analysis.internal.fractions.SurfacePatches;
import org.strutwork.core.shape.Shape;

/** Where the zones of a load case meet the true surface of a design. */
public interface Surfaces {
  /** A zone's faces, exactly, if it consists of faces that are solid all over. */
  Optional<List<SurfacePatches.Patch>> faces(Shape zone);

  /** All surface of the material within any zone, inner surfaces too, as sampling finds it. */
  List<SurfacePatches.Patch> sampled(Shape zone);
}
