package org.strutwork.design.internal.elements;

import java.util.Optional;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.model.CellFill;
import org.strutwork.model.Following;
import org.strutwork.model.MapKind;
import org.strutwork.model.SheetFill;

/** How a fill or a sheet lays out its cells. The model declares these for each of the two. */
public record MapSettings(
    MapKind kind,
    Vec3 cellSize,
    Optional<Vec3> origin,
    Vec3 rotation,
    double innerRadius,
    int cellsAround) {
  public static MapSettings of(Following element) {
    if (element instanceof CellFill fill) {
      return new MapSettings(
          fill.getMap(),
          fill.getCellSize(),
          Optional.ofNullable(fill.getOrigin()),
          fill.getRotation(),
          fill.getInnerRadius(),
          fill.getCellsAround());
    }
    SheetFill sheet = (SheetFill) element;
    return new MapSettings(
        sheet.getMap(),
        sheet.getCellSize(),
        Optional.ofNullable(sheet.getOrigin()),
        sheet.getRotation(),
        sheet.getInnerRadius(),
        sheet.getCellsAround());
  }

  /** With cells that are some times as large. */
  public MapSettings scaled(double factor) {
    return new MapSettings(
        kind, cellSize.times(factor), origin, rotation, innerRadius, cellsAround);
  }

  /** Whether a setting of that name has any effect on an element's map. */
  public static boolean uses(Following element, String setting) {
    MapKind kind = of(element).kind;
    return switch (setting) {
      case "innerRadius", "cellsAround", "curved" ->
          kind == MapKind.CYLINDRICAL || kind == MapKind.SPHERICAL;
      case "fromFaces", "along", "cellsThrough", "toFaces" -> kind == MapKind.FOLLOWING;
      case "layerDepth" -> kind == MapKind.FOLLOWING && element.getToFaces() == null;
      case "origin" -> kind != MapKind.FOLLOWING;
      default -> true;
    };
  }
}
