package org.strutwork.voxel.internal.multigrid;

/**
 * What a backend does with the vectors of one {@link Hierarchy}. Levels count from 0, for the first
 * of its stencils and transfers.
 *
 * @param <V> a vector of doubles, wherever the backend keeps it
 */
public interface Algebra<V> {
  /** A vector of zeros, which lasts until {@link #release}. */
  V vector(int length);

  /**
   * A vector with some values, until the same slot is asked for again. It may be the array itself,
   * which saves a copy.
   *
   * @param slot 0 or 1
   */
  V borrow(int slot, double[] values);

  void write(double[] values, V vector);

  void read(V vector, double[] values);

  void clear(V vector);

  /** Sets {@code y} to {@code keep × y + factor × x}. */
  void combine(double keep, V y, double factor, V x);

  double dot(V x, V y);

  /** Adds the mesh's stiffness times {@code x}. */
  void addForces(V x, V forces);

  /** Clears the held freedoms. */
  void hold(V vector);

  /**
   * Sets {@code step} to {@code keep × step + factor × compliance × (loads - forces)}, adds it to
   * {@code x}, and clears the forces.
   */
  void smooth(V loads, V forces, double keep, double factor, V step, V x);

  /** One sweep of Gauss and Seidel. The backward one is the transpose of the forward one. */
  void relax(int level, V loads, V x, boolean forwards);

  void residual(int level, V loads, V x, V residual);

  void addRestricted(int level, V fine, V coarse);

  void addInterpolated(int level, V coarse, V fine);

  void release();
}
