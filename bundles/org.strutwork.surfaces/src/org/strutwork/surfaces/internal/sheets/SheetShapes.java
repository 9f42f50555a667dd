package org.strutwork.surfaces.internal.sheets;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.derived.DerivedShape;
import org.strutwork.core.internal.derived.Thickness;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tree.Absolute;
import org.strutwork.core.internal.tree.FieldNode;
import org.strutwork.core.internal.tree.FieldShape;
import org.strutwork.core.internal.tree.Linear;
import org.strutwork.core.shape.Shape;

/**
 * The material along a surface.
 *
 * @param reach half a sheet's wall, or how far a network's material reaches past the surface
 */
public record SheetShapes(MappedSurface surface, boolean network, Thickness reach) {
  /** The sheet or the network, within a box. */
  public Shape material(Box bounds) {
    Vec3 cell = surface.cell().size;
    double detail =
        network ? Math.min(cell.x(), Math.min(cell.y(), cell.z())) / 5 : 2 * reach.range().low();
    return new DerivedShape(this::depth, bounds, detail, FieldShape.Kind.SHEET);
  }

  private FieldNode depth(Interval window) {
    Interval distances = reach.reaching(window);
    return reach.less(
        network
            ? Linear.complement(surface.distance(distances.linear(-1, 0)))
            : new Absolute(surface.distance(new Interval(-distances.high(), distances.high()))));
  }

  /**
   * All that is on one side of the surface's middle, within a box: side 1 is where it is positive.
   */
  public Shape side(int side, Box bounds) {
    return new DerivedShape(
        window -> new Linear(surface.distance(window.linear(side, 0)), side, 0),
        bounds,
        surface.cell().size.x() / 3,
        FieldShape.Kind.SHEET);
  }

  /** Whether a network is one piece where it is thinnest. */
  public boolean holdsTogether() {
    return !network || surface.cell().joinsUp(-reach.range().low());
  }
}
