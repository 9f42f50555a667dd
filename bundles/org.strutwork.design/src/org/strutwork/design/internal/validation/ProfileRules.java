package org.strutwork.design.internal.validation;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.design.Finding.Code;
import org.strutwork.design.internal.elements.Profiles;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Profile;
import org.strutwork.model.ProfilePreset;
import org.strutwork.model.ProfileSegment;
import org.strutwork.model.RadiusSegment;
import org.strutwork.model.Strut;
import org.strutwork.model.WeightSegment;
import org.strutwork.model.internal.meta.Values;

/** The rules for profiles and their segments. */
final class ProfileRules {
  /** Three shares of 0.33 are close enough to a whole. */
  private static final double SHARE_SLACK = 0.015;

  private ProfileRules() {}

  static void check(EObject element, Findings findings) {
    if (element instanceof WeightSegment weights) {
      weights(weights, findings);
    } else if (element instanceof RadiusSegment radii) {
      radii(radii, findings);
    } else if (element instanceof Profile profile) {
      profile(profile, findings);
    } else if (element instanceof Strut strut) {
      strut(strut, findings);
    }
  }

  /** A curve that just touches zero may seem to pass it, by rounding. */
  static boolean dipsBelowZero(double leastWeight) {
    return leastWeight < -1e-12;
  }

  private static void weights(WeightSegment segment, Findings findings) {
    boolean upright = false;
    for (EAttribute angle :
        List.of(Literals.WEIGHT_SEGMENT__THETA1, Literals.WEIGHT_SEGMENT__THETA2)) {
      if (Math.abs((Double) segment.eGet(angle)) >= 90) {
        upright = true;
        findings.error(
            Code.VERTICAL_TANGENT,
            segment,
            angle,
            angle.getName()
                + " is "
                + Values.format(segment.eGet(angle))
                + "°, so the tangent is vertical or beyond. It must be between -90° and 90°.");
      }
    }
    double least = Profiles.curveOf(segment).minimum();
    if (!upright && dipsBelowZero(least)) {
      findings.warn(
          Code.NEGATIVE_CURVE,
          segment,
          null,
          "the weight curve dips below zero, to "
              + Values.brief(least)
              + ", which breaks the strut and eats into its neighbours. Raise ya and yb, or flatten"
              + " the tangents.");
    }
  }

  private static void radii(RadiusSegment segment, Findings findings) {
    double least = Profiles.curveOf(segment).minimum();
    if (least <= 0) {
      findings.error(
          Code.NEGATIVE_CURVE,
          segment,
          null,
          "the radius falls to "
              + Values.brief(least)
              + " mm between the ends. Flatten the slopes.");
    }
  }

  private static void profile(Profile profile, Findings findings) {
    if (profile.getPreset() != ProfilePreset.BEADED) {
      DesignRules.unused(profile, Literals.PROFILE__BEADS, "the preset is not beaded", findings);
    }
    if (profile.getPreset() == ProfilePreset.CONSTANT) {
      DesignRules.unused(profile, Literals.PROFILE__RATIO, "the preset is constant", findings);
    }
    if (profile.getPreset() != ProfilePreset.CUSTOM) {
      if (!profile.getSegments().isEmpty()) {
        findings.warn(
            Code.UNUSED_VALUE,
            profile,
            Literals.PROFILE__PRESET,
            "its segments are not used, because it has a preset. Remove one or the other.");
      }
    } else if (profile.getSegments().isEmpty()) {
      findings.error(
          Code.MISSING_VALUE,
          profile,
          Literals.PROFILE__PRESET,
          "it has no shape. Choose a preset, or add segments.");
    } else {
      // Its radius is no fault: the curve editor keeps the one that the segments were drawn from.
      DesignRules.unused(profile, Literals.PROFILE__RATIO, "only a preset has one", findings);
      shares(profile, profile.getSegments(), findings);
    }
  }

  private static void strut(Strut strut, Findings findings) {
    if (strut.eIsSet(Literals.STRUT__SEGMENTS)) {
      DesignRules.unused(strut, Literals.STRUT__PROFILE, "the strut has segments", findings);
      DesignRules.unused(strut, Literals.STRUT__RADIUS, "the strut has segments", findings);
      shares(strut, strut.getSegments(), findings);
    } else if (strut.getProfile() != null) {
      DesignRules.unused(strut, Literals.STRUT__RADIUS, "the strut has a profile", findings);
    }
  }

  /** Shares are relative, but fractions that miss 1 are more likely a slip than meant. */
  private static void shares(EObject holder, List<ProfileSegment> segments, Findings findings) {
    double sum = segments.stream().mapToDouble(ProfileSegment::getShare).sum();
    boolean fractions =
        segments.stream().allMatch(segment -> segment.getShare() > 0 && segment.getShare() < 1);
    double whole =
        holder instanceof Profile profile && profile.isSymmetric() && sum < 0.75 ? 0.5 : 1;
    if (fractions && Math.abs(sum - whole) > SHARE_SLACK) {
      findings.warn(
          Code.BAD_SHARES,
          holder,
          null,
          "the segments' shares add up to "
              + Values.brief(sum)
              + ", and are stretched to the whole length. Make them add up to 1.");
    }
  }
}
