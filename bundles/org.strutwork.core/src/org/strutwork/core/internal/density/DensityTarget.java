package org.strutwork.core.internal.density;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.internal.gradation.BoundedField;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.lattice.Range;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.core.shape.Shape;

/** Turns a wanted density, uniform or graded, into the radius that gives it in a part. */
public final class DensityTarget {

  /**
   * The radius at each point.
   *
   * @param missed if no radius meets the density, the share of it that this one gives
   */
  public record Solution(BoundedField radius, OptionalDouble missed) {}

  private final FillPattern pattern;
  private final Shape part;
  private final Survey survey;
  private final BoundedField density;
  private final Building building;
  private final DensityTable table;

  /** Cancels only while the lattice is being built: later measurements serve other callers. */
  private static final class Building implements Progress {
    private volatile Progress caller;

    Building(Progress caller) {
      this.caller = caller;
    }

    @Override
    public void report(long done, long total) {
      caller.report(done, total);
    }

    @Override
    public boolean isCancelled() {
      return caller.isCancelled();
    }
  }

  /** Refuses a density that the pattern cannot reach, and names the range that it can. */
  public DensityTarget(FillPattern pattern, ScalarField wanted, Shape part, Progress progress) {
    this.pattern = pattern;
    this.part = part;
    survey = Survey.of(part);
    building = new Building(progress);
    table = new DensityTable(pattern, part.bounds(), building);
    Range asked = wanted instanceof BoundedField bounded ? bounded.range() : survey.range(wanted);
    for (double value : new double[] {asked.low(), asked.high()}) {
      if (!table.usual().reaches(value)) {
        Range reachable = table.usual().reachable();
        throw new StrutworkException(
            "A relative density of "
                + Numbers.rounded(value, 4)
                + " cannot be reached. This fill gives from "
                + Numbers.rounded(1.05 * reachable.low(), 2)
                + " to "
                + Numbers.rounded(Math.floor(100 * reachable.high() + 1e-9) / 100, 2)
                + ".");
      }
    }
    density = new BoundedField(wanted, asked);
  }

  /**
   * The radius at each point. {@code trial} makes the fill for a radius, so that it can be
   * measured.
   */
  public Solution solve(Function<BoundedField, SegmentSource> trial) {
    PartSample sample = new PartSample(part, pattern, table.usualCell());
    double wanted = sample.mean(density);
    FactorSearch.Result found =
        FactorSearch.run(
            factor -> sample.density(trial.apply(radiusFor(factor)), building) / wanted,
            density.range());
    BoundedField radius = radiusFor(found.factor());
    building.caller = Progress.NONE;
    return new Solution(radius, found.missed());
  }

  private BoundedField radiusFor(double factor) {
    Range thin = radiiAt(factor * density.range().low());
    Range thick = density.isConstant() ? thin : radiiAt(factor * density.range().high());
    return new BoundedField(
        point -> table.radiusAt(point, factor * density.at(point)), thin.union(thick));
  }

  private Range radiiAt(double wanted) {
    if (pattern.isEven()) {
      double radius = table.radiusAt(part.bounds().centre(), wanted);
      return new Range(radius, radius);
    }
    return survey.range(point -> table.radiusAt(point, wanted));
  }
}
