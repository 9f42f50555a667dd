package org.strutwork.design.internal.compile;

import java.util.Objects;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.CellMap;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.core.shape.Shape;
import org.strutwork.model.CellFill;
import org.strutwork.model.MapKind;

/** A fill's cell map, with what the design leaves open taken from the part. */
final class CellMaps {
  private CellMaps() {}

  static CellMap map(CellFill fill, Shape part) {
    Vec3 size = fill.getCellSize();
    if (fill.getMap() == MapKind.CARTESIAN) {
      return new CellMap.Cartesian(size, placement(fill, part.bounds().min()));
    }
    Transform placement = placement(fill, part.bounds().centre());
    ScalarField radius =
        fill.getMap() == MapKind.SPHERICAL
            ? ScalarField.distanceFromPoint(placement.origin())
            : ScalarField.distanceFromLine(placement.origin(), placement.z());
    var radii = radius.rangeIn(part);
    // Cells have their given size halfway out; they are narrower inside and wider outside.
    double girth = Math.PI * (Math.max(fill.getInnerRadius(), radii.low()) + radii.high());
    int sectors = fill.getCellsAround() > 0 ? fill.getCellsAround() : count(girth / size.y(), 3);
    return fill.getMap() == MapKind.SPHERICAL
        ? new CellMap.Spherical(
            fill.getInnerRadius(), size.x(), sectors, count(girth / 2 / size.z(), 2), placement)
        : new CellMap.Cylindrical(fill.getInnerRadius(), size.x(), sectors, size.z(), placement);
  }

  private static Transform placement(CellFill fill, Vec3 usualOrigin) {
    return Transform.placement(
        Objects.requireNonNullElse(fill.getOrigin(), usualOrigin), fill.getRotation());
  }

  private static int count(double cells, int least) {
    return (int) Math.max(least, Math.rint(cells));
  }
}
