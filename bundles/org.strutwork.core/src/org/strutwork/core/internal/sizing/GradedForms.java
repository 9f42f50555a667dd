package org.strutwork.core.internal.sizing;

import java.util.Optional;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.BoundedField;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.internal.support.Memo;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.lattice.Quantity;

/** The forms of one profile's struts under some gradations. */
final class GradedForms {
  /** Struts this far apart in blend start their fits from different solutions. */
  private static final int BLEND_STEPS = 8;

  private static final int MOST_PARTS = 64;

  private final Grading grading;
  private final PlainForms plain;
  private final double threshold;
  private final double nodeBulge;
  private final WholeProfile curve;
  private final GradedRadii radii;
  private final double[] cuts;
  private final Optional<BoundedField> support;
  private final boolean keepsWeights;
  private final Memo<FitKey, StrutForm> solved = new Memo<>(1 << 11);
  private final Memo<FitKey, StrutForm> starts = new Memo<>(1 << 10);

  GradedForms(
      Profile profile, Grading grading, PlainForms plain, double threshold, double nodeBulge) {
    this.grading = grading;
    this.plain = plain;
    this.threshold = threshold;
    this.nodeBulge = nodeBulge;
    curve = new WholeProfile(profile, threshold);
    radii = new GradedRadii(profile, grading, threshold);
    cuts = radii.cuts();
    support = grading.field(Quantity.SUPPORT);
    keepsWeights = grading.keepsWeightsOf(profile);
  }

  double radiusAt(Member beam, double share) {
    return radii.radiusAt(beam, share);
  }

  /** Where the gradations are the same everywhere, only a strut's length matters. */
  StrutForm even(Member beam) {
    double unit = radii.radiusAt(beam, 0);
    double slenderness = LengthSteps.FINE.nearest(beam.length() / unit);
    return solved.get(
        new FitKey(beam.profile(), slenderness, 0),
        key -> {
          Member model = new Member(Vec3.ZERO, new Vec3(unit * slenderness, 0, 0), beam.profile());
          return keepsWeights ? weighted(model) : evenFit(model);
        });
  }

  private StrutForm evenFit(Member beam) {
    RadiusFit fit = new RadiusFit(target(beam));
    return cuts.length > RadiusFit.FEW_PIECES + 1 ? fit.following(similar(beam)) : fit.search(cuts);
  }

  /** The form, if it can be had more cheaply than it could be looked up. */
  Optional<StrutForm> gentle(Member beam) {
    return keepsWeights || cuts.length > 2 || support.isPresent()
        ? Optional.empty()
        : GentleFit.of(target(beam));
  }

  StrutForm fitted(Member beam) {
    if (keepsWeights) {
      return weighted(beam);
    }
    RadiusFit fit = new RadiusFit(target(beam));
    double parts = beam.length() / radii.radiusAt(beam, 0.5) / WantedRadii.LONGEST;
    if (cuts.length == 2) {
      return fit.searchBetweenNodes(divided(cuts, parts));
    }
    return parts > cuts.length - 1
        ? fit.search(divided(cuts, parts))
        : fit.following(similar(beam));
  }

  /** The cuts with more between them, so that the whole has at least some number of parts. */
  private static double[] divided(double[] cuts, double parts) {
    DoubleList finer = new DoubleList();
    for (int i = 1; i < cuts.length; i++) {
      double span = cuts[i] - cuts[i - 1];
      double count = Math.ceil(span * Math.min(MOST_PARTS, parts));
      for (int part = 0; part < count; part++) {
        finer.add(cuts[i - 1] + span * part / count);
      }
    }
    finer.add(1);
    return finer.toArray();
  }

  private StrutForm weighted(Member beam) {
    return plain.weighted(
        new GradedWeights(beam, grading, threshold).stretches(curve), beam.length());
  }

  private RadiusTarget target(Member beam) {
    return new RadiusTarget(
        beam.length(),
        share -> radii.radiusAt(beam, share),
        support.map(field -> share -> field.at(beam.pointAt(share))),
        cuts.length > 2,
        threshold,
        nodeBulge);
  }

  /** The solution for an ungraded strut about as slender, and as far blended, as this one. */
  private StrutForm similar(Member beam) {
    Vec3 middle = beam.pointAt(0.5);
    double blend = Math.rint(radii.blendAt(middle) * BLEND_STEPS) / BLEND_STEPS;
    double unit = radii.shapeAt(0, blend);
    double slenderness = LengthSteps.COARSE.nearest(beam.length() / (unit * radii.scaleAt(middle)));
    return starts.get(
        new FitKey(beam.profile(), slenderness, blend),
        key ->
            new RadiusFit(
                    new RadiusTarget(
                        unit * slenderness,
                        share -> radii.shapeAt(share, blend),
                        Optional.empty(),
                        cuts.length > 2,
                        threshold,
                        nodeBulge))
                .search(cuts));
  }
}
