package org.strutwork.design.internal.elements;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.model.CellFill;
import org.strutwork.model.Fill;
import org.strutwork.model.GradedValue;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.Part;
import org.strutwork.model.SheetFill;
import org.strutwork.model.SurfaceType;
import org.strutwork.model.internal.meta.Values;

/**
 * Turns a fill of cells into another kind, with all of its settings that the other kind has too.
 */
public final class FillKinds {
  private FillKinds() {}

  /** Puts a foam or a mesh of tetrahedra in a fill's place, with the cell's x as its spacing. */
  public static void replace(CellFill cells, Fill other) {
    carryOver(cells, other);
    other.eSet(other.eClass().getEStructuralFeature("spacing"), cells.getCellSize().x());
    EcoreUtil.replace(cells, other);
  }

  /** Puts a sheet in a fill's place. A graded radius becomes a graded wall. */
  public static SheetFill toSheet(CellFill cells, SurfaceType surface) {
    SheetFill sheet = LatticeFactory.eINSTANCE.createSheetFill();
    sheet.setSurface(surface);
    carryOver(cells, sheet);
    sheet.getGradations().stream()
        .filter(each -> each.getTarget() == GradedValue.RADIUS)
        .forEach(each -> each.setTarget(GradedValue.WALL));
    if (Sheets.usesWall(sheet)) {
      sheet.setWall(
          Values.rounded(
              Arrays.stream(Values.numbers(cells.getCellSize())).min().orElseThrow() / 10, 3));
    }
    ((Part) cells.eContainer()).getSheets().add(sheet);
    EcoreUtil.remove(cells);
    return sheet;
  }

  private static void carryOver(EObject from, EObject to) {
    for (EStructuralFeature feature : from.eClass().getEAllStructuralFeatures()) {
      EStructuralFeature same = to.eClass().getEStructuralFeature(feature.getName());
      if (same != null && from.eIsSet(feature)) {
        to.eSet(
            same,
            from.eGet(feature) instanceof List<?> children
                ? List.copyOf(children)
                : from.eGet(feature));
      }
    }
  }
}
