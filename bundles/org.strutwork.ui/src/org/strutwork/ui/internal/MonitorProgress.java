package org.strutwork.ui.internal;

import org.eclipse.core.runtime.IProgressMonitor;
import org.strutwork.core.Progress;

/** Shows the progress of Strutwork's services on an Eclipse monitor. */
public final class MonitorProgress implements Progress {
  private static final int TICKS = 1000;

  private final IProgressMonitor monitor;
  private int shown;

  public MonitorProgress(IProgressMonitor monitor, String task) {
    this.monitor = monitor;
    monitor.beginTask(task, TICKS);
  }

  @Override
  public synchronized void report(long done, long total) {
    int reached = (int) (TICKS * (double) done / Math.max(total, 1));
    if (reached > shown) {
      monitor.worked(reached - shown);
      shown = reached;
    }
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCanceled();
  }
}
