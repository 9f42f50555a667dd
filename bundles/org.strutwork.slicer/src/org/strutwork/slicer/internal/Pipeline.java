package org.strutwork.slicer.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.strutwork.core.Progress;
import org.strutwork.core.internal.support.Futures;

/**
 * Runs numbered tasks on several threads and hands on their results in order. Tasks also start in
 * order, so one may wait for an earlier one.
 */
final class Pipeline {
  private final Progress progress;
  private volatile boolean stopped;

  Pipeline(Progress progress) {
    this.progress = progress;
  }

  /** For the long steps of a task. It is also cancelled when another task has failed. */
  Progress ofTasks() {
    return new Progress() {
      @Override
      public void report(long done, long total) {}

      @Override
      public boolean isCancelled() {
        return stopped || progress.isCancelled();
      }
    };
  }

  /** Returns or throws only once no task is running. It does not report progress. */
  <T> void run(int count, int threads, IntFunction<T> task, Consumer<T> sink) {
    if (count == 1) {
      progress.checkCancelled();
      sink.accept(task.apply(0));
      return;
    }
    ExecutorService workers =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              Thread thread = new Thread(work, "Strutwork slicer");
              thread.setDaemon(true);
              return thread;
            });
    try {
      Deque<Future<T>> waiting = new ArrayDeque<>();
      int started = 0;
      for (int done = 0; done < count; done++) {
        progress.checkCancelled();
        while (started < count && waiting.size() < threads + 2) {
          int number = started++;
          waiting.add(workers.submit(() -> task.apply(number)));
        }
        sink.accept(Futures.await(waiting.remove()));
      }
    } finally {
      stopped = true;
      stop(workers);
    }
  }

  private static void stop(ExecutorService workers) {
    workers.shutdownNow();
    boolean interrupted = Thread.interrupted();
    while (!workers.isTerminated()) {
      try {
        workers.awaitTermination(1, TimeUnit.MINUTES);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
