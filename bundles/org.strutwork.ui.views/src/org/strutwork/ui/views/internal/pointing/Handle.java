package org.strutwork.ui.views.internal.pointing;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.strutwork.core.geometry.Vec3;

/**
 * A way to change an element by dragging. Points and axes are in the design's coordinates. A handle
 * remembers the element as it was when the handle was made, so it can be set any number of times.
 */
public sealed interface Handle {
  /** What it changes, such as "Position X". */
  String name();

  Vec3 origin();

  /** How a number follows the pointer. */
  enum Motion {
    /** A coordinate, along the axis. */
    MOVE,
    /** A length that stays positive, and grows along the axis. */
    SIZE,
    /** Degrees about the axis, from where the element is. */
    TURN
  }

  /** Sets one number. */
  record Dial(String name, Motion motion, Vec3 origin, Vec3 axis, double value, DoubleConsumer set)
      implements Handle {
    public String unit() {
      return motion == Motion.TURN ? "°" : "mm";
    }
  }

  /**
   * Puts the element at a point.
   *
   * @param onSurface whether only points on a part will do
   */
  record Pin(String name, Vec3 origin, boolean onSurface, Consumer<Vec3> set) implements Handle {}
}
