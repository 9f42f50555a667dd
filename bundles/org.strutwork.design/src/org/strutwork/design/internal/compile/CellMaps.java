package org.strutwork.design.internal.compile;

import java.util.Optional;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.lattice.CellMap;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.internal.elements.MapSettings;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.model.Following;
import org.strutwork.model.MapKind;
import org.strutwork.surfaces.internal.columns.ColumnMap;
import org.strutwork.surfaces.internal.columns.Columns;
import org.strutwork.surfaces.internal.faces.FacePatch;

/** A fill's or a sheet's cell map, with what the design leaves open taken from the part. */
final class CellMaps {
  private CellMaps() {}

  /** A Cartesian, cylindrical or spherical map in a part that has a placement. */
  static CellMap regular(MapSettings map, Shape part, Transform frame) {
    Vec3 size = map.cellSize();
    Box bounds = Placements.boundsIn(frame, part);
    boolean inRows = map.kind() == MapKind.CARTESIAN;
    Transform placement =
        Transform.placement(
                map.origin().orElse(inRows ? bounds.min() : bounds.centre()), map.rotation())
            .then(frame);
    if (inRows) {
      return new CellMap.Cartesian(size, placement);
    }
    ScalarField radius =
        map.kind() == MapKind.SPHERICAL
            ? ScalarField.distanceFromPoint(placement.origin())
            : ScalarField.distanceFromLine(placement.origin(), placement.z());
    var radii = radius.rangeIn(part);
    // Cells have their given size halfway out; they are narrower inside and wider outside.
    double girth = Math.PI * (Math.max(map.innerRadius(), radii.low()) + radii.high());
    int sectors = map.cellsAround() > 0 ? map.cellsAround() : count(girth / size.y(), 3);
    return map.kind() == MapKind.SPHERICAL
        ? new CellMap.Spherical(
            map.innerRadius(), size.x(), sectors, count(girth / 2 / size.z(), 2), placement)
        : new CellMap.Cylindrical(map.innerRadius(), size.x(), sectors, size.z(), placement);
  }

  static ColumnMap following(Following element, MapSettings map, Shape part, PlaceShapes places) {
    Columns columns =
        new Columns(
            map.cellSize(),
            element.getCellsThrough(),
            map.rotation().z(),
            Placements.frameOf(element));
    Optional<Vec3> along = Optional.ofNullable(element.getAlong());
    if (element.getFromFaces() == null) {
      return columns.across(part, along.orElse(new Vec3(0, 0, 1)));
    }
    FacePatch first = places.patchOf(element.getFromFaces());
    return element.getToFaces() == null
        ? columns.layer(first, element.getLayerDepth(), along)
        : columns.between(part, first.mesh(), places.patchOf(element.getToFaces()).mesh(), along);
  }

  /** The space that a following map's cells take, unless that is all of the part. */
  static Optional<Shape> spaceOf(ColumnMap map, Following element, Shape part, PlaceShapes places) {
    if (element.getFromFaces() != null && element.getToFaces() == null) {
      return Optional.of(places.around(element.getFromFaces(), element.getLayerDepth()));
    }
    Shape space = map.space();
    return Survey.mean(part, 2000, point -> space.contains(point) ? 0 : 1) > 0.002
        ? Optional.of(space)
        : Optional.empty();
  }

  private static int count(double cells, int least) {
    return (int) Math.max(least, Math.rint(cells));
  }
}
