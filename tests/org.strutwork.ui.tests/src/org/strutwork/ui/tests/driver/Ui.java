package org.strutwork.ui.tests.driver;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.strutwork.ui.internal.BackgroundTask;

/** Reaches the UI thread from a test, and waits for conditions. */
public final class Ui {
  private static final Duration PATIENCE =
      Duration.ofSeconds(Long.getLong("strutwork.test.patience", 60));
  private static final long POLL_MILLIS = 15;

  private Ui() {}

  public static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  public static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  public static IWorkbenchPage page() {
    return window().getActivePage();
  }

  /** Asks the UI thread, after all that was queued for it before. */
  public static <T> T get(Callable<T> question) {
    if (Display.getCurrent() != null) {
      return call(question);
    }
    CompletableFuture<T> answer = CompletableFuture.supplyAsync(() -> call(question), display());
    try {
      return answer.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    } catch (CompletionException failure) {
      throw new AssertionError(failure.getCause());
    }
  }

  public static void run(Runnable action) {
    get(Executors.callable(action));
  }

  /** Starts an action that may open a dialog, and so may not return for a while. */
  public static void start(Runnable action) {
    display().asyncExec(action);
    run(() -> {});
  }

  /** Waits until a condition holds on the UI thread. */
  public static void await(String what, BooleanSupplier condition) {
    find(what, () -> condition.getAsBoolean() ? Optional.of(true) : Optional.empty());
  }

  /** Waits until the UI thread gives an expected value, and reports the last one if not. */
  public static <T> void awaitEquals(T expected, Supplier<T> actual) {
    poll(
        () -> Objects.equals(expected, actual.get()) ? Optional.of(true) : Optional.empty(),
        () -> expected + ", but it is " + actual.get());
  }

  /** Waits until a search on the UI thread finds something. */
  public static <T> T find(String what, Supplier<Optional<T>> search) {
    return poll(search, () -> what);
  }

  /** Waits until no background task runs, and the UI thread has taken their results. */
  public static void settle() {
    for (int quiet = 0; quiet < 2; quiet++) {
      await(
          "background work to end",
          () -> Job.getJobManager().find(BackgroundTask.FAMILY).length == 0);
      run(() -> {});
    }
  }

  private static <T> T poll(Supplier<Optional<T>> search, Supplier<String> what) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (System.nanoTime() < deadline) {
      Optional<T> found = get(search::get);
      if (found.isPresent()) {
        return found.get();
      }
      java.util.concurrent.locks.LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
    }
    throw new AssertionError(
        get(
            () ->
                "Waited in vain for "
                    + what.get()
                    + ". The windows show: "
                    + Stream.of(display().getShells())
                        .map(shell -> new Panel(shell).texts())
                        .toList()));
  }

  private static <T> T call(Callable<T> question) {
    try {
      return question.call();
    } catch (Exception failure) {
      throw new CompletionException(failure);
    }
  }
}
