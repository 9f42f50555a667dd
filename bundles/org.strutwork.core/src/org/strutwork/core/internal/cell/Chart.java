package org.strutwork.core.internal.cell;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.CellMap;

/** The geometry of a cell map in its own frame. Cell coordinates count cells along each axis. */
public interface Chart {
  static Chart of(CellMap map) {
    if (map instanceof CellMap.Cylindrical cylinder) {
      return new CylindricalChart(cylinder);
    }
    if (map instanceof CellMap.Spherical sphere) {
      return new SphericalChart(sphere);
    }
    return new CartesianChart(((CellMap.Cartesian) map).size());
  }

  /** The point at some cell coordinates. All coordinates of one point give the same bits. */
  Vec3 point(Vec3 cell);

  /** A box around the points of a block of cell coordinates. */
  Box bounds(Box block);

  /** Cell coordinates that cover every strut through a box. Around an axis they cover one turn. */
  Box cover(Box box);

  /** The size of the cell at a point, along the cell's own axes. */
  Vec3 sizeAt(Vec3 point);

  /** The largest size of a cell in a box, along each of its axes. */
  default Vec3 largestIn(Box box) {
    Vec3 largest = Vec3.ZERO;
    for (int corner = 0; corner < 8; corner++) {
      largest = largest.max(sizeAt(box.corner(corner)));
    }
    return largest;
  }

  /** The cells that exist, as the range of their lowest corners. */
  Box cells();

  /** Whether these coordinates are on the map, which ends at a pole or a face. */
  default boolean holds(Vec3 cell) {
    return true;
  }

  /** Whether the map pinches here, as on an axis, so that several nodes fall together. */
  default boolean pinches(Vec3 cell) {
    return false;
  }
}
