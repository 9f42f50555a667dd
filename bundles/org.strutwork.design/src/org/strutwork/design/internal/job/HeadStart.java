package org.strutwork.design.internal.job;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.strutwork.core.StrutworkException;

/** Starts a driver on another thread, while the job does what needs none. */
final class HeadStart {
  private static final long LONGEST_WAIT_MILLIS = 20_000;

  private HeadStart() {}

  static void run(Runnable start) {
    Thread thread = new Thread(() -> runGuarded(start), "Strutwork driver start");
    thread.setDaemon(true);
    thread.start();
  }

  /** A driver that is unloaded in the middle of starting can crash, so the JVM's exit waits. */
  private static void runGuarded(Runnable start) {
    CountDownLatch done = new CountDownLatch(1);
    Thread guard = new Thread(() -> await(done), "Strutwork driver guard");
    try {
      Runtime.getRuntime().addShutdownHook(guard);
      try {
        start.run();
      } catch (StrutworkException toldLater) {
        // The job meets the same failure when it asks for the device, if it ever does.
      } finally {
        done.countDown();
        Runtime.getRuntime().removeShutdownHook(guard);
      }
    } catch (IllegalStateException exiting) {
      // Hooks cannot change once the exit has begun, and then there is no job to help.
    }
  }

  private static void await(CountDownLatch done) {
    try {
      done.await(LONGEST_WAIT_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
