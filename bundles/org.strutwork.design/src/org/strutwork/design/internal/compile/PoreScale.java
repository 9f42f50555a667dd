package org.strutwork.design.internal.compile;

import java.util.List;
import java.util.Optional;
import org.strutwork.analysis.internal.pores.CellPores;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.derived.Thickness;
import org.strutwork.core.lattice.UnitCell;
import org.strutwork.core.shape.Shapes;
import org.strutwork.design.internal.elements.MapSettings;
import org.strutwork.design.internal.elements.Profiles;
import org.strutwork.design.internal.elements.Sheets;
import org.strutwork.design.internal.elements.UnitCells;
import org.strutwork.model.CellFill;
import org.strutwork.model.Confinable;
import org.strutwork.model.Design;
import org.strutwork.model.Following;
import org.strutwork.model.SheetFill;
import org.strutwork.surfaces.internal.sheets.MappedSurface;
import org.strutwork.surfaces.internal.sheets.SheetShapes;
import org.strutwork.surfaces.internal.sheets.SheetSizing;

/** Scales a fill's or a sheet's cells to the pore size that is asked of it. */
record PoreScale(Design design, Inputs inputs, Progress progress) {
  /** The factor on its cell size. Validation has seen to it that it has cells and a density. */
  double of(Confinable element) {
    if (element.getPoreSize() == null) {
      return 1;
    }
    Vec3 cell = MapSettings.of((Following) element).cellSize();
    double pore =
        element instanceof CellFill fill
            ? ofStruts(fill, cell)
            : ofSheet((SheetFill) element, cell);
    if (pore == 0) {
      throw new StrutworkException("at this density its cells have no pores. Lower the density.");
    }
    return element.getPoreSize() / pore;
  }

  private double ofStruts(CellFill fill, Vec3 size) {
    UnitCell cell = UnitCells.of(fill);
    org.strutwork.core.lattice.Profile profile = Profiles.of(fill);
    return inputs.remembered(
        fill,
        List.of(
            cell.distinctStruts(),
            size,
            profile,
            fill.getDensity(),
            design.getThreshold(),
            design.getNodeBulge()),
        Double.class,
        () ->
            CellPores.ofStruts(
                    cell,
                    size,
                    profile,
                    fill.getDensity(),
                    design.getThreshold(),
                    design.getNodeBulge(),
                    progress)
                .pore());
  }

  private double ofSheet(SheetFill sheet, Vec3 size) {
    return inputs.remembered(
        sheet,
        List.of(
            sheet.getSurface(),
            String.valueOf(sheet.getFormula()),
            sheet.isNetwork(),
            size,
            sheet.getDensity()),
        Double.class,
        () -> {
          MappedSurface surface =
              new MappedSurface.InRows(
                  Sheets.distances(sheet, size, Optional.of(sheet.getDensity())),
                  Transform.IDENTITY);
          Thickness reach =
              new SheetSizing(
                      surface, sheet.isNetwork(), Shapes.box(size, Transform.IDENTITY), progress)
                  .evenFor(sheet.getDensity());
          return CellPores.ofSheet(
                  new SheetShapes(surface, sheet.isNetwork(), reach)
                      .material(CellPores.block(size)),
                  size,
                  progress)
              .pore();
        });
  }
}
