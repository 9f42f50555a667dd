package org.strutwork.core.internal.sizing;

import java.util.List;

/** The wanted radii at the {@link #STATIONS} of one segment. */
record WantedRadii(double from, double to, double[] radii, double thickest) {
  /** Closer together near the ends, where a neighbour interferes; just short of any step there. */
  static final double[] STATIONS = {1e-9, 0.06, 0.17, 0.32, 0.5, 0.68, 0.83, 0.94, 1 - 1e-9};

  /** Readings that span more radii than this could pass over a feature of a gradation. */
  static final double LONGEST = 32;

  static WantedRadii of(RadiusTarget target, double from, double to) {
    double[] radii = new double[STATIONS.length];
    double thickest = 0;
    for (int i = 0; i < radii.length; i++) {
      radii[i] = target.radius().applyAsDouble(from + (to - from) * STATIONS[i]);
      thickest = Math.max(thickest, radii[i]);
    }
    return new WantedRadii(from, to, radii, thickest);
  }

  static double thickest(List<WantedRadii> parts) {
    double thickest = 0;
    for (WantedRadii part : parts) {
      thickest = Math.max(thickest, part.thickest);
    }
    return thickest;
  }

  /** Whether the next segment starts with the radius that this one ends with. */
  boolean runsInto(WantedRadii next) {
    return Math.abs(next.radii[0] / radii[radii.length - 1] - 1) < RadiusFit.TOLERANCE;
  }
}
