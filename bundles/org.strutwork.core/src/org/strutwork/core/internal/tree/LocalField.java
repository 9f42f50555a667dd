package org.strutwork.core.internal.tree;

/**
 * A node at any points of a {@link Slab}, with its gradient. It belongs to one thread, and is
 * quickest for points that follow close on each other.
 */
@FunctionalInterface
public interface LocalField {
  /**
   * The value. Where that is finite, its gradient goes into an array of three. On a crease it is
   * that of one side.
   */
  double at(double x, double y, double z, double[] gradient);

  /** Scales a gradient in place. */
  static void scale(double[] gradient, double factor) {
    gradient[0] *= factor;
    gradient[1] *= factor;
    gradient[2] *= factor;
  }

  /** Stores a gradient. */
  static void put(double[] gradient, double x, double y, double z) {
    gradient[0] = x;
    gradient[1] = y;
    gradient[2] = z;
  }
}
