package org.strutwork.cli.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.strutwork.cli.internal.frame.Terminal;

/** Turns Ctrl-C into cancellation, and holds the process until the command has tidied up. */
final class Interruption extends Thread {
  private static final long PATIENCE_SECONDS = 5;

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
      running.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
