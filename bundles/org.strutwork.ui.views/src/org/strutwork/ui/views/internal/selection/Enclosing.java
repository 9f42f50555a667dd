package org.strutwork.ui.views.internal.selection;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.strutwork.model.CellFill;
import org.strutwork.model.CustomCell;
import org.strutwork.model.Design;
import org.strutwork.model.Lattice;
import org.strutwork.model.Part;
import org.strutwork.model.Profile;
import org.strutwork.model.internal.support.Elements;

/** Looks from an element to those around it. */
public final class Enclosing {
  private Enclosing() {}

  /** The element itself, or the nearest around it, that has a type. */
  public static <T> Optional<@NonNull T> of(EObject element, Class<T> type) {
    for (EObject outer = element; outer != null; outer = outer.eContainer()) {
      if (type.isInstance(outer)) {
        return Optional.of(type.cast(outer));
      }
    }
    return Optional.empty();
  }

  /** The lattice that holds an element, or else the first that its part holds or that uses it. */
  public static Optional<Lattice> lattice(EObject element, Design design) {
    Optional<Lattice> around = of(element, Lattice.class);
    return around.isPresent()
        ? around
        : Elements.outline(design, Lattice.class).stream()
            .filter(lattice -> isTied(lattice, element))
            .findFirst();
  }

  private static boolean isTied(Lattice lattice, EObject element) {
    return of(element, Part.class).filter(part -> part == lattice.eContainer()).isPresent()
        || of(element, Profile.class).filter(profile -> profile == lattice.getProfile()).isPresent()
        || lattice instanceof CellFill fill
            && of(element, CustomCell.class)
                .filter(cell -> cell == fill.getCustomCell())
                .isPresent();
  }
}
