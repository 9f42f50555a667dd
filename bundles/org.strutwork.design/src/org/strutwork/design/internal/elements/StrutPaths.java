package org.strutwork.design.internal.elements;

import java.util.Objects;
import java.util.Optional;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.member.Curve;

/** The curves of listed struts. */
public final class StrutPaths {
  private StrutPaths() {}

  public static boolean isCurved(org.strutwork.model.Strut strut) {
    return strut.getStartTangent() != null || strut.getEndTangent() != null;
  }

  /** A strut's axis in the design, if it has a tangent. */
  public static Optional<Curve> of(org.strutwork.model.Strut strut) {
    if (!isCurved(strut)) {
      return Optional.empty();
    }
    Transform frame = Placements.frameOf(strut);
    Vec3 chord = Placements.of(strut.getTo()).minus(Placements.of(strut.getFrom()));
    return Optional.of(
        new Curve(
            Placements.inDesign(strut.getFrom()),
            Placements.inDesign(strut.getTo()),
            frame.direction(Objects.requireNonNullElse(strut.getStartTangent(), chord)),
            frame.direction(Objects.requireNonNullElse(strut.getEndTangent(), chord))));
  }
}
