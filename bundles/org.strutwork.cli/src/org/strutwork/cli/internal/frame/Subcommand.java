package org.strutwork.cli.internal.frame;

import org.strutwork.design.internal.job.ThreadLimit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The base of every command. A subclass is public, names itself with {@code @Command}, and has a
 * line in the list of commands. The first line of its description appears in the overview, and its
 * footer holds its examples.
 *
 * <p>It fails by throwing: {@link UsageException} for bad usage, anything else for bad input.
 */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    optionListHeading = "%nOptions:%n",
    footerHeading = "%nExamples:%n")
public abstract class Subcommand {
  private static final int LAST = 1000;

  @Option(
      names = {"-q", "--quiet"},
      order = LAST,
      description = "Show no progress and no summary.")
  private boolean quiet;

  @Option(names = "--debug", order = LAST + 1, description = "Show the stack trace of a failure.")
  private boolean debug;

  @Option(
      names = {"-h", "--help"},
      order = LAST + 2,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Spec private CommandSpec self = CommandSpec.create();

  /** Does the work, and returns an {@link ExitCode}. */
  protected abstract int run(Terminal terminal);

  public final int execute(Terminal terminal) {
    terminal.setQuiet(quiet);
    return threads().call(() -> run(terminal));
  }

  public final boolean debugs() {
    return debug;
  }

  /** The limit holds for the whole command, and not only for its slicer. */
  private ThreadLimit threads() {
    for (CommandSpec mixin : self.mixins().values()) {
      if (mixin.userObject() instanceof BackendOptions options) {
        return options.threads();
      }
    }
    return ThreadLimit.DEFAULT;
  }
}
