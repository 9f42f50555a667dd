package org.strutwork.design.internal.job;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.strutwork.core.StrutworkException;

/** Starts a driver on another thread, while the job does what needs none. */
public final class HeadStart {
  private static final long LONGEST_WAIT_MILLIS = 20_000;
  private static final Set<Thread> RUNNING = ConcurrentHashMap.newKeySet();

  private HeadStart() {}

  /**
   * For a process that is about to exit after a job that never came to need its driver. A library
   * that is unloaded in the middle of starting can crash, and so change the exit code.
   */
  public static void awaitAll() {
    try {
      for (Thread thread : RUNNING) {
        thread.join(LONGEST_WAIT_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  static void run(Runnable start) {
    Thread thread =
        new Thread(
            () -> {
              try {
                start.run();
              } catch (StrutworkException toldLater) {
                // The job meets the same failure when it asks for the device, if it ever does.
              } finally {
                RUNNING.remove(Thread.currentThread());
              }
            },
            "Strutwork driver start");
    thread.setDaemon(true);
    RUNNING.add(thread);
    thread.start();
  }
}
