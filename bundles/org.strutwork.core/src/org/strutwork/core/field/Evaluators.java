package org.strutwork.core.field;

import java.util.List;
import org.strutwork.core.StrutworkException;

/** Chooses among the evaluators that are installed. */
public final class Evaluators {
  /**
   * At about this many samples OpenCL on a CPU has made up for starting and loading its kernels, so
   * smaller jobs do not even look for a device.
   */
  private static final double WORTH_A_DEVICE = 2e7;

  /** The volume that a usual strut's field reaches, in support radii cubed. */
  private static final double REACHED_BY_A_SEGMENT = 20;

  private Evaluators() {}

  /**
   * The evaluator for a backend's name. "auto" takes the faster for this solid when it is sampled
   * every {@code step} millimetres, and Java wherever OpenCL is missing.
   */
  public static FieldEvaluator choose(
      List<FieldEvaluator> installed, String backend, Solid solid, double step) {
    if (!backend.equals("auto")) {
      return named(installed, backend);
    }
    double reached = 0;
    for (Body body : solid.bodies()) {
      for (SegmentSource source : body.struts()) {
        reached +=
            source.estimatedCount() * REACHED_BY_A_SEGMENT * Math.pow(source.typicalSupport(), 3);
      }
    }
    double samples = Math.min(reached, solid.reach().volume()) / (step * step * step);
    return samples < WORTH_A_DEVICE ? named(installed, "java") : forLargeJobs(installed);
  }

  /** What "auto" takes once a job is large enough to repay a device's start-up, even a CPU's. */
  public static FieldEvaluator forLargeJobs(List<FieldEvaluator> installed) {
    for (FieldEvaluator evaluator : installed) {
      if (!evaluator.backend().equals("java") && !evaluator.devices().isEmpty()) {
        return evaluator;
      }
    }
    return named(installed, "java");
  }

  /** The evaluator called "java" or "opencl"; an error in words if it has nothing to run on. */
  public static FieldEvaluator named(List<FieldEvaluator> installed, String backend) {
    for (FieldEvaluator evaluator : installed) {
      if (evaluator.backend().equals(backend) && !evaluator.devices().isEmpty()) {
        return evaluator;
      }
    }
    throw new StrutworkException(
        "The "
            + backend
            + " backend found no device. Install an OpenCL driver, or use the java backend.");
  }
}
