package org.strutwork.ui.analysis.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.strutwork.core.Progress;
import org.strutwork.design.CompiledDesign;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.OpenDesign;

/**
 * One kind of background work on one design, and how it last went. For the UI thread, but for what
 * the work itself reports.
 *
 * @param <T> the result
 */
final class Study<T> {
  private final BackgroundTask task;
  private final Runnable changed;
  private Optional<T> result = Optional.empty();
  private String status = "";
  private Run run = new Run();

  /** What one run has reported so far. One that was cancelled may go on reporting to its own. */
  private static final class Run {
    private final List<Double> trace = new CopyOnWriteArrayList<>();
    private final StudyProgress progress = new StudyProgress();
  }

  /** Work that may report a figure at each of its steps. */
  @FunctionalInterface
  interface Work<T> {
    T run(CompiledDesign compiled, StudyProgress progress, DoubleConsumer steps);
  }

  Study(String name, Runnable changed) {
    this.changed = changed;
    task = BackgroundTask.shown(name);
  }

  void start(OpenDesign design, Work<T> work) {
    start(design, work, made -> {});
  }

  /** Works on the design as it is now, and hands the result over before any view shows it. */
  void start(OpenDesign design, Work<T> work, Consumer<T> done) {
    Function<Progress, CompiledDesign> compiler = design.compiler();
    Run started = new Run();
    run = started;
    task.start(
        progress ->
            work.run(
                compiler.apply(progress.silent()),
                started.progress.on(progress),
                started.trace::add),
        made -> {
          done.accept(made);
          settle(Optional.of(made), "");
        },
        sentence -> settle(Optional.empty(), sentence));
    settle(Optional.empty(), "");
  }

  /** Cancels the work, or forgets its result. The trace stays, to show how far it came. */
  void end(String sentence) {
    task.cancel();
    settle(Optional.empty(), sentence);
  }

  /** The design has changed, so nothing that was found still holds. */
  void outdate() {
    run = new Run();
    end(task.isRunning() ? "Stopped, because the design changed." : "");
  }

  /** Makes an edit with the result, which outdates it but leaves its trace. */
  void spend(Runnable edit, String sentence) {
    Run finished = run;
    edit.run();
    run = finished;
    end(sentence);
  }

  /** Makes an edit after which the result still holds. */
  void outlast(Runnable edit) {
    Optional<T> kept = result;
    edit.run();
    settle(kept, "");
  }

  boolean isRunning() {
    return task.isRunning();
  }

  /** How much of the work is done, from 0 to 1. */
  double share() {
    return run.progress.share();
  }

  /** What the work is busy with; may be empty. */
  String stage() {
    return run.progress.stage();
  }

  List<Double> trace() {
    return List.copyOf(run.trace);
  }

  Optional<T> result() {
    return result;
  }

  /** Why there is no result; may be empty. */
  String status() {
    return status;
  }

  private void settle(Optional<T> found, String sentence) {
    result = found;
    status = sentence;
    changed.run();
  }
}
