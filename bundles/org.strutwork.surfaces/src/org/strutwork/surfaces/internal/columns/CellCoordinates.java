package org.strutwork.surfaces.internal.columns;

import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.CellMap;

/** The way back from points to the cells of a curved map, which sheets need. */
public interface CellCoordinates {
  /** The numbers that {@link #locate} stores. */
  int SIZE = 12;

  /** Stores a point's three coordinates in cells, and then the gradient of each. */
  void locate(double x, double y, double z, double[] into);

  /** The coordinates of points of the design in a map that stands in a frame. */
  default CellCoordinates placed(Transform placement) {
    Transform back = placement.inverse();
    return (x, y, z, into) -> {
      Vec3 own = back.apply(new Vec3(x, y, z));
      locate(own.x(), own.y(), own.z(), into);
      for (int at = 3; at < SIZE; at += 3) {
        Vec3 gradient = placement.direction(new Vec3(into[at], into[at + 1], into[at + 2]));
        into[at] = gradient.x();
        into[at + 1] = gradient.y();
        into[at + 2] = gradient.z();
      }
    };
  }

  /** Outwards, around and along the axis. */
  static CellCoordinates of(CellMap.Cylindrical map) {
    Fan fan = new Fan.Axial(map.sectors() / (2 * Math.PI));
    CellCoordinates own =
        (x, y, z, into) -> {
          fan.locate(x, y, z, into);
          into[1] = into[0];
          into[0] = (into[2] - map.innerRadius()) / map.radialSize();
          into[2] = z / map.height();
          for (int axis = 0; axis < 3; axis++) {
            into[6 + axis] = into[3 + axis];
            into[3 + axis] = into[9 + axis] / map.radialSize();
            into[9 + axis] = axis == 2 ? 1 / map.height() : 0;
          }
        };
    return own.placed(map.placement());
  }
}
