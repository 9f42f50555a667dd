package org.strutwork.ui.tests;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.strutwork.ui.tests.driver.Ui;

/** Prints the most processor time for which an action holds the UI thread at a stretch. */
final class UiHolds {
  private UiHolds() {}

  static void time(String action, Runnable run) {
    AtomicBoolean done = new AtomicBoolean();
    CompletableFuture<Long> longest = CompletableFuture.supplyAsync(() -> longestWait(done));
    run.run();
    Ui.settle();
    done.set(true);
    System.out.printf(Locale.ROOT, "%-16s %5d ms%n", action, longest.join() / 1_000_000);
  }

  private static long longestWait(AtomicBoolean done) {
    long longest = 0;
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long ui = Ui.display().getThread().getId();
    while (!done.get()) {
      long asked = threads.getThreadCpuTime(ui);
      Ui.run(() -> {});
      longest = Math.max(longest, threads.getThreadCpuTime(ui) - asked);
      LockSupport.parkNanos(5_000_000);
    }
    return longest;
  }
}
