package org.strutwork.core.internal.density;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/**
 * The radius for a density at any point of a fill. Cells of the same proportions differ only in
 * scale, so curves are measured for steps of proportion and of blend, and interpolated.
 */
final class DensityTable {
  /** The first step changes a proportion by √2. Further out, where few cells are, steps widen. */
  private static final double[] LOG_PROPORTIONS = {
    0, 0.5 * StrictMath.log(2), 1.5 * StrictMath.log(2), 3 * StrictMath.log(2)
  };

  /**
   * Odd cells are measured with fewer points, down to this share. They are also the costly ones.
   */
  private static final double LEAST_CARE = 0.04;

  /** Where cells vary, an endless fill of equal ones is only a guide, to a few percent. */
  private static final double UNEVEN_CARE = 0.25;

  private static final int BLEND_STEPS = 4;
  private static final double NEGLIGIBLE = 1e-6;

  private final FillPattern pattern;
  private final Vec3 usualCell;
  private final DensityCurve usual;
  private final Progress progress;
  private final Map<Vec3, DensityCurve> curves = new ConcurrentHashMap<>();

  DensityTable(FillPattern pattern, Box bounds, Progress progress) {
    this.pattern = pattern;
    this.progress = progress;
    usualCell = pattern.usualCell(bounds);
    usual = curve(Vec3.ZERO);
  }

  Vec3 usualCell() {
    return usualCell;
  }

  /** The curve of a usual cell with the fill's own profile. */
  DensityCurve usual() {
    return usual;
  }

  double radiusAt(Vec3 point, double density) {
    Vec3 cell = pattern.fill().cellSizeAt(point);
    double scale = cell.x() / usualCell.x();
    Vec3 steps =
        new Vec3(
            steps(cell.y() / (scale * usualCell.y())),
            steps(cell.z() / (scale * usualCell.z())),
            pattern.blend().isEmpty() ? 0 : BLEND_STEPS * pattern.blend().get().share().at(point));
    double level = DensityCurve.level(density);
    if (steps.equals(Vec3.ZERO)) {
      return scale * StrictMath.exp(usual.logRadius(level));
    }
    Vec3 below = new Vec3(Math.floor(steps.x()), Math.floor(steps.y()), Math.floor(steps.z()));
    Box around = new Box(below, below.plus(new Vec3(1, 1, 1)));
    double sum = 0;
    double weights = 0;
    for (int corner = 0; corner < 8; corner++) {
      Vec3 away = around.corner(corner).minus(steps);
      double weight =
          (1 - Math.abs(away.x())) * (1 - Math.abs(away.y())) * (1 - Math.abs(away.z()));
      if (weight > NEGLIGIBLE) {
        sum += weight * curve(around.corner(corner)).logRadius(level);
        weights += weight;
      }
    }
    return scale * StrictMath.exp(sum / weights);
  }

  private static double steps(double proportion) {
    if (Math.abs(proportion - 1) < NEGLIGIBLE) {
      return 0;
    }
    double log = Math.abs(StrictMath.log(proportion));
    double steps = 0;
    for (int i = 1; i < LOG_PROPORTIONS.length && log > LOG_PROPORTIONS[i - 1]; i++) {
      steps +=
          Math.min(
              1, (log - LOG_PROPORTIONS[i - 1]) / (LOG_PROPORTIONS[i] - LOG_PROPORTIONS[i - 1]));
    }
    return proportion < 1 ? -steps : steps;
  }

  private static double proportion(double steps) {
    return StrictMath.exp(Math.copySign(LOG_PROPORTIONS[(int) Math.abs(steps)], steps));
  }

  private DensityCurve curve(Vec3 steps) {
    DensityCurve known = curves.get(steps);
    return known != null
        ? known
        : curves.computeIfAbsent(
            steps,
            key -> {
              Vec3 cell =
                  new Vec3(
                      usualCell.x(),
                      usualCell.y() * proportion(steps.x()),
                      usualCell.z() * proportion(steps.y()));
              double oddness = steps.x() * steps.x() + steps.y() * steps.y();
              double care =
                  Math.max(
                      LEAST_CARE, (pattern.fill().isEven() ? 1 : UNEVEN_CARE) / (1 + 2 * oddness));
              return new DensityCurve(pattern, cell, steps.z() / BLEND_STEPS, care, progress);
            });
  }
}
