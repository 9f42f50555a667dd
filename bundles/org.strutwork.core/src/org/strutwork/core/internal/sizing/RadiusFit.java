package org.strutwork.core.internal.sizing;

import java.util.ArrayList;
import java.util.List;

/** Finds segments whose surface follows a radius curve, by splitting where one cubic misses it. */
final class RadiusFit {
  /** The miss that is accepted, as a share of the radius. It leaves room between the readings. */
  static final double TOLERANCE = 0.007;

  /** The segment at a graded strut's node is at most this many times as thick as the node. */
  static final double EVEN = 1.2;

  /** With more pieces than this a search can be long, so struts alike in length share one. */
  static final int FEW_PIECES = 4;

  private static final int END_SPLITS = 3;
  private static final int MOST_SEGMENTS = 96;

  /** On a strut shorter than this many radii, a cubic's curvature would swamp its value. */
  private static final double STUBBY = 2;

  /** A later scheme, or more segments, must bring the miss down to this share to be preferred. */
  private static final double WORTHWHILE = 0.85;

  private final RadiusTarget target;

  RadiusFit(RadiusTarget target) {
    this.target = target;
  }

  /** Tries one scheme after another, from segments that end at the given shares. */
  StrutForm search(double[] cuts) {
    return search(read(cuts), FitMethod.SHARED);
  }

  /**
   * The same for a strut whose radius is a gradation's, which its neighbours carry on. A sum
   * ripples where the support changes, so the first and last segment take theirs from near the
   * node.
   */
  StrutForm searchBetweenNodes(double[] cuts) {
    List<WantedRadii> parts = read(cuts);
    int given = parts.size();
    for (int round = 0; round < END_SPLITS && target.nodeBulge() > 0; round++) {
      splitIfUneven(parts, 0, 0);
      splitIfUneven(parts, parts.size() - 1, WantedRadii.STATIONS.length - 1);
    }
    return search(parts, parts.size() == given ? FitMethod.SHARED : FitMethod.WIDE);
  }

  private void splitIfUneven(List<WantedRadii> parts, int index, int node) {
    WantedRadii part = parts.get(index);
    if (part.thickest() > EVEN * part.radii()[node]
        && (part.to() - part.from()) * target.length() > 2 * STUBBY * part.radii()[node]) {
      double middle = (part.from() + part.to()) / 2;
      parts.set(index, WantedRadii.of(target, part.from(), middle));
      parts.add(index + 1, WantedRadii.of(target, middle, part.to()));
    }
  }

  private StrutForm search(List<WantedRadii> parts, FitMethod first) {
    if (isStubby(parts)) {
      return refine(parts, FitMethod.STRAIGHT, TOLERANCE);
    }
    StrutForm best = refine(parts, first, TOLERANCE);
    FitMethod[] schemes = FitMethod.values();
    for (int next = first.ordinal() + 1; next < schemes.length && best.miss() > TOLERANCE; next++) {
      best = better(best, refine(parts, schemes[next], TOLERANCE), TOLERANCE);
    }
    return best;
  }

  /** Starts from the solution of a similar strut, and is content with doing about as well. */
  StrutForm following(StrutForm similar) {
    double[] cuts = new double[similar.stretches().size() + 1];
    for (int i = 1; i < cuts.length; i++) {
      cuts[i] = similar.stretches().get(i - 1).to();
    }
    List<WantedRadii> parts = read(cuts);
    return refine(
        parts,
        isStubby(parts) ? FitMethod.STRAIGHT : similar.scheme(),
        Math.max(TOLERANCE, 1.3 * similar.miss()));
  }

  private List<WantedRadii> read(double[] cuts) {
    List<WantedRadii> parts = new ArrayList<>();
    for (int i = 1; i < cuts.length; i++) {
      parts.add(WantedRadii.of(target, cuts[i - 1], cuts[i]));
    }
    return parts;
  }

  private boolean isStubby(List<WantedRadii> parts) {
    return target.length() < STUBBY * WantedRadii.thickest(parts);
  }

  private StrutForm refine(List<WantedRadii> start, FitMethod scheme, double tolerance) {
    // The sum on a stubby strut is all ends, so only its union can be held to a radius.
    RadiusTarget aim = isStubby(start) ? target.asUnion() : target;

    List<WantedRadii> parts = start;
    WeightSystem system = new WeightSystem(aim, parts, scheme);
    StrutForm best = system.form();
    while (best.miss() > tolerance) {
      List<WantedRadii> finer = new ArrayList<>();
      for (int i = 0; i < parts.size(); i++) {
        WantedRadii part = parts.get(i);
        if (system.miss(i) > tolerance
            && (part.to() - part.from()) * target.length() > scheme.shortest() * part.thickest()) {
          double middle = (part.from() + part.to()) / 2;
          finer.add(WantedRadii.of(target, part.from(), middle));
          finer.add(WantedRadii.of(target, middle, part.to()));
        } else {
          finer.add(part);
        }
      }
      if (finer.size() == parts.size() || finer.size() > MOST_SEGMENTS + start.size()) {
        break;
      }
      parts = finer;
      system = new WeightSystem(aim, parts, scheme);
      best = better(best, system.form(), tolerance);
    }
    return best;
  }

  private static StrutForm better(StrutForm known, StrutForm costlier, double tolerance) {
    return costlier.miss() <= Math.max(tolerance, WORTHWHILE * known.miss()) ? costlier : known;
  }
}
