package org.strutwork.core.internal.sizing;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.BoundedField;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.lattice.Quantity;
import org.strutwork.core.lattice.Range;

/** The radius curve of a profile that gradations scale, or blend with a second one. */
public final class GradedRadii {
  private final WholeProfile own;
  private final WholeProfile other;
  private final Optional<BoundedField> scale;
  private final Optional<Grading.Blend> blending;
  private final double ownUnit;
  private final double otherUnit;

  public GradedRadii(Profile profile, Grading grading, double threshold) {
    scale = grading.field(Quantity.RADIUS);
    blending = grading.blend();
    own = new WholeProfile(profile, threshold);
    other = blending.isEmpty() ? own : new WholeProfile(blending.get().profile(), threshold);
    ownUnit = scale.isPresent() ? own.nominal() : 1;
    otherUnit = scale.isPresent() ? other.nominal() : 1;
  }

  double scaleAt(Vec3 point) {
    return scale.isEmpty() ? 1 : scale.get().at(point);
  }

  double blendAt(Vec3 point) {
    return blending.isEmpty() ? 0 : blending.get().share().at(point);
  }

  /** The radius at a share of the length, before it is scaled. */
  double shapeAt(double share, double blend) {
    double radius = own.radiusAt(share) / ownUnit;
    return blend == 0 ? radius : radius + blend * (other.radiusAt(share) / otherUnit - radius);
  }

  double radiusAt(Member beam, double share) {
    Vec3 point = beam.pointAt(share);
    return scaleAt(point) * shapeAt(share, blendAt(point));
  }

  /** Bounds on the radius anywhere. */
  public Range radii() {
    Range scales = scale.map(BoundedField::range).orElse(new Range(1, 1));
    Range first = own.radii();
    Range second = other.radii();
    return new Range(
        scales.low() * Math.min(first.low() / ownUnit, second.low() / otherUnit),
        scales.high() * Math.max(first.high() / ownUnit, second.high() / otherUnit));
  }

  /** Where a piece of either profile starts or ends. */
  double[] cuts() {
    if (other == own) {
      return own.cuts();
    }
    double[] all =
        DoubleStream.concat(Arrays.stream(own.cuts()), Arrays.stream(other.cuts()))
            .sorted()
            .toArray();
    return IntStream.range(0, all.length)
        .filter(i -> i == all.length - 1 || all[i + 1] - all[i] > 1e-9)
        .mapToDouble(i -> all[i])
        .toArray();
  }
}
