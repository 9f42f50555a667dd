package org.strutwork.core.internal.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.field.Cubic;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.internal.support.Memo;
import org.strutwork.core.lattice.Profile;

/** The forms of struts that no gradation changes. */
final class PlainForms {
  private final double threshold;
  private final double nodeBulge;
  private final Memo<FitKey, StrutForm> solved = new Memo<>(1 << 13);
  private final Memo<FitKey, StrutForm> starts = new Memo<>(1 << 10);

  // Struts come in runs of one profile. Threads may overwrite each other's, which loses only time.
  private volatile @Nullable Simple latest;
  private volatile @Nullable Curved latestCurve;

  private record Simple(Profile profile, StrutForm form) {}

  private record Curved(Profile.Weights weights, List<Stretch> stretches) {}

  PlainForms(double threshold, double nodeBulge) {
    this.threshold = threshold;
    this.nodeBulge = nodeBulge;
  }

  StrutForm formOf(Member beam) {
    Profile profile = beam.profile();
    Simple known = latest;
    if (known != null && known.profile == profile) {
      return known.form;
    }
    Profile.Piece first = profile.pieces().get(0);
    if (profile.pieces().size() == 1 && !profile.symmetric()) {
      if (first instanceof Profile.Weights weights) {
        return weighted(stretchesOf(weights), beam.length());
      }
      if (first instanceof Profile.Radii radii
          && radii.start() == radii.end()
          && radii.startSlope() == 0
          && radii.endSlope() == 0) {
        StrutForm form = round(radii.start());
        latest = new Simple(profile, form);
        return form;
      }
    }
    if (WholeProfile.hasOnlyWeights(profile)) {
      return fitted(profile, beam.length());
    }
    double unit =
        first instanceof Profile.Radii radii ? radii.start() : ((Profile.Weights) first).support();
    double slenderness = LengthSteps.FINE.nearest(beam.length() / unit);
    return solved.get(
        new FitKey(profile, slenderness, 0), key -> fitted(profile, unit * slenderness));
  }

  private List<Stretch> stretchesOf(Profile.Weights weights) {
    Curved known = latestCurve;
    if (known == null || known.weights != weights) {
      known = new Curved(weights, List.of(new Stretch(0, 1, weights.support(), weights.curve())));
      latestCurve = known;
    }
    return known.stretches;
  }

  private StrutForm round(double radius) {
    double support = FitMethod.WIDE.ratio * radius;
    Cubic weight = Cubic.constant(threshold / Silhouette.unitField(support, radius));
    return new StrutForm(List.of(new Stretch(0, 1, support, weight)), share -> radius);
  }

  /** A form whose radius is whatever its weights give. */
  StrutForm weighted(List<Stretch> stretches, double length) {
    return new StrutForm(
        stretches, share -> Silhouette.within(stretches, length, share, threshold, nodeBulge));
  }

  private RadiusFit fitOf(WholeProfile curve, double length) {
    return new RadiusFit(
        new RadiusTarget(
            length,
            curve::radiusAt,
            Optional.empty(),
            curve.spans.size() > 1,
            threshold,
            nodeBulge));
  }

  /** The solution for a strut of radius curves that is about as long. */
  private StrutForm similar(Profile profile, WholeProfile curve, double length) {
    double slenderness = LengthSteps.COARSE.nearest(length / curve.nominal());
    return starts.get(
        new FitKey(profile, slenderness, 0),
        key -> fitOf(curve, slenderness * curve.nominal()).search(curve.cuts()));
  }

  /** Takes weight curves as they are, and fits each run of radius curves. */
  private StrutForm fitted(Profile profile, double length) {
    WholeProfile curve = new WholeProfile(profile, threshold);
    RadiusFit fit = fitOf(curve, length);
    List<Stretch> stretches = new ArrayList<>();
    double miss = nodeBulge * curve.largestStep() / 2;
    for (int first = 0, end; first < curve.spans.size(); first = end) {
      WholeProfile.Span span = curve.spans.get(first);
      end = first + 1;
      if (span.piece() instanceof Profile.Weights weights) {
        stretches.add(new Stretch(span.from(), span.to(), weights.support(), span.curve()));
        continue;
      }
      while (end < curve.spans.size() && curve.spans.get(end).piece() instanceof Profile.Radii) {
        end++;
      }
      StrutForm run =
          end - first == curve.spans.size() && end > RadiusFit.FEW_PIECES
              ? fit.following(similar(profile, curve, length))
              : fit.search(Arrays.copyOfRange(curve.cuts(), first, end + 1));
      stretches.addAll(run.stretches());
      miss = Math.max(miss, run.miss());
    }
    DoubleUnaryOperator silhouette = weighted(stretches, length).radius();
    return new StrutForm(
        stretches,
        share ->
            curve.spanAt(share).piece() instanceof Profile.Radii
                ? curve.radiusAt(share)
                : silhouette.applyAsDouble(share),
        miss,
        FitMethod.WIDE);
  }
}
