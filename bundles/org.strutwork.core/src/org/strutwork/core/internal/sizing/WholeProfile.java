package org.strutwork.core.internal.sizing;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.field.Cubic;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.lattice.Range;

/**
 * A profile laid out along a whole strut, with the mirrored half of a symmetric one written out.
 */
public final class WholeProfile {
  /**
   * Where a weight curve is to be scaled or blended, its radius is at least this share of its
   * support.
   */
  private static final double LEAST_RADIUS = 0.05;

  /** One piece between two shares of the length; {@code curve} runs in the strut's direction. */
  record Span(
      double from, double to, int index, Profile.Piece piece, boolean mirrored, Cubic curve) {
    double local(double share) {
      return (share - from) / (to - from);
    }
  }

  final List<Span> spans = new ArrayList<>();
  private final double threshold;

  public WholeProfile(Profile profile, double threshold) {
    this.threshold = threshold;
    List<Profile.Piece> pieces = profile.pieces();
    int count = pieces.size() * (profile.symmetric() ? 2 : 1);
    double total = 0;
    for (Profile.Piece piece : pieces) {
      total += piece.share() * count / pieces.size();
    }
    double from = 0;
    for (int i = 0; i < count; i++) {
      boolean mirrored = i >= pieces.size();
      int index = mirrored ? count - 1 - i : i;
      Profile.Piece piece = pieces.get(index);
      double to = i == count - 1 ? 1 : from + piece.share() / total;
      spans.add(
          new Span(
              from,
              to,
              index,
              piece,
              mirrored,
              mirrored ? piece.curve().between(1, 0) : piece.curve()));
      from = to;
    }
  }

  Span spanAt(double share) {
    int index = 0;
    while (spans.get(index).to < share && index + 1 < spans.size()) {
      index++;
    }
    return spans.get(index);
  }

  /** The radius at a share of the length. That of a weight curve is taken as on a long strut. */
  double radiusAt(double share) {
    Span span = spanAt(share);
    return radius(span, span.curve.at(span.local(share)));
  }

  private double radius(Span span, double value) {
    return span.piece instanceof Profile.Weights weights
        ? Math.max(
            LEAST_RADIUS * weights.support(),
            Silhouette.ofWeight(weights.support(), value, threshold))
        : value;
  }

  /** The thinnest and the thickest radius. */
  public Range radii() {
    Range radii = new Range(Double.POSITIVE_INFINITY, 0);
    for (Span span : spans) {
      radii =
          radii.union(
              new Range(radius(span, span.curve.minimum()), radius(span, span.curve.maximum())));
    }
    return radii;
  }

  /** The radius that a graded radius stands for. */
  public double nominal() {
    return spans.get(0).piece instanceof Profile.Radii first ? first.start() : radii().high();
  }

  /** The shares at which pieces start and end, from 0 to 1. */
  double[] cuts() {
    double[] cuts = new double[spans.size() + 1];
    for (int i = 0; i < spans.size(); i++) {
      cuts[i + 1] = spans.get(i).to;
    }
    return cuts;
  }

  /**
   * The largest jump from one radius curve to the next, as a share of the thinner. A sum smooths
   * it.
   */
  double largestStep() {
    double largest = 0;
    for (int i = 1; i < spans.size(); i++) {
      if (spans.get(i - 1).piece instanceof Profile.Radii
          && spans.get(i).piece instanceof Profile.Radii) {
        double before = spans.get(i - 1).curve.at(1);
        double after = spans.get(i).curve.at(0);
        largest = Math.max(largest, Math.abs(after - before) / Math.min(before, after));
      }
    }
    return largest;
  }

  static boolean hasOnlyWeights(Profile profile) {
    for (Profile.Piece piece : profile.pieces()) {
      if (piece instanceof Profile.Radii) {
        return false;
      }
    }
    return true;
  }
}
