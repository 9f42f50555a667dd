package org.strutwork.cli.internal;

import java.io.FileDescriptor;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Failures;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.design.internal.job.HeadStart;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Parses the arguments, runs one command, and turns its outcome into an exit code. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // picocli would otherwise load classes for features that no command uses.
    System.setProperty("picocli.converters.excludes", "java\\.sql\\..*,java\\.time\\..*");
    System.setProperty("picocli.disable.closures", "true");
    Warmup.begin();
    Terminal terminal =
        new Terminal(
            Screen.writer(FileDescriptor.out, "stdout"),
            Screen.writer(FileDescriptor.err, "stderr"),
            Screen::showsStandardError);
    Interruption interruption = Interruption.cancelling(terminal);
    int exitCode = run(terminal, arguments);
    interruption.finished();
    if (!terminal.isCancelled()) {
      HeadStart.awaitAll();
      System.exit(exitCode);
    }
  }

  /** Runs a command in this process, and returns its exit code. */
  public static int run(Terminal terminal, String... arguments) {
    Optional<Subcommand> named =
        arguments.length == 0 ? Optional.empty() : Commands.named(arguments[0]);
    int exitCode =
        named.isPresent()
            ? run(named.get(), terminal, Arrays.copyOfRange(arguments, 1, arguments.length))
            : Overview.run(terminal, List.of(arguments));
    if (!terminal.flush() && exitCode == ExitCode.SUCCESS) {
      terminal.error("The results could not be written to standard output.");
      return ExitCode.FAILURE;
    }
    return exitCode;
  }

  private static int run(Subcommand command, Terminal terminal, String[] arguments) {
    CommandLine parser = Commands.parserFor(command);
    try {
      ParseResult parsed = parser.parseArgs(arguments);
      if (parsed.isUsageHelpRequested()) {
        terminal.print(HelpText.of(parser));
        return ExitCode.SUCCESS;
      }
      Warmup.await();
      return command.execute(terminal);
    } catch (ParameterException | UsageException e) {
      terminal.error(Failures.describe(e));
      terminal.hint("See '" + parser.getCommandName() + " --help'.");
      return ExitCode.USAGE;
    } catch (CancellationException e) {
      terminal.error(Interruption.STOPPED);
      return ExitCode.INTERRUPTED;
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      terminal.error(Failures.describe(e));
      if (command.debugs()) {
        terminal.stackTrace(e);
      }
      return ExitCode.FAILURE;
    }
  }
}
