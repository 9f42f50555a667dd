package org.strutwork.voxel.internal.multigrid;

import java.util.ArrayList;
import java.util.List;

/** One symmetric multigrid cycle: a rough inverse of the stiffness. */
final class Cycle<V> {
  private static final int DEGREE = 2;

  /** The first coarse level is the dear one, and takes a single sweep each way. */
  private static final int DEEPER_SWEEPS = 2;

  private final Algebra<V> algebra;
  private final Hierarchy levels;
  private final V step;
  private final List<V> loads = new ArrayList<>();
  private final List<V> solutions = new ArrayList<>();
  private final List<V> residuals = new ArrayList<>();
  private final double[] onHost;

  Cycle(Algebra<V> algebra, Hierarchy levels) {
    this.algebra = algebra;
    this.levels = levels;
    step = algebra.vector(levels.compliances.length);
    for (Transfer restriction : levels.restrictions) {
      loads.add(algebra.vector(3 * restriction.targets()));
      solutions.add(algebra.vector(3 * restriction.targets()));
      residuals.add(algebra.vector(3 * restriction.targets()));
    }
    onHost = new double[levels.coarsest.freedoms()];
  }

  /** Sets {@code x} to about the displacements under some loads, and leaves the scratch cleared. */
  void apply(V given, V x, V scratch) {
    algebra.clear(x);
    algebra.clear(scratch);
    smooth(given, x, scratch, true);
    algebra.addForces(x, scratch);
    algebra.combine(-1, scratch, 1, given);
    algebra.hold(scratch);
    correct(0, scratch, x);
    algebra.hold(x);
    algebra.clear(scratch);
    smooth(given, x, scratch, false);
  }

  /** Chebyshev's polynomial of the fourth kind, which needs only an upper bound of the spectrum. */
  private void smooth(V given, V x, V forces, boolean fromZero) {
    for (int i = 0; i < DEGREE; i++) {
      if (i > 0 || !fromZero) {
        algebra.addForces(x, forces);
      }
      double keep = i == 0 ? 0 : (2 * i - 1.0) / (2 * i + 3);
      algebra.smooth(given, forces, keep, (8 * i + 4.0) / (2 * i + 3), step, x);
    }
  }

  /** Adds to {@code finer} what a level makes of the residual of the one above it. */
  private void correct(int level, V finerResidual, V finer) {
    V given = loads.get(level);
    V x = solutions.get(level);
    algebra.clear(given);
    algebra.addRestricted(level, finerResidual, given);
    if (level == levels.stencils.size()) {
      algebra.read(given, onHost);
      levels.coarsest.solve(onHost);
      algebra.write(onHost, x);
    } else {
      algebra.clear(x);
      relax(level, true);
      algebra.residual(level, given, x, residuals.get(level));
      correct(level + 1, residuals.get(level), x);
      relax(level, false);
    }
    algebra.addInterpolated(level, x, finer);
  }

  private void relax(int level, boolean forwards) {
    for (int sweep = 0; sweep < (level == 0 ? 1 : DEEPER_SWEEPS); sweep++) {
      algebra.relax(level, loads.get(level), solutions.get(level), forwards);
    }
  }
}
