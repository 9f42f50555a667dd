package org.strutwork.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.strutwork.model.Design;
import org.strutwork.ui.internal.history.History;

/** Keeps the snapshot of an open design up to date. */
final class Compilation {
  private final BackgroundTask task = BackgroundTask.hidden("Compiling the design");
  private final Design model;
  private final History history;
  private final Consumer<DesignChange> tell;
  private Optional<Snapshot> snapshot = Optional.empty();
  private Optional<String> failure = Optional.empty();

  Compilation(Design model, History history, Consumer<DesignChange> tell) {
    this.model = model;
    this.history = history;
    this.tell = tell;
  }

  void start(Path path) {
    task.start(
        progress -> new Snapshot(history.read(check -> new ModelCopy(model, check)), path),
        made -> {
          snapshot = Optional.of(made);
          failure = Optional.empty();
          tell.accept(DesignChange.SNAPSHOT);
        },
        sentence -> {
          failure = Optional.of(sentence);
          tell.accept(DesignChange.SNAPSHOT);
        });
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

  Optional<String> failure() {
    return failure;
  }
}
