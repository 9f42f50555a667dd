package org.strutwork.ui.analysis.internal;

import org.strutwork.core.Progress;
import org.strutwork.design.internal.job.JobMonitor;

/** What one run of a study has reported. One that was cancelled may go on reporting to its own. */
final class StudyProgress implements Progress {
  private static final int TICKS = 1000;

  /** Nobody knows how many stages will come, so each fills this share of the bar that is left. */
  private static final double STAGE_SHARE = 0.4;

  private volatile Progress job = Progress.NONE;
  private volatile double share;
  private volatile String stage = "";

  /** Passes reports on to the job that does the work, and is cancelled with it. */
  StudyProgress on(Progress running) {
    job = running;
    return this;
  }

  @Override
  public void report(long done, long total) {
    share = (double) done / Math.max(total, 1);
    job.report(done, total);
  }

  @Override
  public boolean isCancelled() {
    return job.isCancelled();
  }

  /** For work in stages. The bar never runs back, and is not full while any may follow. */
  JobMonitor inStages() {
    return new JobMonitor() {
      @Override
      public Progress progress(String name) {
        stage = name;
        return fillingFrom(share);
      }

      @Override
      public Progress preparation(String name) {
        stage = name;
        return silent();
      }

      @Override
      public void note(String sentence) {}

      @Override
      public void warn(String sentence) {}
    };
  }

  /** How much of the work is done, from 0 to 1. */
  double share() {
    return share;
  }

  /** Empty for work without stages. */
  String stage() {
    return stage;
  }

  private Progress fillingFrom(double start) {
    StudyProgress whole = this;
    return new Progress() {
      @Override
      public void report(long done, long total) {
        double reached = start + STAGE_SHARE * (1 - start) * done / Math.max(total, 1);
        whole.report(Math.round(TICKS * Math.max(share, reached)), TICKS);
      }

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }
    };
  }
}
