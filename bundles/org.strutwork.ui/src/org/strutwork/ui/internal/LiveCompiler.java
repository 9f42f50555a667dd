package org.strutwork.ui.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.Finding;
import org.strutwork.model.Design;
import org.strutwork.model.SupportStyle;
import org.strutwork.ui.internal.history.History;

/** Keeps the snapshot and the problems of an open design up to date. */
final class LiveCompiler {
  /** Slow work waits this long after a sketch, which must be drawn first. */
  private static final Duration PAUSE = Duration.ofMillis(700);

  /**
   * A drag that outruns the compiler would only start it again and again, and lose frames to that.
   */
  private static final Duration BREATH = Duration.ofMillis(100);

  private final BackgroundTask task = BackgroundTask.hidden("Compiling the design");
  private final Design model;
  private final History history;
  private final Consumer<DesignChange> arrived;
  private Optional<Snapshot> snapshot = Optional.empty();
  private Optional<Snapshot> sketch = Optional.empty();
  private Optional<String> failure = Optional.empty();
  private List<Finding> problems = List.of();
  private List<Path> inputs = List.of();

  /** The problems are about the live model's elements. With an error there is no snapshot. */
  private record Outcome(Optional<Snapshot> snapshot, List<Finding> problems, List<Path> inputs) {}

  LiveCompiler(Design model, History history, Consumer<DesignChange> arrived) {
    this.model = model;
    this.history = history;
    this.arrived = arrived;
  }

  void start(Path path) {
    Duration wait = task.isRunning() ? BREATH : Duration.ZERO;
    if (model.getSupports().getStyle() == SupportStyle.NONE
        && !(model.getPrintability().getFillVoids() > 0)) {
      complete(path, wait);
      return;
    }
    task.startAfter(
        wait,
        progress -> sketch(path, progress),
        drawn -> {
          sketch = Optional.of(drawn);
          failure = Optional.empty();
          complete(path, PAUSE);
          arrived.accept(DesignChange.SKETCH);
        },
        toldByTheFullAttempt -> complete(path, Duration.ZERO));
  }

  /** Supports and filled voids need a check of the whole solid, which takes seconds. */
  private Snapshot sketch(Path path, Progress progress) {
    ModelCopy copy = copy(progress);
    copy.design().getSupports().setStyle(SupportStyle.NONE);
    copy.design().getPrintability().setFillVoids(0);
    return new Snapshot(copy, OsgiServices.compiler().compile(copy.design(), path, progress));
  }

  private void complete(Path path, Duration pause) {
    task.startAfter(
        pause,
        progress -> attempt(path, progress),
        this::accept,
        sentence -> accept(new Outcome(Optional.empty(), List.of(unexplained(sentence)), inputs)));
  }

  /** Compiles the present state on the calling thread, which is not the UI thread. */
  CompiledDesign compile(Path path, Progress progress) {
    return OsgiServices.compiler().compile(copy(progress).design(), path, progress);
  }

  void cancel() {
    task.cancel();
  }

  boolean isRunning() {
    return task.isRunning();
  }

  Optional<Snapshot> snapshot() {
    return snapshot;
  }

  Optional<Snapshot> sketch() {
    return sketch;
  }

  Optional<String> failure() {
    return failure;
  }

  List<Finding> problems() {
    return problems;
  }

  List<Path> inputs() {
    return inputs;
  }

  private Outcome attempt(Path path, Progress progress) {
    ModelCopy copy = copy(progress);
    List<Path> files = OsgiServices.compiler().dependencies(copy.design(), path);
    try {
      CompiledDesign compiled = OsgiServices.compiler().compile(copy.design(), path, progress);
      return new Outcome(
          Optional.of(new Snapshot(copy, compiled)), live(compiled.findings(), copy), files);
    } catch (StrutworkException invalid) {
      List<Finding> found = OsgiServices.compiler().validate(copy.design(), path, progress);
      if (found.stream().noneMatch(Finding::isError)) {
        throw invalid;
      }
      return new Outcome(Optional.empty(), live(found, copy), files);
    }
  }

  private ModelCopy copy(Progress progress) {
    return history.read(check -> new ModelCopy(model, check), progress);
  }

  private void accept(Outcome outcome) {
    if (outcome.snapshot().isPresent()) {
      snapshot = outcome.snapshot();
      sketch = snapshot;
    }
    problems = outcome.problems();
    inputs = outcome.inputs();
    failure = problems.stream().filter(Finding::isError).map(Wording::of).findFirst();
    arrived.accept(DesignChange.SNAPSHOT);
  }

  private List<Finding> live(List<Finding> found, ModelCopy copy) {
    return found.stream()
        .map(
            each ->
                new Finding(
                    each.severity(),
                    each.code(),
                    each.message(),
                    copy.live(each.element()).orElse(model),
                    each.feature()))
        .toList();
  }

  private Finding unexplained(String sentence) {
    return new Finding(
        Finding.Severity.ERROR, Finding.Code.CANNOT_BUILD, sentence, model, Optional.empty());
  }
}
