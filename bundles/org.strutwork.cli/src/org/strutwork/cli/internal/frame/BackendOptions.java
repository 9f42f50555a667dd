package org.strutwork.cli.internal.frame;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Evaluators;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.job.ThreadLimit;
import picocli.CommandLine.Option;

/** The options of every command that evaluates the field. */
public final class BackendOptions {
  private static final int ORDER = 900;

  /** What {@code --backend} takes. */
  public enum Backend {
    AUTO,
    JAVA,
    OPENCL;

    /** As it is typed. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      order = ORDER,
      description = "auto (the default), java or opencl.")
  private Backend backend = Backend.AUTO;

  @Option(
      names = "--device",
      paramLabel = "N",
      order = ORDER + 1,
      description = "The OpenCL device, by its number in 'strutwork devices'.")
  private Optional<Integer> device = Optional.empty();

  private ThreadLimit threads = ThreadLimit.DEFAULT;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = ORDER + 2,
      description = "Use at most this many threads (default: one a core).")
  void limitThreads(int count) {
    if (count < 1) {
      throw new UsageException("--threads must be at least 1.");
    }
    threads = new ThreadLimit(OptionalInt.of(count));
  }

  ThreadLimit threads() {
    return threads;
  }

  /** What the options ask for. Make one for a command, so that a fault is told once. */
  public Computing computing(Terminal terminal) {
    List<FieldEvaluator> installed = Services.all(FieldEvaluator.class);
    return Computing.of(
        threads.applyTo(Services.slicer()),
        installed,
        device.isPresent() ? Backend.OPENCL.toString() : name(),
        device.map(number -> deviceName(installed, number)),
        terminal::warn);
  }

  /** The backend that was asked for, which may be "auto". */
  public String name() {
    return backend.toString();
  }

  private String deviceName(List<FieldEvaluator> installed, int number) {
    if (backend == Backend.JAVA) {
      throw new UsageException(
          "--device chooses an OpenCL device, so it cannot go with --backend java.");
    }
    List<FieldEvaluator.Device> devices = Evaluators.named(installed, "opencl").devices();
    if (number < 1 || number > devices.size()) {
      throw new StrutworkException(
          "There is no OpenCL device " + number + ". 'strutwork devices' lists them.");
    }
    return devices.get(number - 1).name();
  }
}
