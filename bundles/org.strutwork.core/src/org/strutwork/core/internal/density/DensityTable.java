package org.strutwork.core.internal.density;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.Range;

/**
 * The radius for a density at any point of a fill. Cells of the same proportions differ only in
 * scale, so curves are measured for steps of proportion and of blend, and interpolated.
 */
final class DensityTable {
  private static final double PROPORTION_STEP = StrictMath.log(2) / 2;
  private static final Range PROPORTION_STEPS = new Range(-6, 6);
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
    Vec3 sum = Vec3.ZERO;
    for (int corner = 0; corner < 8; corner++) {
      sum =
          sum.plus(pattern.fill().cellSizeAt(bounds.centre().towards(bounds.corner(corner), 0.5)));
    }
    usualCell = sum.times(1.0 / 8);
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
    return Math.abs(proportion - 1) < NEGLIGIBLE
        ? 0
        : PROPORTION_STEPS.clamp(StrictMath.log(proportion) / PROPORTION_STEP);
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
                      usualCell.y() * StrictMath.exp(steps.x() * PROPORTION_STEP),
                      usualCell.z() * StrictMath.exp(steps.y() * PROPORTION_STEP));
              return new DensityCurve(pattern, cell, steps.z() / BLEND_STEPS, progress);
            });
  }
}
