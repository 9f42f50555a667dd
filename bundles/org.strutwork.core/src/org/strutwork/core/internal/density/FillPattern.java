package org.strutwork.core.internal.density;

import java.util.Map;
import java.util.Optional;
import org.strutwork.core.internal.gradation.BoundedField;
import org.strutwork.core.internal.network.Fill;
import org.strutwork.core.internal.sizing.Grading;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.lattice.Quantity;

/** A fill with everything that settles its density, apart from the radius. */
public record FillPattern(
    Fill fill, Profile profile, Optional<Grading.Blend> blend, double threshold, double nodeBulge) {
  /** Whether one radius gives the same density everywhere. */
  boolean isEven() {
    return fill.isEven() && blend.isEmpty();
  }

  /** The gradations of a specimen that has one radius and one blend throughout. */
  Grading evenly(double radius, double share) {
    return new Grading(
        Map.of(Quantity.RADIUS, BoundedField.constant(radius)),
        blend.map(graded -> new Grading.Blend(graded.profile(), BoundedField.constant(share))));
  }
}
