package org.strutwork.cli.internal;

import java.util.concurrent.CancellationException;
import org.strutwork.model.LatticePackage;

/**
 * Builds the metamodel on a second core while the arguments are parsed. EMF's classes initialise
 * each other in circles, so no other thread may touch them before {@link #await} has returned.
 */
final class Warmup extends Thread {
  private static final Warmup THREAD = new Warmup();

  private Warmup() {
    super("Warm-up");
    setDaemon(true);
  }

  static void begin() {
    THREAD.start();
  }

  /** Returns at once if the warm-up was never begun. */
  static void await() {
    try {
      THREAD.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  @Override
  public void run() {
    LatticePackage.eINSTANCE.getName();
  }
}
