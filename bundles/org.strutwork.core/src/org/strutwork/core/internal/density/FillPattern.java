package org.strutwork.core.internal.density;

import java.util.Map;
import java.util.Optional;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.BoundedField;
import org.strutwork.core.internal.network.FillNetwork;
import org.strutwork.core.internal.sizing.Grading;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.lattice.Quantity;

/** A fill with everything that settles its density, apart from the radius. */
public record FillPattern(
    FillNetwork fill,
    Profile profile,
    Optional<Grading.Blend> blend,
    double threshold,
    double nodeBulge) {
  /** Whether one radius gives the same density everywhere. */
  boolean isEven() {
    return fill.isEven() && blend.isEmpty();
  }

  /** The mean size of the cells in a box. */
  Vec3 usualCell(Box bounds) {
    Vec3 sum = Vec3.ZERO;
    for (int corner = 0; corner < 8; corner++) {
      sum = sum.plus(fill.cellSizeAt(bounds.centre().towards(bounds.corner(corner), 0.5)));
    }
    return sum.times(1.0 / 8);
  }

  /** The gradations of a specimen that has one radius and one blend throughout. */
  Grading evenly(double radius, double share) {
    return new Grading(
        Map.of(Quantity.RADIUS, BoundedField.constant(radius)),
        blend.map(graded -> new Grading.Blend(graded.profile(), BoundedField.constant(share))));
  }
}
