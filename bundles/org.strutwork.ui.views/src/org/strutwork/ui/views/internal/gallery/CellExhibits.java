package org.strutwork.ui.views.internal.gallery;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.UnitCell;
import org.strutwork.design.internal.cell.CellFigures;
import org.strutwork.design.internal.cell.StrutCell;
import org.strutwork.design.internal.elements.Gradations;
import org.strutwork.design.internal.elements.Profiles;
import org.strutwork.design.internal.elements.UnitCells;
import org.strutwork.model.AnalysisModel;
import org.strutwork.model.CellFill;
import org.strutwork.model.CellType;
import org.strutwork.model.CustomCell;
import org.strutwork.model.Design;
import org.strutwork.model.Gradation;
import org.strutwork.model.GradedValue;
import org.strutwork.model.Lattice;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.LatticePackage;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.internal.support.MaterialProperties;
import org.strutwork.render.internal.Palette;
import org.strutwork.render.internal.Scales;
import org.strutwork.ui.internal.Snapshot;
import org.strutwork.ui.internal.forms.ElementLabels;

/** Makes the gallery's cells, and remembers the pictures and figures that take time. */
final class CellExhibits {
  private static final int REMEMBERED = 200;

  private final Map<List<Object>, Thumbnail> thumbnails = new ConcurrentHashMap<>();

  /** How to draw the thumbnails. */
  record Look(Palette palette, double zoom) {}

  /** The sizes at which the cells are compared, in words. */
  static String basis(Optional<Lattice> target) {
    CellFill fill = specimen(target);
    Vec3 size = fill.getCellSize();
    String struts =
        fill.getDensity() != null
            ? "a density of " + Scales.text(fill.getDensity(), 3)
            : fill.getProfile() != null
                ? Elements.describe(fill.getProfile())
                : "a radius of " + Scales.text(fill.getRadius(), 3) + " mm";
    return (size.x() == size.y() && size.y() == size.z()
            ? Scales.text(size.x(), 4) + " mm"
            : ElementLabels.size(size))
        + " and "
        + struts;
  }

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
        fills.add(specimen(target));
        fills.get(fills.size() - 1).setCustomCell(cell);
      }
    }
    for (CellType type : CellType.VALUES) {
      fills.add(specimen(target));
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
              keyOf(cell, fill, design),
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

  /** A fill of built-in cells that is sized as the target is, halfway through its gradation. */
  static CellFill specimen(Optional<Lattice> target) {
    CellFill specimen = LatticeFactory.eINSTANCE.createCellFill();
    if (target.isPresent() && target.get() instanceof CellFill fill) {
      specimen.setCellSize(fill.getCellSize());
      specimen.setRadius(fill.getRadius());
      specimen.setProfile(fill.getProfile());
      for (Gradation gradation : fill.getGradations()) {
        if (!Gradations.takesSourceAsValue(gradation)) {
          double middle = (gradation.getFrom() + gradation.getTo()) / 2;
          if (gradation.getTarget() == GradedValue.RADIUS) {
            specimen.setRadius(middle);
          } else if (gradation.getTarget() == GradedValue.DENSITY) {
            specimen.setDensity(middle);
          }
        }
      }
      if (fill.getDensity() != null) {
        specimen.setDensity(fill.getDensity());
      }
    }
    return specimen;
  }

  static List<Object> keyOf(UnitCell cell, CellFill fill, Design design) {
    return List.of(
        cell.distinctStruts(),
        fill.getCellSize(),
        Profiles.of(fill),
        Optional.ofNullable(fill.getDensity()),
        design.getThreshold(),
        design.getNodeBulge(),
        MaterialProperties.of(design.getMaterial()).poissonsRatio());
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
