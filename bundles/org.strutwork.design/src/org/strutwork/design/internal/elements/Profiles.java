package org.strutwork.design.internal.elements;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.strutwork.core.field.Cubic;
import org.strutwork.core.lattice.Profile;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.LatticePackage;
import org.strutwork.model.ProfileSegment;
import org.strutwork.model.RadiusSegment;
import org.strutwork.model.Strut;
import org.strutwork.model.WeightSegment;
import org.strutwork.model.internal.meta.Values;

/** Between the model's profiles and those that make struts. */
public final class Profiles {
  private Profiles() {}

  /** The shape of a valid profile. */
  public static Profile of(org.strutwork.model.Profile profile) {
    double radius = profile.getRadius();
    return switch (profile.getPreset()) {
      case CUSTOM -> of(profile.getSegments(), profile.isSymmetric());
      case CONSTANT -> Profile.constant(radius);
      case TAPER ->
          new Profile(Profile.taper(radius, other(profile, 0.5)).pieces(), profile.isSymmetric());
      case HOURGLASS -> Profile.hourglass(radius, other(profile, 0.6));
      case BARREL -> Profile.barrel(radius, other(profile, 1.5));
      case BEADED -> Profile.beaded(radius, other(profile, 1.4), profile.getBeads());
    };
  }

  /** A strut's own shape, if it does not take its skeleton's. */
  public static Optional<Profile> of(Strut strut) {
    if (strut.eIsSet(LatticePackage.Literals.STRUT__SEGMENTS)) {
      return Optional.of(of(strut.getSegments(), false));
    }
    if (strut.getProfile() != null) {
      return Optional.of(of(strut.getProfile()));
    }
    return strut.getRadius() == null
        ? Optional.empty()
        : Optional.of(Profile.through(strut.getRadius().toArray()));
  }

  /** The shape of a lattice's struts, before gradation and target density. */
  public static Profile of(org.strutwork.model.Lattice lattice) {
    return lattice.getProfile() == null
        ? Profile.constant(lattice.getRadius())
        : of(lattice.getProfile());
  }

  /** New segments that give the same shape, under a profile that is just as symmetric. */
  public static List<ProfileSegment> segmentsOf(Profile profile) {
    return profile.pieces().stream().map(Profiles::segment).toList();
  }

  /** A segment's radius or weight along it. It takes values that validation would refuse. */
  public static Cubic curveOf(ProfileSegment segment) {
    if (segment instanceof RadiusSegment radii) {
      return Cubic.hermite(
          radii.getStart(), radii.getEnd(), radii.getStartSlope(), radii.getEndSlope());
    }
    WeightSegment weights = (WeightSegment) segment;
    return Cubic.weights(
        weights.getYa(), weights.getYb(), weights.getTheta1(), weights.getTheta2());
  }

  private static double other(org.strutwork.model.Profile profile, double usualRatio) {
    return profile.getRadius() * Objects.requireNonNullElse(profile.getRatio(), usualRatio);
  }

  private static Profile of(List<ProfileSegment> segments, boolean symmetric) {
    return new Profile(segments.stream().map(Profiles::piece).toList(), symmetric);
  }

  private static Profile.Piece piece(ProfileSegment segment) {
    if (segment instanceof RadiusSegment radii) {
      return new Profile.Radii(
          radii.getShare(),
          radii.getStart(),
          radii.getEnd(),
          radii.getStartSlope(),
          radii.getEndSlope());
    }
    WeightSegment weights = (WeightSegment) segment;
    return new Profile.Weights(
        weights.getShare(),
        weights.getSupport(),
        weights.getYa(),
        weights.getYb(),
        weights.getTheta1(),
        weights.getTheta2());
  }

  private static ProfileSegment segment(Profile.Piece piece) {
    if (piece instanceof Profile.Radii radii) {
      RadiusSegment segment = LatticeFactory.eINSTANCE.createRadiusSegment();
      segment.setShare(tidy(radii.share()));
      segment.setStart(tidy(radii.start()));
      segment.setEnd(tidy(radii.end()));
      segment.setStartSlope(tidy(radii.startSlope()));
      segment.setEndSlope(tidy(radii.endSlope()));
      return segment;
    }
    Profile.Weights weights = (Profile.Weights) piece;
    WeightSegment segment = LatticeFactory.eINSTANCE.createWeightSegment();
    segment.setShare(weights.share());
    segment.setSupport(weights.support());
    segment.setYa(weights.ya());
    segment.setYb(weights.yb());
    segment.setTheta1(weights.theta1());
    segment.setTheta2(weights.theta2());
    return segment;
  }

  /** Without the rounding noise that would show in a file as 0.30000000000000004. */
  private static double tidy(double value) {
    return Values.rounded(value, 12);
  }
}
