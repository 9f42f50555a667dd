package org.strutwork.analysis.internal;

import org.strutwork.core.Progress;

/** One of several equal parts of a longer piece of work. */
public record Stage(Progress whole, int index, int count) implements Progress {
  private static final int STEPS = 100;

  @Override
  public void report(long done, long total) {
    whole.report(
        (long) index * STEPS + STEPS * Math.min(done, total) / Math.max(1, total),
        (long) count * STEPS);
  }

  @Override
  public boolean isCancelled() {
    return whole.isCancelled();
  }
}
