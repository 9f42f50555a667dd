package org.strutwork.cli.internal.frame;

import java.io.PrintWriter;
import java.util.function.BooleanSupplier;
import org.strutwork.core.Progress;
import org.strutwork.design.internal.job.JobMonitor;

/** Where a command speaks: results go to standard output, and all else to standard error. */
public final class Terminal implements JobMonitor {
  private final PrintWriter out;
  private final PrintWriter err;
  private final ProgressBar bar;
  private final long started = System.nanoTime();
  private volatile boolean cancelled;
  private boolean quiet;

  /**
   * @param interactive whether a person watches standard error; asked only once work takes a while
   */
  public Terminal(PrintWriter out, PrintWriter err, BooleanSupplier interactive) {
    this.out = out;
    this.err = err;
    this.bar = new ProgressBar(err, interactive);
  }

  /** A line of results. */
  public void print(String line) {
    bar.erase();
    out.println(line);
  }

  /** A result with its label, in the columns that all commands use. */
  public void print(String label, String value) {
    print(label + " ".repeat(Math.max(2, 20 - label.length())) + value);
  }

  /** The one line that says what was done. */
  public void summary(String line) {
    if (!quiet) {
      print(line);
      out.flush();
    }
  }

  /** Says what is about to happen. */
  @Override
  public void note(String line) {
    if (!quiet) {
      hint(line);
    }
  }

  @Override
  public void warn(String sentence) {
    hint("warning: " + sentence);
  }

  public void error(String sentence) {
    sentence.lines().forEach(line -> hint("error: " + line));
  }

  /** A line on standard error, even when quiet. */
  public void hint(String line) {
    bar.erase();
    out.flush();
    err.println(line);
    err.flush();
  }

  /** An error as the process ends. It does not wait for a pipe that has stopped taking results. */
  public void lastWords(String sentence) {
    bar.erase();
    err.println("error: " + sentence);
    err.flush();
  }

  public void stackTrace(Throwable failure) {
    failure.printStackTrace(err);
    err.flush();
  }

  /** A handle for one stage of work, such as "Slicing". Ctrl-C cancels it. */
  @Override
  public Progress progress(String stage) {
    long stageStarted = System.nanoTime();
    return new Progress() {
      @Override
      public void report(long done, long total) {
        if (!quiet) {
          bar.show(stage, stageStarted, done, total);
        }
      }

      @Override
      public boolean isCancelled() {
        return cancelled;
      }
    };
  }

  /** The time since the command began, such as "1.4 s". */
  public String elapsed() {
    return Words.duration((System.nanoTime() - started) / 1e9);
  }

  public void cancel() {
    cancelled = true;
  }

  public boolean isCancelled() {
    return cancelled;
  }

  /** Ends the output, and says whether all results were written. */
  public boolean flush() {
    bar.erase();
    return !out.checkError();
  }

  void setQuiet(boolean quiet) {
    this.quiet = quiet;
  }
}
