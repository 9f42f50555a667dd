package org.strutwork.ui.internal;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.Progress;

/**
 * Work off the UI thread of which only the newest request counts. Starting cancels what is running,
 * and a result that has been overtaken is dropped. Call it, and be called back, on the UI thread.
 */
public final class BackgroundTask {
  /** The job family of all such work, for those who must wait until it is done. */
  public static final Object FAMILY = BackgroundTask.class;

  /** What a task's owner is told when the user cancels it in the Progress view. */
  public static final String CANCELLED = "Cancelled.";

  private final String name;
  private final boolean shown;
  private @Nullable Job current;

  private BackgroundTask(String name, boolean shown) {
    this.name = name;
    this.shown = shown;
  }

  /** Work that the user did not ask for, such as a preview. */
  public static BackgroundTask hidden(String name) {
    return new BackgroundTask(name, false);
  }

  /** Work that appears in the status bar and the Progress view, where it can be cancelled. */
  public static BackgroundTask shown(String name) {
    return new BackgroundTask(name, true);
  }

  /**
   * Calls back once, unless another start or {@link #cancel} comes first.
   *
   * @param failed gets a sentence for the user, also when they cancel in the Progress view
   */
  public <T> void start(Function<Progress, T> work, Consumer<T> done, Consumer<String> failed) {
    startAfter(Duration.ZERO, work, done, failed);
  }

  /** As {@link #start}. The task counts as running during the pause. */
  public <T> void startAfter(
      Duration pause, Function<Progress, T> work, Consumer<T> done, Consumer<String> failed) {
    cancel();
    Job job =
        new Job(name) {
          @Override
          @NonNullByDefault({})
          protected IStatus run(IProgressMonitor monitor) {
            try {
              T result =
                  Preferences.threads().call(() -> work.apply(new MonitorProgress(monitor, name)));
              deliver(this, () -> done.accept(result));
            } catch (CancellationException | OperationCanceledException cancelled) {
              deliver(this, () -> failed.accept(CANCELLED));
            } catch (RuntimeException | Error failure) {
              String sentence = FailureMessages.explain(failure);
              deliver(this, () -> failed.accept(sentence));
            }
            return Status.OK_STATUS;
          }

          @Override
          public boolean belongsTo(@Nullable Object family) {
            return family == FAMILY;
          }
        };
    job.setSystem(!shown);
    current = job;
    job.schedule(pause.toMillis());
  }

  public boolean isRunning() {
    return current != null;
  }

  public void cancel() {
    Job job = current;
    if (job != null) {
      job.cancel();
    }
    current = null;
  }

  private void deliver(Job job, Runnable callback) {
    UiThread.later(
        () -> {
          if (current == job) {
            current = null;
            callback.run();
          }
        });
  }
}
