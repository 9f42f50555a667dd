package org.strutwork.slicer.internal.reduce;

/**
 * The sizes that a reduction works to, in millimetres, and where it notes how well it has done.
 *
 * @param step the grid's
 * @param clearance how far the grid's vertices keep from its samples, and so the least that two
 *     vertices are apart
 */
public record Precision(double step, double tolerance, double clearance, WorstMiss misses) {
  /** A triangle lower than this over its longest side would have no sure normal in floats. */
  double leastHeight() {
    return clearance / 4;
  }
}
