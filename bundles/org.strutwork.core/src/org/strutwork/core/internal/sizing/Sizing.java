package org.strutwork.core.internal.sizing;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Cubic;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.BoundedField;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.internal.support.Memo;
import org.strutwork.core.internal.support.Require;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.lattice.Quantity;
import org.strutwork.core.lattice.Range;

/** Gives beams their forms. Safe to share between threads. */
public final class Sizing {
  private static final int SILHOUETTE_READINGS = 64;

  private static final double END_IN_RADII = 1.5;

  private final double threshold;
  private final double nodeBulge;
  private final Grading grading;
  private final boolean ungraded;
  private final boolean even;
  private final PlainForms plain;
  private final Memo<Profile, GradedForms> byProfile = new Memo<>(1 << 8);

  /** Fits are kept for a while, as each slab that a strut reaches asks for it again. */
  private final Memo<Member, StrutForm> byBeam = new Memo<>(1 << 16);

  public Sizing(double threshold, double nodeBulge) {
    this(threshold, nodeBulge, Grading.NONE);
  }

  public Sizing(double threshold, double nodeBulge, Grading grading) {
    Require.positive("threshold", threshold);
    this.threshold = threshold;
    this.nodeBulge = nodeBulge;
    this.grading = grading;
    ungraded = grading.isEmpty();
    even = grading.isEven();
    plain = new PlainForms(threshold, nodeBulge);
  }

  /** Refuses a profile that has nothing for the gradations to vary. */
  public void check(Profile profile) {
    if (grading.changesWeights() && !grading.keepsWeightsOf(profile)) {
      throw new StrutworkException(
          "Grading ya, yb, theta1 or theta2 needs a profile of weight curves, and no radius,"
              + " density or blend beside it.");
    }
  }

  /** No segment of this profile has a larger support. */
  public double widestSupport(Profile profile) {
    boolean scaled = grading.reshapes();
    double widest = scaled ? FitMethod.WIDE.ratio * radii(profile).high() : 0;
    for (int i = 0; !scaled && i < profile.pieces().size(); i++) {
      Profile.Piece piece = profile.pieces().get(i);
      widest =
          Math.max(
              widest,
              piece instanceof Profile.Weights weights
                  ? weights.support()
                  : FitMethod.WIDE.ratio * piece.curve().maximum());
    }
    Optional<BoundedField> support = grading.field(Quantity.SUPPORT);
    return support.isEmpty() ? widest : Math.max(widest, support.get().range().high());
  }

  /** A usual support, as a share of the widest. */
  public double typicalShare() {
    Optional<BoundedField> radius = grading.field(Quantity.RADIUS);
    return radius.isEmpty()
        ? 1
        : (1 + radius.get().range().low() / radius.get().range().high()) / 2;
  }

  /** Bounds on the radius of this profile's struts; only a guide where weights are graded. */
  public Range radii(Profile profile) {
    return new GradedRadii(profile, grading, threshold).radii();
  }

  /** The radius halfway along a beam. Where gradations set it, no weights are solved for it. */
  public double middleRadius(Member beam) {
    return grading.reshapes()
        ? gradedForms(beam).radiusAt(beam, 0.5)
        : formOf(beam).radius().applyAsDouble(0.5);
  }

  private GradedForms gradedForms(Member beam) {
    return byProfile.get(
        beam.profile(), key -> new GradedForms(key, grading, plain, threshold, nodeBulge));
  }

  /** Places the segments between two shares of a beam's length. */
  public void place(Member beam, double from, double to, Consumer<Segment> sink) {
    formOf(beam).place(beam, from, to, nodeBulge, sink);
  }

  /** Places what gives a beam its round ends, as far as those lie between two shares. */
  public void placeEnds(Member beam, double from, double to, Consumer<Segment> sink) {
    if (from == 0 && beam.roundStart()) {
      placeEnd(beam, 0, 1, sink);
    }
    if (to == 1 && beam.roundEnd()) {
      placeEnd(beam, 1, -1, sink);
    }
  }

  /** In a union, this is the strut over the stretch within which a sum draws back. */
  private void placeEnd(Member beam, double share, int inwards, Consumer<Segment> sink) {
    DoubleUnaryOperator radius = formOf(beam).radius();
    double atEnd = radius.applyAsDouble(share);
    double inner = share + inwards * Math.min(1, END_IN_RADII * atEnd / beam.length());
    double further = radius.applyAsDouble(inner);
    if (atEnd > 0 && further > 0) {
      double support = FitMethod.WIDE.ratio * Math.max(atEnd, further);
      double weight = threshold / Silhouette.unitField(support, atEnd);
      double rise = threshold / Silhouette.unitField(support, further) - weight;
      sink.accept(
          new Segment(
              beam.pointAt(share),
              beam.pointAt(inner),
              support,
              new Cubic(weight, rise, 0, 0),
              true,
              false));
    }
  }

  /** The stretch of a beam between two shares of its length, which ends at the given points. */
  public SizedStrut strut(Member beam, double from, double to, Vec3 start, Vec3 end) {
    return new SizedStrut(beam, formOf(beam), nodeBulge, from, to, start, end);
  }

  /** The whole beam. */
  public SizedStrut strut(Member beam) {
    return strut(beam, 0, 1, beam.start(), beam.end());
  }

  StrutForm formOf(Member beam) {
    if (ungraded) {
      return plain.formOf(beam);
    }
    GradedForms forms = gradedForms(beam);
    if (even) {
      return forms.even(beam);
    }
    Optional<StrutForm> gentle = forms.gentle(beam);
    return gentle.isPresent() ? gentle.get() : byBeam.get(beam, forms::fitted);
  }

  /** How far a beam's surface is from its radius curves at worst, as a share of the radius. */
  public double deviation(Member beam) {
    StrutForm form = formOf(beam);
    // The fit's own figure is a linear estimate, which falls short of a large miss.
    double worst = form.miss();
    for (int i = 0; form.miss() > RadiusFit.TOLERANCE && i < SILHOUETTE_READINGS; i++) {
      double share = (i + 0.5) / SILHOUETTE_READINGS;
      double wanted = form.radius().applyAsDouble(share);
      if (wanted > 0 && form.isClearOfEnds(share, beam.length())) {
        double found =
            Silhouette.within(form.stretches(), beam.length(), share, threshold, nodeBulge);
        worst = Math.max(worst, Math.abs(found / wanted - 1));
      }
    }
    return worst;
  }
}
