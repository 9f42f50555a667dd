package org.strutwork.cli.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.strutwork.cli.internal.frame.Terminal;

/**
 * Turns Ctrl-C into cancellation, and holds the process a moment for the command to tidy up. One
 * that is deep in a file or a driver is not waited for: its output is still a temporary file, which
 * goes with the process.
 */
final class Interruption extends Thread {
  static final String STOPPED = "Stopped. Nothing was left half written.";

  /** The JVM may itself wait 0.3 s for a thread in native code, and all must fit in a second. */
  private static final long PATIENCE_MILLIS = 400;

  private final Terminal terminal;
  private final CountDownLatch running = new CountDownLatch(1);

  private Interruption(Terminal terminal) {
    super("Interruption");
    this.terminal = terminal;
  }

  static Interruption cancelling(Terminal terminal) {
    Interruption hook = new Interruption(terminal);
    Runtime.getRuntime().addShutdownHook(hook);
    return hook;
  }

  void finished() {
    running.countDown();
  }

  @Override
  public void run() {
    terminal.cancel();
    try {
      if (!running.await(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
        terminal.lastWords(STOPPED);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
