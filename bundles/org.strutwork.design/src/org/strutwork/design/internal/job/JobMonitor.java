package org.strutwork.design.internal.job;

import java.util.function.Consumer;
import org.strutwork.core.Progress;

/** Whoever watches a job: a terminal, the workbench, or a program. */
public interface JobMonitor {
  /** The handle for a job's main stage, such as "Slicing". */
  Progress progress(String stage);

  /** The handle for a short stage before it, such as "Planning". */
  default Progress preparation(String stage) {
    return progress(stage);
  }

  /** Says what is about to happen. */
  void note(String sentence);

  void warn(String sentence);

  /** For a caller with one bar, which only the main stage moves, and no place for notes. */
  static JobMonitor of(Progress progress, Consumer<String> warnings) {
    return new JobMonitor() {
      @Override
      public Progress progress(String stage) {
        return progress;
      }

      @Override
      public Progress preparation(String stage) {
        return progress.silent();
      }

      @Override
      public void note(String sentence) {}

      @Override
      public void warn(String sentence) {
        warnings.accept(sentence);
      }
    };
  }

  /** This monitor, with words after the name of each stage, as in "Slicing 2 of 5". */
  default JobMonitor about(String subject) {
    JobMonitor plain = this;
    return new JobMonitor() {
      @Override
      public Progress progress(String stage) {
        return plain.progress(stage + " " + subject);
      }

      @Override
      public Progress preparation(String stage) {
        return plain.preparation(stage + " " + subject);
      }

      @Override
      public void note(String sentence) {
        plain.note(sentence);
      }

      @Override
      public void warn(String sentence) {
        plain.warn(sentence);
      }
    };
  }
}
