package org.strutwork.ui.analysis.internal.overview;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.internal.job.DesignDigest;
import org.strutwork.design.internal.job.JobMonitor;
import org.strutwork.design.internal.variants.Examination;
import org.strutwork.design.internal.variants.Summary;
import org.strutwork.design.internal.variants.Sweep;
import org.strutwork.design.internal.variants.Variant;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.internal.Wording;

/**
 * One sweep of one design, run in the background. A variant that fails stops no other. For the UI
 * thread.
 */
final class SweepRun {
  private final BackgroundTask task = BackgroundTask.shown("Sweeping");
  private final List<Summary> summaries = new ArrayList<>();
  private final DesignEntry design;
  private final List<Variable> variables;
  private final boolean checking;
  private final Runnable changed;
  private List<Variant> variants = List.of();
  private String digest = "";
  private String ending = "";

  /** The digest is taken anew, since the design may have been saved for this sweep. */
  private record Plan(List<Variant> variants, String digest) {}

  /** Starts at once, on the design as it is saved. */
  SweepRun(
      DesignEntry design,
      List<Variable> variables,
      List<Sweep> sweeps,
      boolean checking,
      Runnable changed) {
    this.checking = checking;
    this.design = design;
    this.variables = variables;
    this.changed = changed;
    Path file = design.file();
    DesignCompiler compiler = new DesignCompiler(OsgiServices.formats());
    task.start(
        progress ->
            new Plan(
                Variant.of(file, sweeps), DesignDigest.of(DesignFiles.load(file), file, compiler)),
        plan -> {
          variants = plan.variants;
          digest = plan.digest;
          next(compiler);
        },
        this::end);
  }

  DesignEntry design() {
    return design;
  }

  List<Variable> variables() {
    return variables;
  }

  /** Whether an entry is the swept design in another state. */
  boolean isOutdatedBy(DesignEntry entry) {
    return !digest.isEmpty()
        && entry.file().equals(design.file())
        && !entry.digest().equals(digest);
  }

  boolean isRunning() {
    return task.isRunning();
  }

  /** The rows that are done stay. */
  void cancel() {
    task.cancel();
    end(BackgroundTask.CANCELLED);
  }

  /** A row for each variant, whose id is its number. */
  List<Candidate> candidates() {
    return IntStream.range(0, variants.size()).mapToObj(this::candidate).toList();
  }

  Variant variantOf(Candidate row) {
    return variants.get(Integer.parseInt(row.id()));
  }

  String status() {
    String done =
        summaries.size() + " of " + Numbers.count(variants.size(), "run") + " of " + design.name();
    return isRunning()
        ? done + "…"
        : variants.isEmpty() ? ending : (ending + " " + done + " done.").strip();
  }

  private Candidate candidate(int index) {
    Map<String, String> values = variants.get(index).values();
    boolean done = index < summaries.size();
    String pending =
        done ? "" : !isRunning() ? "Not run" : index == summaries.size() ? "Running…" : "Waiting";
    return new Candidate(
        Integer.toString(index),
        variables.stream()
            .map(each -> each.inWords(Objects.requireNonNull(values.get(each.path()))))
            .toList(),
        design.file(),
        done ? summaries.get(index) : Summary.NONE,
        done || !isRunning(),
        pending,
        Map.of());
  }

  private void next(DesignCompiler compiler) {
    if (summaries.size() < variants.size()) {
      int index = summaries.size();
      List<Variant> all = variants;
      Consumer<Summary> done =
          summary -> {
            summaries.add(summary);
            next(compiler);
          };
      task.start(
          progress -> {
            progress.report(index, all.size());
            return examined(all.get(index), compiler, progress.silent());
          },
          done,
          cause -> {
            if (cause.equals(BackgroundTask.CANCELLED)) {
              end(cause);
            } else {
              done.accept(Summary.failed(cause));
            }
          });
    }
    changed.run();
  }

  private Summary examined(Variant variant, DesignCompiler compiler, Progress progress) {
    Examination examination =
        new Examination(
            () -> compiler.compile(variant.design(), variant.file(), progress),
            OsgiServices.computing(),
            JobMonitor.of(progress, warning -> {}));
    examination.measure();
    examination.solve(study -> study);
    if (checking) {
      examination.check();
    }
    return examination.summary(Wording::of);
  }

  private void end(String sentence) {
    ending = sentence;
    changed.run();
  }
}
