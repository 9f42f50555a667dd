package org.strutwork.design.internal.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.UnitCell;
import org.strutwork.model.CellFill;
import org.strutwork.model.CustomCell;
import org.strutwork.model.Strut;

/** From the model's cells to those that make struts. */
public final class UnitCells {
  private UnitCells() {}

  /** The cell that a fill repeats. */
  public static UnitCell of(CellFill fill) {
    return fill.getCustomCell() == null
        ? UnitCell.named(fill.getCell().getLiteral())
        : of(fill.getCustomCell());
  }

  /** A cell of the user's own; an error in words if it is not periodic. */
  public static UnitCell of(CustomCell cell) {
    List<Vec3> ends = new ArrayList<>();
    List<int[]> struts = new ArrayList<>();
    for (Strut strut : StrutFaults.withLength(cell)) {
      struts.add(new int[] {ends.size(), ends.size() + 1});
      ends.addAll(List.of(Placements.of(strut.getFrom()), Placements.of(strut.getTo())));
    }
    return UnitCell.of(Objects.requireNonNullElse(cell.getId(), "custom"), ends, struts);
  }
}
