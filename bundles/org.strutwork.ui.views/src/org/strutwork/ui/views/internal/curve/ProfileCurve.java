package org.strutwork.ui.views.internal.curve;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.design.internal.elements.Profiles;
import org.strutwork.model.Design;
import org.strutwork.model.Fill;
import org.strutwork.model.GradedValue;
import org.strutwork.model.Lattice;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Profile;
import org.strutwork.model.ProfilePreset;
import org.strutwork.model.ProfileSegment;
import org.strutwork.model.Strut;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.internal.support.Ids;
import org.strutwork.ui.internal.forms.Assignments;
import org.strutwork.ui.views.internal.selection.Enclosing;

/**
 * The shape of a profile, of a lattice's struts or of one strut. The first edit turns a preset into
 * segments, gives a plain lattice a profile, and gives a strut without a profile its own segments.
 */
record ProfileCurve(Design design, EObject owner) implements Curve {
  private static final double THINNEST = 0.001;

  @Override
  public String title() {
    return owner instanceof Profile || named().isEmpty()
        ? (owner instanceof Profile ? "" : "Shape of ") + name()
        : Elements.describe(named().get()) + " of " + name();
  }

  @Override
  public String editLabel() {
    return "Edit Profile";
  }

  @Override
  public String across() {
    return "along the strut";
  }

  @Override
  public String valuesOf(Spline.Piece piece) {
    return piece.isWeight() ? "Weight" : "Radius, mm";
  }

  @Override
  public Spline read() {
    Spline spline = Segments.read(stored().orElseGet(() -> Profiles.segmentsOf(shape())));
    if (!isSymmetric()) {
      return spline;
    }
    return isMirrored() ? spline.stretched(0.5) : spline.stretched(0.5).mirrored();
  }

  @Override
  public void write(Spline before, Spline after) {
    double factor = isMirrored() ? 2 : 1;
    Optional<List<ProfileSegment>> stored = stored();
    if (stored.isPresent() && before.pieces().size() == after.pieces().size()) {
      Segments.update(stored.get(), before.stretched(factor), after.stretched(factor));
    } else {
      rewrite(after.stretched(factor), isMirrored());
    }
  }

  @Override
  public double allowed(Spline.Piece piece, double value) {
    return Math.max(piece.isWeight() ? 0 : THINNEST, value);
  }

  @Override
  public boolean isMirrored() {
    return canMirror() && isSymmetric();
  }

  @Override
  public boolean canBreak() {
    return true;
  }

  /** A strut's own segments always run from end to end. */
  boolean canMirror() {
    return !(owner instanceof Strut) || named().isPresent();
  }

  /** Mirrors the first half, or frees the second from the first. */
  void toggleMirror() {
    boolean mirrored = isMirrored();
    rewrite(mirrored ? read().mirrored() : read().upTo(0.5).stretched(2), !mirrored);
  }

  /** The shape, or a refusal in words. */
  org.strutwork.core.lattice.Profile shape() {
    if (owner instanceof Profile profile) {
      return Profiles.of(profile);
    } else if (owner instanceof Strut strut) {
      return Profiles.of(strut).orElseGet(() -> Profiles.of((Lattice) strut.eContainer()));
    }
    return Profiles.of((Lattice) owner);
  }

  /** Whether the lattice goes on to change this shape. */
  boolean isRescaled() {
    return Enclosing.lattice(owner, design)
        .filter(
            lattice ->
                lattice.getGradations().stream()
                        .anyMatch(gradation -> gradation.getTarget() != GradedValue.SPACING)
                    || lattice instanceof Fill fill
                        && (fill.getDensity() != null || fill.getMass() != null))
        .isPresent();
  }

  /** Without its skeleton, which would not fit the list. */
  private String name() {
    return owner instanceof Strut strut && strut.getId() != null
        ? "strut '" + strut.getId() + "'"
        : Elements.describe(owner);
  }

  private boolean isSymmetric() {
    return stored().isPresent()
        ? named().filter(Profile::isSymmetric).isPresent()
        : shape().symmetric();
  }

  /** The named profile that an edit changes. */
  private Optional<Profile> named() {
    if (owner instanceof Strut strut) {
      return strut.eIsSet(Literals.STRUT__SEGMENTS)
          ? Optional.empty()
          : Optional.ofNullable(strut.getProfile());
    }
    return Optional.ofNullable(
        owner instanceof Lattice lattice ? lattice.getProfile() : (Profile) owner);
  }

  /** The segments in the model, unless the shape is given in another way. */
  private Optional<List<ProfileSegment>> stored() {
    if (owner instanceof Strut strut && strut.eIsSet(Literals.STRUT__SEGMENTS)) {
      return Optional.of(strut.getSegments());
    }
    return named()
        .filter(profile -> profile.getPreset() == ProfilePreset.CUSTOM)
        .map(Profile::getSegments);
  }

  private void rewrite(Spline spline, boolean symmetric) {
    if (owner instanceof Strut strut && named().isEmpty()) {
      strut.eUnset(Literals.STRUT__RADIUS);
      Segments.replace(strut.getSegments(), spline);
      return;
    }
    Profile profile = named().orElseGet(this::newProfile);
    Assignments.setPreset(profile, ProfilePreset.CUSTOM);
    profile.setSymmetric(symmetric);
    Segments.replace(profile.getSegments(), spline);
  }

  private Profile newProfile() {
    Profile profile = LatticeFactory.eINSTANCE.createProfile();
    profile.setId("custom");
    Ids.assign(List.of(profile), design);
    design.getProfiles().add(profile);
    // The lattice keeps its radius, for when the profile is taken away again.
    Lattice lattice = (Lattice) owner;
    profile.setRadius(lattice.getRadius());
    lattice.setProfile(profile);
    return profile;
  }
}
