package org.strutwork.core.internal.backend;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.internal.field.DeviceEvaluator;
import org.strutwork.core.internal.field.FallbackEvaluator;
import org.strutwork.core.internal.tree.BodyRule;
import org.strutwork.core.internal.tree.FieldShape;
import org.strutwork.core.shape.Shape;

/**
 * The one rule by which a backend is chosen. A backend that is named is used, or fails with its
 * driver's reason. "auto" takes a device for a large job, and Java if that device cannot be listed,
 * started or run.
 *
 * @param backend "auto", or the name of an evaluator
 * @param device the name of the device to prefer; without it, or if it is gone, the best is taken
 * @param warnings told in one line when "auto" has to do without a device that is installed
 */
public record BackendRule(
    List<FieldEvaluator> installed,
    String backend,
    Optional<String> device,
    Consumer<String> warnings) {
  public static final String AUTO = "auto";
  public static final String JAVA = "java";

  /**
   * At about this many samples OpenCL on a CPU has made up for starting and loading its kernels, so
   * smaller jobs do not even look for a device.
   */
  private static final double WORTH_A_DEVICE = 2e7;

  /** The volume that a usual strut's field reaches, in support radii cubed. */
  private static final double REACHED_BY_A_SEGMENT = 20;

  public BackendRule {
    installed = List.copyOf(installed);
  }

  /** The evaluator for a solid that is sampled every {@code step} millimetres. */
  public FieldEvaluator evaluator(Solid solid, double step) {
    return wantsDevice(solid, step) ? forLargeJobs() : named(installed, JAVA);
  }

  /** Whether {@link #evaluator} would start a driver. Asking does not. */
  public boolean wantsDevice(Solid solid, double step) {
    return backend.equals(AUTO) ? samples(solid, step) >= WORTH_A_DEVICE : !backend.equals(JAVA);
  }

  /** The evaluator, started, for a job that is large enough to repay a device's start-up. */
  public FieldEvaluator forLargeJobs() {
    if (!backend.equals(AUTO)) {
      return started(onDevice(named(installed, backend)));
    }
    FieldEvaluator java = named(installed, JAVA);
    for (FieldEvaluator evaluator : installed) {
      if (!evaluator.backend().equals(JAVA) && !evaluator.devices().isEmpty()) {
        FieldEvaluator chosen = onDevice(evaluator);
        if (device.isPresent() || !(chosen instanceof DeviceEvaluator kind) || kind.beatsJava()) {
          FieldEvaluator fallback = new FallbackEvaluator(chosen, java, warnings);
          FallbackEvaluator.run(fallback, BackendRule::started);
          return fallback;
        }
      }
    }
    installed.stream()
        .flatMap(evaluator -> unusable(evaluator).stream())
        .filter(DeviceEvaluator.Unusable::broken)
        .findFirst()
        .ifPresent(fault -> warnings.accept(FallbackEvaluator.notice(fault.reason())));
    return java;
  }

  /** The evaluator of that name; an error in words if it has nothing to run on. */
  public static FieldEvaluator named(List<FieldEvaluator> installed, String backend) {
    String reasons = "";
    for (FieldEvaluator evaluator : installed) {
      if (evaluator.backend().equals(backend)) {
        if (!evaluator.devices().isEmpty()) {
          return evaluator;
        }
        reasons =
            unusable(evaluator).stream()
                .map(DeviceEvaluator.Unusable::reason)
                .collect(Collectors.joining(" "));
      }
    }
    throw new StrutworkException(
        "The "
            + backend
            + " backend found no device. "
            + (reasons.isEmpty()
                ? "Install an OpenCL driver, or use the java backend."
                : reasons + " The java backend needs no driver."));
  }

  /** The drivers and devices that an evaluator had to pass over. */
  public static List<DeviceEvaluator.Unusable> unusable(FieldEvaluator evaluator) {
    return evaluator instanceof DeviceEvaluator driven ? driven.unusable() : List.of();
  }

  private FieldEvaluator onDevice(FieldEvaluator evaluator) {
    return evaluator.devices().stream()
        .filter(each -> device.equals(Optional.of(each.name())))
        .findFirst()
        .map(evaluator::on)
        .orElse(evaluator);
  }

  private static FieldEvaluator started(FieldEvaluator evaluator) {
    if (evaluator instanceof DeviceEvaluator driven) {
      driven.start();
    }
    return evaluator;
  }

  private static double samples(Solid solid, double step) {
    double reached = 0;
    for (Body body : solid.bodies()) {
      for (Shape sheet : BodyRule.of(body).solid(FieldShape.Kind.SHEET)) {
        reached += body.part().map(Shape::volume).orElse(sheet.bounds().volume());
      }
      for (SegmentSource source : body.struts()) {
        reached +=
            source.estimatedCount() * REACHED_BY_A_SEGMENT * Math.pow(source.typicalSupport(), 3);
      }
    }
    return Math.min(reached, solid.reach().volume()) / (step * step * step);
  }
}
