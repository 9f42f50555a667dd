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

  /** Throws {@link CancellationException} once the caller has given up. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
