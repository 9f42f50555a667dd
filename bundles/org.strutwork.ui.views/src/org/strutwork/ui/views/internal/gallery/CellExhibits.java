package org.strutwork.ui.views.internal.gallery;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.core.Progress;
import org.strutwork.core.lattice.UnitCell;
import org.strutwork.design.internal.cell.CellFigures;
import org.strutwork.design.internal.cell.StrutCell;
import org.strutwork.design.internal.elements.UnitCells;
import org.strutwork.model.AnalysisModel;
import org.strutwork.model.CellFill;
import org.strutwork.model.CellType;
import org.strutwork.model.CustomCell;
import org.strutwork.model.Design;
import org.strutwork.model.Lattice;
import org.strutwork.model.LatticePackage;
import org.strutwork.render.internal.Palette;
import org.strutwork.ui.internal.Snapshot;
import org.strutwork.ui.views.internal.selection.Specimens;

/** Makes the gallery's cells, and remembers the pictures and figures that take time. */
final class CellExhibits {
  private static final int REMEMBERED = 200;

  private final Map<List<Object>, Thumbnail> thumbnails = new ConcurrentHashMap<>();

  /** How to draw the thumbnails. */
  record Look(Palette palette, double zoom) {}

  /** The built-in cells and the design's own. */
  List<Exhibit> of(
      Snapshot snapshot, Optional<Lattice> target, Look look, Studies studies, Progress progress) {
    if (thumbnails.size() > REMEMBERED) {
      thumbnails.clear();
    }
    List<CellFill> fills = new ArrayList<>();
    for (CustomCell cell : snapshot.model().getCells()) {
      // A cell that has just been added has nothing to show yet.
      if (!cell.getStruts().isEmpty()) {
        fills.add(Specimens.of(target));
        fills.get(fills.size() - 1).setCustomCell(cell);
      }
    }
    for (CellType type : CellType.VALUES) {
      fills.add(Specimens.of(target));
      fills.get(fills.size() - 1).setCell(type);
    }
    List<Exhibit> exhibits = new ArrayList<>();
    for (CellFill fill : fills) {
      progress.checkCancelled();
      UnitCell cell = UnitCells.of(fill);
      Thumbnail thumbnail =
          thumbnails.computeIfAbsent(
              List.of(cell.struts(), look),
              key -> Thumbnail.of(cell.struts(), look.palette(), look.zoom()));
      Design design = snapshot.model();
      boolean inUse = target.filter(lattice -> uses(lattice, fill)).isPresent();
      Studies.Words words =
          studies.of(
              Specimens.keyOf(cell, fill, design),
              inUse,
              work ->
                  CellFigures.of(
                      StrutCell.of(fill, design),
                      AnalysisModel.AUTO,
                      Optional.empty(),
                      design,
                      work));
      exhibits.add(
          new Exhibit(
              cell.name(),
              thumbnail,
              words.figures(),
              words.details(),
              inUse,
              lattice -> give((CellFill) lattice, fill, snapshot)));
    }
    return exhibits;
  }

  private static boolean uses(Lattice lattice, CellFill specimen) {
    return lattice instanceof CellFill fill
        && fill.getCustomCell() == specimen.getCustomCell()
        && (fill.getCustomCell() != null || fill.getCell() == specimen.getCell());
  }

  private static void give(CellFill fill, CellFill specimen, Snapshot snapshot) {
    if (specimen.getCustomCell() == null) {
      fill.setCustomCell(null);
      fill.setCell(specimen.getCell());
    } else {
      snapshot
          .live(specimen.getCustomCell())
          .filter(cell -> EcoreUtil.getRootContainer(cell) == EcoreUtil.getRootContainer(fill))
          .ifPresent(
              cell -> {
                fill.eUnset(LatticePackage.Literals.CELL_FILL__CELL);
                fill.setCustomCell((CustomCell) cell);
              });
    }
  }
}
