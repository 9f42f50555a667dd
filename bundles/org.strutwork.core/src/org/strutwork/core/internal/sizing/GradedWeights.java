package org.strutwork.core.internal.sizing;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.field.Cubic;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.lattice.Quantity;

/**
 * The segments of a weight profile whose parameters vary along the strut. A segment has a single
 * support, so its weights are scaled to give the radius that the varying support would.
 */
final class GradedWeights {
  private static final double TOLERANCE = 0.004;

  /** The most that the support may change within a segment, as a share of itself. */
  private static final double SUPPORT_DRIFT = 0.1;

  private static final int DEEPEST_SPLIT = 4;

  private final Member beam;
  private final Grading grading;
  private final double threshold;

  GradedWeights(Member beam, Grading grading, double threshold) {
    this.beam = beam;
    this.grading = grading;
    this.threshold = threshold;
  }

  List<Stretch> stretches(WholeProfile curve) {
    List<Stretch> stretches = new ArrayList<>();
    for (WholeProfile.Span span : curve.spans) {
      split(span, span.from(), span.to(), 0, stretches);
    }
    return stretches;
  }

  private void split(
      WholeProfile.Span span, double from, double to, int depth, List<Stretch> stretches) {
    double support = supportAt(span, (from + to) / 2);
    double[] w = new double[7];
    double largest = 0;
    for (int i = 0; i < w.length; i++) {
      w[i] = weightAt(span, from + (to - from) * i / 6, support);
      largest = Math.max(largest, Math.abs(w[i]));
    }
    // The cubic through every other reading, checked at those between.
    Cubic weight =
        Cubic.hermite(
            w[0],
            w[6],
            (-11 * w[0] + 18 * w[2] - 9 * w[4] + 2 * w[6]) / 2,
            (11 * w[6] - 18 * w[4] + 9 * w[2] - 2 * w[0]) / 2);
    boolean fits =
        Math.abs(supportAt(span, from) - support) + Math.abs(supportAt(span, to) - support)
            <= SUPPORT_DRIFT * support;
    for (int i = 1; i < w.length; i += 2) {
      fits &= Math.abs(weight.at(i / 6.0) - w[i]) <= TOLERANCE * largest;
    }
    if (fits) {
      stretches.add(new Stretch(from, to, support, weight));
    } else if (depth == DEEPEST_SPLIT || (to - from) * beam.length() < support / 4) {
      // The curvature of a cubic this short would count for more than its value.
      stretches.add(new Stretch(from, to, support, new Cubic(w[0], w[6] - w[0], 0, 0)));
    } else {
      split(span, from, (from + to) / 2, depth + 1, stretches);
      split(span, (from + to) / 2, to, depth + 1, stretches);
    }
  }

  private double supportAt(WholeProfile.Span span, double share) {
    return grading.valueOr(
        Quantity.SUPPORT, beam.pointAt(share), ((Profile.Weights) span.piece()).support());
  }

  private double weightAt(WholeProfile.Span span, double share, double segmentSupport) {
    Profile.Weights piece = (Profile.Weights) span.piece();
    Vec3 point = beam.pointAt(share);
    Grading atStart = span.index() == 0 ? grading : Grading.NONE;
    Grading atEnd = span.index() == beam.profile().pieces().size() - 1 ? grading : Grading.NONE;
    Cubic curve =
        Cubic.weights(
            atStart.valueOr(Quantity.YA, point, piece.ya()),
            atEnd.valueOr(Quantity.YB, point, piece.yb()),
            atStart.valueOr(Quantity.THETA1, point, piece.theta1()),
            atEnd.valueOr(Quantity.THETA2, point, piece.theta2()));
    double weight = curve.at(span.mirrored() ? 1 - span.local(share) : span.local(share));
    double support = supportAt(span, share);
    if (support == segmentSupport) {
      return weight;
    }
    double radius =
        Math.min(
            Silhouette.ofWeight(support, weight, threshold),
            0.9 * Math.min(support, segmentSupport));
    return weight
        * Silhouette.unitField(support, radius)
        / Silhouette.unitField(segmentSupport, radius);
  }
}
