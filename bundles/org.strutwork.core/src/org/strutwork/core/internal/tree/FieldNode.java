package org.strutwork.core.internal.tree;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.TileSource;

/** A value at every point of space. Immutable, and safe to share between threads. */
public interface FieldNode {
  /** The bounds of a node that may reach a level anywhere. */
  Box EVERYWHERE = new Box(Box.EMPTY.max(), Box.EMPTY.min());

  /** The value in double precision, against which the backends are tested. */
  double at(Vec3 point);

  /** The larger of the value and a floor, which often takes less work than the value. */
  default double atLeast(Vec3 point, double floor) {
    return bounds(floor).contains(point) ? Math.max(floor, at(point)) : floor;
  }

  /** Bounds on the value within a box, from cheap tests alone. */
  Interval over(Box box);

  /** A box outside which the value is at most {@code level}. */
  Box bounds(double level);

  /** Prepares to write the node's part of the programs of a plane's tiles. */
  TileSource on(SampledPlane plane);

  /** Prepares to be asked at single points, for finding the true surface near a sampled one. */
  LocalField within(Slab slab);
}
