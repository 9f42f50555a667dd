package org.strutwork.analysis.internal.sizing;

import java.util.function.IntToDoubleFunction;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;

/**
 * What the optimiser is to reach, and within which limits.
 *
 * @param volume of the real solid, in mm³
 * @param limitFactor for each strut, what both limits are multiplied by
 * @param ownLeast for each strut, a further lower limit, or 0
 * @param shapeProfiles whether a strut's two ends and its middle are sized apart
 * @param tolerance the relative change of compliance in a step at which to stop
 */
public record SizingGoal(
    double volume,
    double minRadius,
    double maxRadius,
    IntToDoubleFunction limitFactor,
    IntToDoubleFunction ownLeast,
    boolean shapeProfiles,
    int iterations,
    double tolerance) {
  public SizingGoal {
    if (!(minRadius > 0 && minRadius < maxRadius)) {
      throw new StrutworkException(
          "The least radius, "
              + Numbers.rounded(minRadius, 4)
              + " mm, must be positive and below the greatest, "
              + Numbers.rounded(maxRadius, 4)
              + " mm.");
    }
  }
}
