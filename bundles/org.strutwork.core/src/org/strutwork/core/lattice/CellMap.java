package org.strutwork.core.lattice;

import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.support.Require;

/** How copies of a unit cell are laid out in space. Struts stay straight between their nodes. */
public sealed interface CellMap {
  /** The turn and move that take the map's own frame into the design's. */
  Transform placement();

  /** Boxes of one size, with a corner at the origin. */
  record Cartesian(Vec3 size, Transform placement) implements CellMap {
    public Cartesian {
      for (int axis = 0; axis < 3; axis++) {
        Require.positive("cell size", size.get(axis));
      }
    }
  }

  /**
   * Rings around the z axis, from an inner radius outwards. The cell's x runs outwards, its y
   * around, and its z along the axis.
   */
  record Cylindrical(
      double innerRadius, double radialSize, int sectors, double height, Transform placement)
      implements CellMap {
    public Cylindrical {
      requireRings(innerRadius, radialSize, sectors);
      Require.positive("cell size", height);
    }
  }

  /**
   * Shells around the origin, from an inner radius outwards. The cell's x runs outwards, its y
   * around the z axis, and its z through the bands from the lower pole to the upper.
   */
  record Spherical(
      double innerRadius, double radialSize, int sectors, int bands, Transform placement)
      implements CellMap {
    public Spherical {
      requireRings(innerRadius, radialSize, sectors);
      if (bands < 2) {
        throw new StrutworkException("A spherical map needs at least 2 cells from pole to pole.");
      }
    }
  }

  private static void requireRings(double innerRadius, double radialSize, int sectors) {
    Require.finite("inner radius", innerRadius);
    Require.positive("cell size", radialSize);
    if (innerRadius < 0) {
      throw new StrutworkException("The inner radius must not be negative.");
    }
    if (sectors < 3) {
      throw new StrutworkException("A curved map needs at least 3 cells around.");
    }
  }
}
