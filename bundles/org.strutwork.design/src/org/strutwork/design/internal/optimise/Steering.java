package org.strutwork.design.internal.optimise;

import org.strutwork.model.AnalysisModel;

/** A model that says where material is worth most. It is solved once at each step. */
interface Steering {

  /** The error in the energy norm. The compliance is then right to about its square. */
  double TOLERANCE = 3e-3;

  /**
   * What the model says of some densities. A node that it does not see has NaN.
   *
   * @param compliance the weighted sum over the load cases
   * @param worths at each node, how fast that falls as the volume grows
   * @param stresses near each node, the highest of any load case; empty unless asked for
   */
  record Response(double compliance, double[] worths, double[] stresses) {}

  AnalysisModel model();

  /** The weighted compliance of the design as it was given. */
  double startingCompliance();

  Response solve(double[] densities, boolean withStresses);
}
