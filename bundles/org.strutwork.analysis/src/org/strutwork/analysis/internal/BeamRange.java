package org.strutwork.analysis.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.strutwork.core.internal.io.Numbers;

/** Tells when a lattice is too stubby for a beam model. */
public final class BeamRange {
  /** Below this length over diameter, the solid joints take up much of a strut. */
  private static final double SLENDER = 5;

  private BeamRange() {}

  /** A warning if most of the material is in stubby struts. */
  public static Optional<String> warning(BeamFrame frame) {
    double stubby =
        IntStream.range(0, frame.strutCount())
            .filter(strut -> frame.length(strut) < 2 * SLENDER * frame.meanRadius(strut))
            .mapToDouble(frame::volume)
            .sum();
    double share = stubby / frame.volume();
    if (share <= 0.5) {
      return Optional.empty();
    }
    return Optional.of(
        Math.round(100 * share)
            + "% of the material is in struts shorter than "
            + Numbers.exact(SLENDER)
            + " diameters. The beam model leaves out the stiffening of their joints, so the real"
            + " lattice is stiffer.");
  }
}
