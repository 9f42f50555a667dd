package org.strutwork.core.field;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.strutwork.core.internal.backend.BackendRule;

/**
 * Chooses among the evaluators that are installed, as the command line and the workbench do.
 *
 * <p>What "auto" gives changes to Java if its device fails, and {@link FieldEvaluator#backend} then
 * says so. The work in hand is begun again, so that no result mixes two backends. The exception is
 * a stream of layers or triangles of which your own sink already has a part: that call fails, and
 * the next one uses Java.
 */
public final class Evaluators {
  private Evaluators() {}

  /**
   * The evaluator for a backend's name. "auto" takes the faster for this solid when it is sampled
   * every {@code step} millimetres, and Java wherever OpenCL is missing or fails. A failure is
   * reported to the {@link System.Logger} "org.strutwork".
   */
  public static FieldEvaluator choose(
      List<FieldEvaluator> installed, String backend, Solid solid, double step) {
    return choose(installed, backend, solid, step, Evaluators::log);
  }

  /**
   * As {@link #choose(List, String, Solid, double)}, with a listener in place of the log.
   *
   * @param warnings gets one line, with the driver's reason, if "auto" has to give up a device
   * @since 0.2
   */
  public static FieldEvaluator choose(
      List<FieldEvaluator> installed,
      String backend,
      Solid solid,
      double step,
      Consumer<String> warnings) {
    return new BackendRule(installed, backend, Optional.empty(), warnings).evaluator(solid, step);
  }

  /** What "auto" takes once a job is large enough to repay a device's start-up, even a CPU's. */
  public static FieldEvaluator forLargeJobs(List<FieldEvaluator> installed) {
    return new BackendRule(installed, BackendRule.AUTO, Optional.empty(), Evaluators::log)
        .forLargeJobs();
  }

  /** The evaluator called "java" or "opencl"; an error in words if it has nothing to run on. */
  public static FieldEvaluator named(List<FieldEvaluator> installed, String backend) {
    return BackendRule.named(installed, backend);
  }

  private static void log(String warning) {
    System.getLogger("org.strutwork").log(System.Logger.Level.WARNING, warning);
  }
}
