package org.strutwork.ui.views.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.model.Design;
import org.strutwork.model.Gradation;
import org.strutwork.model.Lattice;
import org.strutwork.model.Profile;
import org.strutwork.model.Strut;
import org.strutwork.model.support.Elements;
import org.strutwork.ui.views.internal.selection.Enclosing;

/** Finds the curves of a design. */
final class Curves {
  private Curves() {}

  /** Those of its lattices and their gradations, and then of the profiles that no lattice has. */
  static List<Curve> in(Design design) {
    List<Curve> curves = new ArrayList<>();
    List<Profile> others = new ArrayList<>(design.getProfiles());
    for (Lattice lattice : Elements.outline(design, Lattice.class)) {
      curves.add(new ProfileCurve(design, lattice));
      others.remove(lattice.getProfile());
      lattice.getGradations().forEach(gradation -> curves.add(new TransferCurve(gradation)));
    }
    others.forEach(profile -> curves.add(new ProfileCurve(design, profile)));
    return curves;
  }

  /** The curve that an element belongs to, if any. */
  static Optional<Curve> of(EObject element, Design design) {
    Optional<Gradation> gradation = Enclosing.of(element, Gradation.class);
    if (gradation.isPresent()) {
      return Optional.of(new TransferCurve(gradation.get()));
    }
    return Stream.of(
            Enclosing.of(element, Strut.class)
                .filter(strut -> strut.eContainer() instanceof Lattice),
            Enclosing.lattice(element, design),
            Enclosing.of(element, Profile.class))
        .filter(Optional::isPresent)
        .findFirst()
        .map(owner -> new ProfileCurve(design, owner.get()));
  }
}
