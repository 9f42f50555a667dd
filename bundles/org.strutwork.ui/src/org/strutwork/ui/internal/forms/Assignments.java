package org.strutwork.ui.internal.forms;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.design.internal.elements.MapSettings;
import org.strutwork.design.internal.elements.Profiles;
import org.strutwork.model.Following;
import org.strutwork.model.GradedValue;
import org.strutwork.model.Lattice;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.MapKind;
import org.strutwork.model.Parameter;
import org.strutwork.model.Profile;
import org.strutwork.model.ProfilePreset;
import org.strutwork.model.ProfileSegment;
import org.strutwork.model.RadiusSegment;
import org.strutwork.model.SheetFill;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.support.Bindings;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.internal.support.ParameterEdits;

/** Sets a value, and drops those that it overrides, which validation would otherwise warn of. */
public final class Assignments {
  /** For each feature, the others that mean nothing once it has a value. */
  private static final Map<EStructuralFeature, List<EStructuralFeature>> OVERRIDES =
      Map.of(
          Literals.LATTICE__PROFILE,
          List.of(Literals.LATTICE__RADIUS),
          Literals.STRUT__PROFILE,
          List.of(Literals.STRUT__RADIUS, Literals.STRUT__SEGMENTS),
          Literals.STRUT__RADIUS,
          List.of(Literals.STRUT__PROFILE, Literals.STRUT__SEGMENTS),
          Literals.FILL__MASS,
          List.of(Literals.FILL__DENSITY),
          Literals.FILL__DENSITY,
          List.of(Literals.FILL__MASS),
          Literals.SHEET_FILL__MASS,
          List.of(Literals.SHEET_FILL__DENSITY, Literals.SHEET_FILL__WALL),
          Literals.SHEET_FILL__DENSITY,
          List.of(Literals.SHEET_FILL__MASS, Literals.SHEET_FILL__WALL),
          Literals.SHEET_FILL__FORMULA,
          List.of(Literals.SHEET_FILL__SURFACE),
          Literals.FOLLOWING__TO_FACES,
          List.of(Literals.FOLLOWING__LAYER_DEPTH),
          Literals.DRAIN_GEOMETRY__ON,
          List.of(Literals.DRAIN_GEOMETRY__AT));

  private Assignments() {}

  /** Call it within a command. */
  public static void set(EObject owner, EStructuralFeature feature, @Nullable Object value) {
    if (owner instanceof Profile profile && value instanceof ProfilePreset preset) {
      setPreset(profile, preset);
      return;
    }
    if (owner instanceof Parameter parameter && value != null) {
      setParameter(parameter, feature, value);
      return;
    }
    owner.eSet(feature, value);
    if (owner instanceof Following fill && value instanceof MapKind) {
      unset(
          owner,
          Meta.values(owner.eClass()).stream()
              .filter(each -> !MapSettings.uses(fill, each.getName()))
              .toList());
    } else if (owner instanceof SheetFill sheet
        && feature == Literals.SHEET_FILL__NETWORK
        && sheet.isNetwork()) {
      owner.eUnset(Literals.SHEET_FILL__WALL);
    } else if (value instanceof GradedValue target && target != GradedValue.BLEND) {
      owner.eUnset(Literals.GRADATION__PROFILE);
    } else if (value != null) {
      unset(owner, OVERRIDES.getOrDefault(feature, List.of()));
    }
  }

  /** A custom profile takes over the preset's shape, and a preset the segments' first radius. */
  public static void setPreset(Profile profile, ProfilePreset preset) {
    if (preset == profile.getPreset()) {
      return;
    }
    List<ProfileSegment> segments = profile.getSegments();
    if (preset == ProfilePreset.CUSTOM) {
      var shape = Profiles.of(profile);
      segments.clear();
      segments.addAll(Profiles.segmentsOf(shape));
      profile.setSymmetric(shape.symmetric());
    } else {
      if (!segments.isEmpty() && segments.get(0) instanceof RadiusSegment first) {
        profile.setRadius(first.getStart());
      }
      unset(profile, List.of(Literals.PROFILE__SEGMENTS, Literals.PROFILE__SYMMETRIC));
      Elements.outline(EcoreUtil.getRootContainer(profile), Lattice.class).stream()
          .filter(lattice -> lattice.getProfile() == profile)
          .forEach(lattice -> unset(lattice, List.of(Literals.LATTICE__RADIUS)));
    }
    // A ratio that thins an hourglass would thin a barrel too.
    unset(profile, List.of(Literals.PROFILE__RATIO, Literals.PROFILE__BEADS));
    profile.setPreset(preset);
  }

  private static void setParameter(Parameter parameter, EStructuralFeature feature, Object value) {
    if (feature == Literals.IDENTIFIED__ID) {
      ParameterEdits.rename(parameter, (String) value);
    } else if (feature == Literals.PARAMETER__VALUE) {
      ParameterEdits.setValue(parameter, (Double) value);
    } else {
      parameter.setTargets((String) value);
      parameter.setValue(null);
    }
  }

  private static void unset(EObject owner, List<EStructuralFeature> features) {
    for (EStructuralFeature feature : features) {
      if (owner.eIsSet(feature)) {
        owner.eUnset(feature);
      }
      Bindings.unbind(owner, feature);
    }
  }
}
