package org.strutwork.design.internal.edit;

import org.strutwork.core.lattice.UnitCell;
import org.strutwork.design.internal.compile.CellMaps;
import org.strutwork.model.CellFill;
import org.strutwork.model.CustomCell;

/** From the model's cells to those that make struts. */
public final class UnitCells {
  private UnitCells() {}

  /** The cell that a fill repeats. */
  public static UnitCell of(CellFill fill) {
    return CellMaps.cell(fill);
  }

  /** A cell of the user's own; an error in words if it is not periodic. */
  public static UnitCell of(CustomCell cell) {
    return CellMaps.cell(cell);
  }
}
