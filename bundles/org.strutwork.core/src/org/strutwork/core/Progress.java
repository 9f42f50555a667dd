package org.strutwork.core;

import java.util.concurrent.CancellationException;

/** The caller's handle on long work. Any thread may call it. */
@FunctionalInterface
public interface Progress {
  /** Shows nothing and never cancels. */
  Progress NONE = (done, total) -> {};

  void report(long done, long total);

  default boolean isCancelled() {
    return false;
  }

  /** For a step of this work that is cancelled with it, but must not move its bar. */
  default Progress silent() {
    return new Progress() {
      @Override
      public void report(long done, long total) {}

      @Override
      public boolean isCancelled() {
        return Progress.this.isCancelled();
      }
    };
  }

  /** Throws {@link CancellationException} once the caller has given up. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
