package org.strutwork.design.internal.job;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Solid;
import org.strutwork.core.internal.backend.BackendRule;
import org.strutwork.core.internal.field.FallbackEvaluator;
import org.strutwork.slicer.Slicer;

/**
 * Where jobs evaluate the field: the slicer with its threads, and the backend that the user asked
 * for. Every job that samples a solid does so within {@link #run}:
 *
 * <pre>{@code
 * Measures measures =
 *     computing.run(
 *         solid, step, evaluator -> computing.slicer().measure(solid, step, evaluator, progress));
 * }</pre>
 */
public final class Computing {
  /** Parts and skeletons of this size take longer to read than a driver takes to list devices. */
  private static final long LARGE_INPUT_BYTES = 256 << 10;

  private final Slicer slicer;
  private final BackendRule rule;
  private final Optional<FieldEvaluator> given;

  private Computing(Slicer slicer, BackendRule rule, Optional<FieldEvaluator> given) {
    this.slicer = slicer;
    this.rule = rule;
    this.given = given;
  }

  /**
   * Chooses for each job by {@link BackendRule}.
   *
   * @param warnings gets each line once, however many jobs meet the same fault
   */
  public static Computing of(
      Slicer slicer,
      List<FieldEvaluator> installed,
      String backend,
      Optional<String> device,
      Consumer<String> warnings) {
    Set<String> told = ConcurrentHashMap.newKeySet();
    Consumer<String> once =
        warning -> {
          if (told.add(warning)) {
            warnings.accept(warning);
          }
        };
    return new Computing(
        slicer, new BackendRule(installed, backend, device, once), Optional.empty());
  }

  /** For a program that has made its own choice. */
  public static Computing on(Slicer slicer, FieldEvaluator evaluator) {
    BackendRule none =
        new BackendRule(List.of(), BackendRule.JAVA, Optional.empty(), warning -> {});
    return new Computing(slicer, none, Optional.of(evaluator));
  }

  public Slicer slicer() {
    return slicer;
  }

  /**
   * Does work on one backend, for a solid that is sampled every {@code step} millimetres. If "auto"
   * took a device and that fails, the work runs again in Java. So it must make all that it fills,
   * and leave nothing behind when it throws.
   */
  public <T> T run(Solid solid, double step, Function<FieldEvaluator, T> work) {
    return FallbackEvaluator.run(evaluator(solid, step), work);
  }

  /**
   * The evaluator itself, for a view that keeps it and asks for one layer at a time. It may have to
   * start a driver, which is slow.
   */
  public FieldEvaluator evaluator(Solid solid, double step) {
    return given.orElseGet(() -> rule.evaluator(solid, step));
  }

  /** Before a design is read: loads the driver in the background, if it was asked for by name. */
  public void expectJob() {
    if (!rule.backend().equals(BackendRule.AUTO) && !rule.backend().equals(BackendRule.JAVA)) {
      startDevice();
    }
  }

  /**
   * Before a design is compiled: lists the devices in the background, if its files suggest a large
   * job. This is a guess, so no kernels are built on it.
   */
  public void expectInputs(Collection<Path> files) {
    if (rule.backend().equals(BackendRule.AUTO)
        && files.stream().mapToLong(file -> file.toFile().length()).sum() >= LARGE_INPUT_BYTES) {
      HeadStart.run(() -> rule.installed().forEach(FieldEvaluator::devices));
    }
  }

  /** Before a job is planned: starts the device in the background, if the job will take it. */
  public void expectSolid(Solid solid, double step) {
    if (rule.wantsDevice(solid, step)) {
      startDevice();
    }
  }

  private void startDevice() {
    BackendRule quiet =
        new BackendRule(rule.installed(), rule.backend(), rule.device(), warning -> {});
    HeadStart.run(quiet::forLargeJobs);
  }
}
