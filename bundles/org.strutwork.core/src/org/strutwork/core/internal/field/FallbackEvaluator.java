package org.strutwork.core.internal.field;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Vec3;

/**
 * What "auto" gives for a large job: a device until it fails, and Java from then on. The two round
 * differently, so work never changes from one to the other. It is begun again by {@link #run}.
 */
public final class FallbackEvaluator implements FieldEvaluator {
  private final FieldEvaluator device;
  private final FieldEvaluator java;
  private final Consumer<String> warnings;
  private final AtomicBoolean failed = new AtomicBoolean();

  public FallbackEvaluator(FieldEvaluator device, FieldEvaluator java, Consumer<String> warnings) {
    this.device = device;
    this.java = java;
    this.warnings = warnings;
  }

  /**
   * Does work on one backend from start to end. It runs a second time if the evaluator may fall
   * back and its device fails, so it must leave nothing behind when it throws.
   */
  public static <T> T run(FieldEvaluator evaluator, Function<FieldEvaluator, T> work) {
    return run(evaluator, work, () -> true);
  }

  /**
   * As {@link #run(FieldEvaluator, Function)}, for work that can reach a point of no return.
   *
   * @param repeatable asked after a failure
   */
  public static <T> T run(
      FieldEvaluator evaluator, Function<FieldEvaluator, T> work, BooleanSupplier repeatable) {
    return evaluator instanceof FallbackEvaluator fallback
        ? fallback.attempt(work, repeatable)
        : work.apply(evaluator);
  }

  /** The one line that tells of a change to Java. */
  public static String notice(String reason) {
    return reason + " Java does the work instead.";
  }

  @Override
  public String backend() {
    return current().backend();
  }

  @Override
  public List<Device> devices() {
    return current().devices();
  }

  @Override
  public FieldEvaluator on(Device chosen) {
    return failed.get() ? java : new FallbackEvaluator(device.on(chosen), java, warnings);
  }

  @Override
  public double[] probe(Solid solid, List<Vec3> points, Progress progress) {
    return run(this, evaluator -> evaluator.probe(solid, points, progress));
  }

  private FieldEvaluator current() {
    return failed.get() ? java : device;
  }

  private <T> T attempt(Function<FieldEvaluator, T> work, BooleanSupplier repeatable) {
    if (!failed.get()) {
      try {
        return work.apply(device);
      } catch (RuntimeException failure) {
        Optional<String> reason = DeviceFailure.reasonOf(failure);
        if (reason.isEmpty()) {
          throw failure;
        }
        boolean first = !failed.getAndSet(true);
        if (!repeatable.getAsBoolean()) {
          throw new StrutworkException(
              reason.get() + " Begin again, and the same evaluator will use Java.", failure);
        }
        if (first) {
          warnings.accept(notice(reason.get()));
        }
      }
    }
    return work.apply(java);
  }
}
