package org.strutwork.core.internal.sizing;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.strutwork.core.lattice.Range;

/**
 * What a fit is to meet.
 *
 * @param radius the wanted radius at a share of the length
 * @param support the wanted support there, if the fit is not to choose it
 * @param mirrored whether the strut beyond each end is taken to be its mirror image, as suits a
 *     shaped profile, or else to carry its curve on, as suits a gradation
 */
record RadiusTarget(
    double length,
    DoubleUnaryOperator radius,
    Optional<DoubleUnaryOperator> support,
    boolean mirrored,
    double threshold,
    double nodeBulge) {
  /**
   * A wanted support is held within these multiples of the radius, beyond which none can be met.
   */
  static final Range SUPPORT_RATIOS = new Range(1.15, 6);

  RadiusTarget asUnion() {
    return new RadiusTarget(length, radius, support, mirrored, threshold, 0);
  }

  double supportOf(WantedRadii part, FitMethod scheme, double thickestOfAll) {
    double thickest = part.thickest();
    if (scheme == FitMethod.SHARED && support.isEmpty()) {
      return scheme.ratio * Math.min(thickestOfAll, 2 * thickest);
    }
    return thickest
        * (support.isEmpty()
            ? scheme.ratio
            : SUPPORT_RATIOS.clamp(
                support.get().applyAsDouble((part.from() + part.to()) / 2) / thickest));
  }
}
