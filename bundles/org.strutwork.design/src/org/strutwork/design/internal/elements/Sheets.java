package org.strutwork.design.internal.elements;

import java.util.Optional;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.model.GradedValue;
import org.strutwork.model.SheetFill;
import org.strutwork.surfaces.internal.sheets.CellDistances;
import org.strutwork.surfaces.internal.sheets.PeriodicFunction;

/** What a sheet's values mean. */
public final class Sheets {
  private Sheets() {}

  /** The function whose surface it follows; an error in words if a formula cannot be one. */
  public static PeriodicFunction functionOf(SheetFill sheet) {
    return hasFormula(sheet)
        ? PeriodicFunction.of(ScalarField.formula(sheet.getFormula()))
        : PeriodicFunction.named(sheet.getSurface().getLiteral());
  }

  /** The distances in one cell. A network's surface is the level that has its mean density. */
  public static CellDistances distances(SheetFill sheet, Vec3 size, Optional<Double> density) {
    return sheet.isNetwork() && density.isPresent()
        ? CellDistances.ofNetwork(functionOf(sheet), density.get(), size)
        : CellDistances.ofSheet(functionOf(sheet), size);
  }

  public static boolean hasFormula(SheetFill sheet) {
    return sheet.getFormula() != null && !sheet.getFormula().isBlank();
  }

  /** Whether a target density or mass sizes it. */
  public static boolean followsDensity(SheetFill sheet) {
    return sheet.getDensity() != null
        || sheet.getMass() != null
        || grades(sheet, GradedValue.DENSITY);
  }

  /** Whether nothing of it is graded. */
  public static boolean isEven(SheetFill sheet) {
    return sheet.getGradations().isEmpty();
  }

  /** Whether its own wall thickness has any effect. */
  public static boolean usesWall(SheetFill sheet) {
    return !sheet.isNetwork() && !followsDensity(sheet) && !grades(sheet, GradedValue.WALL);
  }

  private static boolean grades(SheetFill sheet, GradedValue target) {
    return sheet.getGradations().stream().anyMatch(each -> each.getTarget() == target);
  }
}
