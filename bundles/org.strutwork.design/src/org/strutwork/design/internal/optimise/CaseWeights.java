package org.strutwork.design.internal.optimise;

import java.util.List;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.solid.SolidState;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.internal.study.CaseNames;
import org.strutwork.model.Displacement;
import org.strutwork.model.Force;
import org.strutwork.model.LoadCase;
import org.strutwork.model.Pressure;

/**
 * How load cases add up to one compliance. Under a given displacement a stiffer part stores more
 * energy, not less, so such a case counts as if the force that it took at the start stayed on.
 */
final class CaseWeights {

  private final List<LoadCase> cases;
  private final double[] starts;

  CaseWeights(List<LoadCase> cases, double[] startingCompliances) {
    this.cases = cases;
    starts = startingCompliances;
  }

  static CaseWeights of(List<LoadCase> cases, List<SolidState> start) {
    return new CaseWeights(cases, compliances(start));
  }

  /** Refuses load cases that give nothing to minimise. */
  static void require(List<LoadCase> cases) {
    if (cases.isEmpty()) {
      throw new StrutworkException(
          "There is no load case to optimise for. Add one with a support and a force.");
    }
    if (cases.stream().allMatch(each -> each.getWeight() == 0)) {
      throw new StrutworkException(
          "Every load case has a weight of 0, so there is nothing to optimise for.");
    }
    for (LoadCase each : cases) {
      boolean pushed =
          has(each, Force.class)
              || has(each, Pressure.class)
              || each.getAcceleration().length() > 0;
      if (pushed && isMoved(each)) {
        throw new StrutworkException(
            "Load case \""
                + CaseNames.of(each)
                + "\": a case with both forces and displacements has no one compliance to minimise."
                + " Split it in two.");
      }
    }
  }

  /** The factor on a case's compliance, and on its rate of change. */
  double scale(int index, double compliance) {
    double ratio = isMoved(cases.get(index)) ? starts[index] / compliance : 1;
    return cases.get(index).getWeight() * ratio * ratio;
  }

  double sum(double[] compliances) {
    return IntStream.range(0, compliances.length)
        .mapToDouble(index -> scale(index, compliances[index]) * compliances[index])
        .sum();
  }

  double sum(List<SolidState> states) {
    return sum(compliances(states));
  }

  double startingSum() {
    return sum(starts);
  }

  private static double[] compliances(List<SolidState> states) {
    return states.stream().mapToDouble(SolidState::compliance).toArray();
  }

  private static boolean isMoved(LoadCase loadCase) {
    return has(loadCase, Displacement.class);
  }

  private static boolean has(LoadCase loadCase, Class<?> kind) {
    return loadCase.getConditions().stream().anyMatch(kind::isInstance);
  }
}
