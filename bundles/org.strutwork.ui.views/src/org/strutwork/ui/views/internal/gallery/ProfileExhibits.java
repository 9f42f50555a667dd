package org.strutwork.ui.views.internal.gallery;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.internal.elements.Profiles;
import org.strutwork.model.Design;
import org.strutwork.model.Lattice;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Profile;
import org.strutwork.model.ProfilePreset;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.Ids;
import org.strutwork.render.internal.Scales;
import org.strutwork.ui.internal.Snapshot;
import org.strutwork.ui.internal.forms.Assignments;
import org.strutwork.ui.internal.forms.ElementLabels;
import org.strutwork.ui.views.internal.canvas.StrutOutline;
import org.strutwork.ui.views.internal.selection.StrutSize;

/** Makes the gallery's profiles: the design's own, and the presets at the target's radius. */
record ProfileExhibits(Snapshot snapshot, Optional<Lattice> target) {
  private static final int STEPS = 60;

  List<Exhibit> all(Progress progress) {
    List<Exhibit> exhibits = new ArrayList<>();
    for (Profile own : snapshot.model().getProfiles()) {
      progress.checkCancelled();
      exhibits.add(
          exhibit(
              ElementLabels.name(own),
              own,
              target.filter(lattice -> lattice.getProfile() == own).isPresent(),
              lattice ->
                  snapshot
                      .live(own)
                      .filter(live -> EcoreUtil.isAncestor(designOf(lattice), live))
                      .ifPresent(live -> give(lattice, (Profile) live))));
    }
    double radius =
        target
            .map(ProfileExhibits::radiusOf)
            .orElse(LatticeFactory.eINSTANCE.createProfile().getRadius());
    for (ProfilePreset preset : ProfilePreset.VALUES) {
      Profile specimen = preset(preset, radius);
      if (preset != ProfilePreset.CUSTOM && existing(snapshot.model(), specimen).isEmpty()) {
        exhibits.add(
            exhibit(
                preset.getLiteral(),
                specimen,
                preset == ProfilePreset.CONSTANT
                    && target.filter(lattice -> lattice.getProfile() == null).isPresent(),
                lattice -> givePreset(lattice, preset(preset, radius))));
      }
    }
    return exhibits;
  }

  private Exhibit exhibit(String name, Profile profile, boolean inUse, Consumer<Lattice> choice) {
    Design design = snapshot.model();
    OptionalDouble length =
        target.isPresent() ? StrutSize.lengthOf(target.get(), design) : OptionalDouble.empty();
    StrutOutline outline =
        StrutOutline.of(Profiles.of(profile), length, design.getThreshold(), design.getNodeBulge());
    org.strutwork.core.lattice.Strut strut =
        Profiles.of(profile)
            .on(
                Vec3.ZERO,
                new Vec3(outline.length(), 0, 0),
                design.getThreshold(),
                design.getNodeBulge());
    double volume =
        IntStream.range(0, STEPS)
            .mapToDouble(
                step ->
                    Math.PI
                        * Math.pow(strut.radiusAt((step + 0.5) / STEPS), 2)
                        * outline.length()
                        / STEPS)
            .sum();
    String thinnest = Scales.text(strut.thinnest(), 2);
    String thickest = Scales.text(strut.thickest(), 2);
    String radii = (thinnest.equals(thickest) ? thinnest : thinnest + "–" + thickest) + " mm";
    return new Exhibit(
        name,
        outline.thickest() > 0 ? Thumbnail.of(outline) : Thumbnail.BLANK,
        List.of("r " + radii, Scales.text(volume, 3) + " mm³"),
        "Radius: "
            + radii
            + "\nVolume of a strut "
            + Scales.text(outline.length(), 3)
            + " mm long: "
            + Scales.text(volume, 3)
            + " mm³",
        inUse,
        element -> choice.accept((Lattice) element));
  }

  /** The radius at the start of a lattice's struts. */
  private static double radiusOf(Lattice lattice) {
    return Profiles.of(lattice).pieces().get(0)
            instanceof org.strutwork.core.lattice.Profile.Radii radii
        ? Values.rounded(radii.start(), 6)
        : lattice.getRadius();
  }

  private static Profile preset(ProfilePreset preset, double radius) {
    Profile profile = LatticeFactory.eINSTANCE.createProfile();
    profile.setPreset(preset);
    profile.setRadius(radius);
    return profile;
  }

  private static Optional<Profile> existing(Design design, Profile preset) {
    return design.getProfiles().stream()
        .filter(
            own ->
                own.getPreset() == preset.getPreset()
                    && own.getRadius() == preset.getRadius()
                    && own.getRatio() == null
                    && !own.eIsSet(Literals.PROFILE__BEADS)
                    && !own.isSymmetric())
        .findFirst();
  }

  private static void givePreset(Lattice lattice, Profile preset) {
    Design design = designOf(lattice);
    if (preset.getPreset() == ProfilePreset.CONSTANT) {
      lattice.setProfile(null);
      lattice.setRadius(preset.getRadius());
      return;
    }
    if (existing(design, preset).isEmpty()) {
      preset.setId(preset.getPreset().getLiteral());
      Ids.assign(List.of(preset), design);
      design.getProfiles().add(preset);
    }
    existing(design, preset).ifPresent(profile -> give(lattice, profile));
  }

  private static void give(Lattice lattice, Profile profile) {
    Assignments.set(lattice, Literals.LATTICE__PROFILE, profile);
  }

  private static Design designOf(Lattice lattice) {
    return (Design) EcoreUtil.getRootContainer(lattice);
  }
}
