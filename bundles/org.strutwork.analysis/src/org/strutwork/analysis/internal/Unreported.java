package org.strutwork.analysis.internal;

import org.strutwork.core.Progress;

/** A step of some work that can be cancelled with it, but shows no progress of its own. */
public record Unreported(Progress whole) implements Progress {
  @Override
  public void report(long done, long total) {}

  @Override
  public boolean isCancelled() {
    return whole.isCancelled();
  }
}
