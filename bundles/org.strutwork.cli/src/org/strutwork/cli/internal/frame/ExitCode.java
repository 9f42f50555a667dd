package org.strutwork.cli.internal.frame;

/** How a command ended. Scripts rely on these. */
public final class ExitCode {
  public static final int SUCCESS = 0;

  /** Bad input, or a check that failed. */
  public static final int FAILURE = 1;

  public static final int USAGE = 2;

  /** What a shell reports after Ctrl-C. */
  public static final int INTERRUPTED = 130;

  private ExitCode() {}
}
