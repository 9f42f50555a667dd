package org.strutwork.cli.internal.frame;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Evaluators;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Solid;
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

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = ORDER + 2,
      description = "Use at most this many threads (default: one a core).")
  void limitThreads(int threads) {
    if (threads < 1) {
      throw new UsageException("--threads must be at least 1.");
    }
    System.setProperty("strutwork.threads", Integer.toString(threads));
  }

  /** The evaluator for a solid that is sampled every {@code step} millimetres. */
  public FieldEvaluator evaluator(Solid solid, double step) {
    List<FieldEvaluator> installed = Services.all(FieldEvaluator.class);
    if (device.isEmpty()) {
      return Evaluators.choose(installed, name(), solid, step);
    }
    if (backend == Backend.JAVA) {
      throw new UsageException(
          "--device chooses an OpenCL device, so it cannot go with --backend java.");
    }
    FieldEvaluator openCl = Evaluators.named(installed, "opencl");
    List<FieldEvaluator.Device> devices = openCl.devices();
    int number = device.get();
    if (number < 1 || number > devices.size()) {
      throw new StrutworkException(
          "There is no OpenCL device " + number + ". 'strutwork devices' lists them.");
    }
    return openCl.on(devices.get(number - 1));
  }

  /** The backend that was asked for, which may be "auto". */
  public String name() {
    return backend.toString();
  }
}
