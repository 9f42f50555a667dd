package org.strutwork.design.internal.figures;

import java.util.Optional;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.lattice.GeneratedLattice;
import org.strutwork.core.internal.trim.Removals;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.CompiledLattice;

/**
 * All that the rules of trimming take from a design, down to the last crumb.
 *
 * @param volume that of plain rods
 * @param largestPiece where the largest floating piece was
 */
public record RemovedStruts(double volume, long pieces, Optional<Vec3> largestPiece) {
  /** Goes through every strut. */
  public static RemovedStruts of(CompiledDesign compiled, Progress progress) {
    double volume = 0;
    long pieces = 0;
    double most = 0;
    Optional<Vec3> place = Optional.empty();
    for (CompiledLattice lattice : compiled.lattices()) {
      Removals removed = ((GeneratedLattice) lattice.struts()).removals(true, progress);
      volume += removed.volume();
      pieces += removed.pieces();
      if (removed.largest().volume() > most) {
        most = removed.largest().volume();
        place = Optional.of(removed.largest().place());
      }
    }
    return new RemovedStruts(volume, pieces, place);
  }
}
