package org.strutwork.ui.views.internal.selection;

import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.UnitCell;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.model.CellFill;
import org.strutwork.model.Design;
import org.strutwork.model.ExplicitSkeleton;
import org.strutwork.model.Lattice;
import org.strutwork.model.Node;
import org.strutwork.model.Strut;
import org.strutwork.model.VoronoiFill;

/** The length at which to show a profile. */
public final class StrutSize {
  /** The edges of a random foam are about this share of its spacing. */
  private static final double FOAM_EDGE = 0.4;

  private StrutSize() {}

  /** That of a strut, or a usual one of the lattice that an element is about, if it is known. */
  public static OptionalDouble lengthOf(EObject element, Design design) {
    if (element instanceof Strut strut) {
      Node from = strut.getFrom();
      Node to = strut.getTo();
      return from == null || to == null
          ? OptionalDouble.empty()
          : positive(Placements.of(from).distanceTo(Placements.of(to)));
    }
    Optional<Lattice> lattice = Enclosing.lattice(element, design);
    return lattice.isPresent() ? usualLength(lattice.get(), design) : OptionalDouble.empty();
  }

  private static OptionalDouble usualLength(Lattice lattice, Design design) {
    if (lattice instanceof CellFill fill && fill.getCustomCell() != null) {
      OptionalDouble share =
          fill.getCustomCell().getStruts().stream()
              .limit(1)
              .flatMapToDouble(strut -> lengthOf(strut, design).stream())
              .findFirst();
      return positive(share.orElse(0) * fill.getCellSize().length() / Math.sqrt(3));
    } else if (lattice instanceof CellFill fill) {
      UnitCell.Edge edge = UnitCell.named(fill.getCell().getLiteral()).distinctStruts().get(0);
      Vec3 span = edge.end().minus(edge.start());
      Vec3 size = fill.getCellSize();
      return positive(
          new Vec3(span.x() * size.x(), span.y() * size.y(), span.z() * size.z()).length());
    } else if (lattice instanceof VoronoiFill foam) {
      return positive(FOAM_EDGE * foam.getSpacing());
    }
    return lattice instanceof ExplicitSkeleton skeleton && !skeleton.getStruts().isEmpty()
        ? lengthOf(skeleton.getStruts().get(0), design)
        : OptionalDouble.empty();
  }

  private static OptionalDouble positive(double length) {
    return length > 0 && Double.isFinite(length)
        ? OptionalDouble.of(length)
        : OptionalDouble.empty();
  }
}
