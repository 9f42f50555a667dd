package org.strutwork.ui.views.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.model.Design;
import org.strutwork.model.ExplicitSkeleton;
import org.strutwork.model.Gradation;
import org.strutwork.model.Lattice;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Profile;
import org.strutwork.model.Strut;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.ui.views.internal.selection.Enclosing;

/** Finds the curves of a design. */
final class Curves {
  /** A skeleton may have very many struts; the others appear when they are selected. */
  private static final int LISTED_STRUTS = 20;

  private Curves() {}

  /** Those of its lattices and their gradations, and then of the profiles that no lattice has. */
  static List<Curve> in(Design design) {
    List<Curve> curves = new ArrayList<>();
    List<Profile> others = new ArrayList<>(design.getProfiles());
    for (Lattice lattice : Elements.outline(design, Lattice.class)) {
      shapersOf(lattice).forEach(owner -> curves.add(new ProfileCurve(design, owner)));
      if (usesOwnShape(lattice)) {
        others.remove(lattice.getProfile());
      }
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
            Enclosing.of(element, Profile.class)
                .filter(
                    profile ->
                        Enclosing.lattice(profile, design).filter(Curves::usesOwnShape).isEmpty()),
            Enclosing.lattice(element, design).flatMap(lattice -> shapersOf(lattice).findFirst()))
        .filter(Optional::isPresent)
        .findFirst()
        .map(owner -> new ProfileCurve(design, owner.get()));
  }

  /** What shapes a lattice's struts: itself, unless no strut heeds it, and struts of their own. */
  private static Stream<EObject> shapersOf(Lattice lattice) {
    Stream<Strut> own =
        lattice instanceof ExplicitSkeleton skeleton
            ? skeleton.getStruts().stream().filter(Curves::hasOwnShape).limit(LISTED_STRUTS)
            : Stream.empty();
    return Stream.concat(Stream.of(lattice).filter(Curves::usesOwnShape), own);
  }

  private static boolean usesOwnShape(Lattice lattice) {
    return !(lattice instanceof ExplicitSkeleton skeleton)
        || skeleton.getStruts().isEmpty()
        || !skeleton.getStruts().stream().allMatch(Curves::hasOwnShape);
  }

  private static boolean hasOwnShape(Strut strut) {
    return strut.eIsSet(Literals.STRUT__SEGMENTS)
        || strut.getProfile() != null
        || strut.getRadius() != null;
  }
}
