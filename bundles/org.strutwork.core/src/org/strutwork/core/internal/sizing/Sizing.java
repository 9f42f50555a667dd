package org.strutwork.core.internal.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Cubic;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.BoundedField;
import org.strutwork.core.internal.support.Memo;
import org.strutwork.core.internal.support.Require;
import org.strutwork.core.lattice.Beam;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.lattice.Quantity;
import org.strutwork.core.lattice.Range;

/** Gives beams their forms. Safe to share between threads. */
public final class Sizing {
  /** Struts whose lengths differ by less than this share have one solution. */
  private static final double LENGTH_STEP = 0.01;

  /** Graded struts this alike in slenderness, and in blend, start their fits from one solution. */
  private static final double SLENDERNESS_STEP = 0.08;

  private static final int BLEND_STEPS = 8;

  /** A profile, and the steps of length and of blend for which it was solved. */
  private record Case(Profile profile, long length, long blend) {
    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Case other
          && length == other.length
          && blend == other.blend
          && profile.equals(other.profile);
    }

    @Override
    public int hashCode() {
      return profile.hashCode() + (int) (31 * length + blend);
    }
  }

  private final double threshold;
  private final double nodeBulge;
  private final Grading grading;
  private final boolean even;
  private final Memo<Case, Form> solved = new Memo<>(1 << 13);
  private final Memo<Profile, GradedRadii> curves = new Memo<>(1 << 8);
  private final Memo<Beam, Form> graded = new Memo<>(1 << 16);

  public Sizing(double threshold, double nodeBulge) {
    this(threshold, nodeBulge, Grading.NONE);
  }

  public Sizing(double threshold, double nodeBulge, Grading grading) {
    Require.positive("threshold", threshold);
    this.threshold = threshold;
    this.nodeBulge = nodeBulge;
    this.grading = grading;
    even = grading.isEven();
  }

  /** Refuses a profile that has nothing for the gradations to vary. */
  public void check(Profile profile) {
    if (grading.changesWeights() && !keepsWeights(profile)) {
      throw new StrutworkException(
          "Grading ya, yb, theta1 or theta2 needs a profile of weight curves, and no radius,"
              + " density or blend beside it.");
    }
  }

  /** No segment of this profile has a larger support. */
  public double widestSupport(Profile profile) {
    boolean scaled = grading.reshapes();
    double widest = scaled ? Scheme.WIDE.ratio * radii(profile).high() : 0;
    for (int i = 0; !scaled && i < profile.pieces().size(); i++) {
      Profile.Piece piece = profile.pieces().get(i);
      widest =
          Math.max(
              widest,
              piece instanceof Profile.Weights weights
                  ? weights.support()
                  : Scheme.WIDE.ratio * piece.curve().maximum());
    }
    Optional<BoundedField> support = grading.field(Quantity.SUPPORT);
    return support.isEmpty() ? widest : Math.max(widest, support.get().range().high());
  }

  public double typicalSupport(Profile profile) {
    return grading.reshapes()
        ? Scheme.WIDE.ratio * (radii(profile).low() + radii(profile).high()) / 2
        : widestSupport(profile);
  }

  /** Bounds on the radius of this profile's struts; only a guide where weights are graded. */
  public Range radii(Profile profile) {
    return new GradedRadii(profile, grading, threshold).radii();
  }

  public Form formOf(Beam beam) {
    if (!even) {
      return graded.get(beam, key -> gradedForm(beam, false));
    }
    if (!grading.isEmpty()) {
      return evenForm(beam);
    }
    Profile profile = beam.profile();
    if (profile.pieces().size() == 1 && !profile.symmetric()) {
      Profile.Piece piece = profile.pieces().get(0);
      if (piece instanceof Profile.Weights weights) {
        return weighted(
            List.of(new Stretch(0, 1, weights.support(), weights.curve())), beam.length());
      }
      if (piece instanceof Profile.Radii radii
          && radii.start() == radii.end()
          && radii.startSlope() == 0
          && radii.endSlope() == 0) {
        return round(radii.start());
      }
    }
    ProfileCurve curve = new ProfileCurve(profile, threshold);
    if (curve.hasOnlyWeights()) {
      return plainForm(curve, beam.length());
    }
    // Counted in radii, so that a design keeps its solution when it is scaled.
    double unit = curve.nominal();
    long step = Math.round(StrictMath.log(beam.length() / unit) / LENGTH_STEP);
    return solved.get(
        new Case(profile, step, 0),
        key -> plainForm(curve, unit * StrictMath.exp(step * LENGTH_STEP)));
  }

  /** Where gradations are the same everywhere, only a strut's length matters. */
  private Form evenForm(Beam beam) {
    double unit = curveOf(beam.profile()).radiusAt(beam, 0);
    long step = Math.round(StrictMath.log(beam.length() / unit) / LENGTH_STEP);
    return solved.get(
        new Case(beam.profile(), step, 0),
        key ->
            gradedForm(
                new Beam(
                    Vec3.ZERO,
                    new Vec3(unit * StrictMath.exp(step * LENGTH_STEP), 0, 0),
                    beam.profile()),
                true));
  }

  private GradedRadii curveOf(Profile profile) {
    return curves.get(profile, key -> new GradedRadii(profile, grading, threshold));
  }

  private Form round(double radius) {
    double support = Scheme.WIDE.ratio * radius;
    return new Form(
        List.of(
            new Stretch(
                0, 1, support, Cubic.constant(threshold / Silhouette.unitField(support, radius)))),
        share -> radius);
  }

  private Form weighted(List<Stretch> stretches, double length) {
    return new Form(
        stretches, share -> Silhouette.within(stretches, length, share, threshold, nodeBulge));
  }

  /** Takes weight curves as they are, and fits each run of radius curves. */
  private Form plainForm(ProfileCurve curve, double length) {
    RadiusFit fit =
        new RadiusFit(
            new RadiusTarget(length, curve::radiusAt, Optional.empty(), threshold, nodeBulge));
    List<Stretch> stretches = new ArrayList<>();
    double miss = nodeBulge * curve.largestStep() / 2;
    for (int first = 0, end; first < curve.spans.size(); first = end) {
      ProfileCurve.Span span = curve.spans.get(first);
      end = first + 1;
      if (span.piece() instanceof Profile.Weights weights) {
        stretches.add(new Stretch(span.from(), span.to(), weights.support(), span.curve()));
        continue;
      }
      while (end < curve.spans.size() && curve.spans.get(end).piece() instanceof Profile.Radii) {
        end++;
      }
      Form run = fit.search(Arrays.copyOfRange(curve.cuts(), first, end + 1));
      stretches.addAll(run.stretches());
      miss = Math.max(miss, run.miss());
    }
    DoubleUnaryOperator silhouette = weighted(stretches, length).radius();
    return new Form(
        stretches,
        share ->
            curve.spanAt(share).piece() instanceof Profile.Radii
                ? curve.radiusAt(share)
                : silhouette.applyAsDouble(share),
        miss,
        Scheme.WIDE);
  }

  private boolean keepsWeights(Profile profile) {
    return !grading.reshapes() && new ProfileCurve(profile, threshold).hasOnlyWeights();
  }

  private Form gradedForm(Beam beam, boolean afresh) {
    if (keepsWeights(beam.profile())) {
      return weighted(
          new GradedWeights(beam, grading, threshold)
              .stretches(new ProfileCurve(beam.profile(), threshold)),
          beam.length());
    }
    GradedRadii radii = curveOf(beam.profile());
    Optional<DoubleUnaryOperator> support =
        grading.field(Quantity.SUPPORT).map(field -> share -> field.at(beam.pointAt(share)));
    RadiusFit fit =
        new RadiusFit(
            new RadiusTarget(
                beam.length(),
                share -> radii.radiusAt(beam, share),
                support,
                threshold,
                nodeBulge));
    boolean simple =
        beam.profile().pieces().size() == 1
            && !beam.profile().symmetric()
            && grading.blend().isEmpty();
    return afresh || simple ? fit.search(radii.cuts()) : fit.following(similar(beam, radii));
  }

  /** The solution for an ungraded strut about as slender, and as far blended, as this one. */
  private Form similar(Beam beam, GradedRadii radii) {
    Vec3 middle = beam.pointAt(0.5);
    long blendStep = Math.round(radii.blendAt(middle) * BLEND_STEPS);
    double blend = (double) blendStep / BLEND_STEPS;
    double unit = radii.shapeAt(0, blend);
    long step =
        Math.round(
            StrictMath.log(beam.length() / (unit * radii.scaleAt(middle))) / SLENDERNESS_STEP);
    return solved.get(
        new Case(beam.profile(), step, blendStep),
        key ->
            new RadiusFit(
                    new RadiusTarget(
                        unit * StrictMath.exp(step * SLENDERNESS_STEP),
                        share -> radii.shapeAt(share, blend),
                        Optional.empty(),
                        threshold,
                        nodeBulge))
                .search(radii.cuts()));
  }
}
