package org.strutwork.design.internal.job;

import java.util.OptionalInt;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.strutwork.core.internal.support.Futures;
import org.strutwork.slicer.Slicer;

/**
 * The most threads that one job may keep busy.
 *
 * @param asked without it, the system property {@code strutwork.threads}, or else one a core
 */
public record ThreadLimit(OptionalInt asked) {
  public static final ThreadLimit DEFAULT = new ThreadLimit(OptionalInt.empty());

  public Slicer applyTo(Slicer slicer) {
    return asked.isPresent() ? slicer.withThreads(asked.getAsInt()) : slicer;
  }

  /**
   * Does work with its parallel streams and sorts within the limit. They use the pool of the thread
   * that starts them, so under a limit the work runs in a pool of its own while the caller waits.
   */
  public <T> T call(Supplier<T> work) {
    int cores = Runtime.getRuntime().availableProcessors();
    int threads = Math.max(1, asked.orElse(Integer.getInteger("strutwork.threads", cores)));
    if (threads >= cores) {
      return work.get();
    }
    // Unlike the pool's own tasks, this one hands back the very exception that was thrown.
    FutureTask<T> task = new FutureTask<>(work::get);
    ForkJoinPool pool =
        new ForkJoinPool(
            threads,
            ForkJoinPool.defaultForkJoinWorkerThreadFactory,
            null,
            false,
            threads,
            threads,
            1,
            saturated -> true,
            1,
            TimeUnit.MINUTES);
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    try {
      pool.execute(
          () -> {
            Thread.currentThread().setContextClassLoader(loader);
            task.run();
          });
      return Futures.await(task);
    } finally {
      // Only an interrupted wait leaves it unfinished.
      task.cancel(true);
      pool.shutdown();
    }
  }
}
