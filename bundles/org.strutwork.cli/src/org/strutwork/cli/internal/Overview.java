package org.strutwork.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.design.internal.job.Version;
import org.strutwork.model.internal.meta.Spelling;
import picocli.CommandLine;

/** What is said when no command is named: the list of commands, the version, or a correction. */
final class Overview {
  private static final String HEAD =
      """
      Strutwork designs strut lattices and slices them straight from their field.

      Usage: strutwork COMMAND [OPTIONS]
             strutwork [PROJECT | FILE.lattice]    opens the workbench

      Commands:\
      """;

  private static final String FOOT =
      """

      Example:
        strutwork new cube.lattice --box 20,20,20 --cell octet --cell-size 5 --radius 0.4
        strutwork slice cube.lattice -o cube.cli

      Lengths are in millimetres and angles in degrees. 'strutwork help COMMAND' lists a command's
      options. The exit code is 0 on success, 1 for bad input or a failed check, and 2 for bad usage.\
      """;

  private static final List<String> HELP = List.of("help", "-h", "--help");

  private Overview() {}

  static int run(Terminal terminal, List<String> arguments) {
    String first = arguments.isEmpty() ? "help" : arguments.get(0);
    if (first.equals("-V") || first.equals("--version")) {
      terminal.print("Strutwork " + Version.current());
      return ExitCode.SUCCESS;
    }
    if (!HELP.contains(first)) {
      return first.startsWith("-")
          ? runWithCommandFirst(terminal, arguments)
          : refuse(terminal, first);
    }
    if (arguments.size() > 1 && !HELP.contains(arguments.get(1))) {
      return Main.run(terminal, arguments.get(1), "--help");
    }
    list(terminal);
    return ExitCode.SUCCESS;
  }

  /** Lets options such as {@code --debug} stand before the command. */
  private static int runWithCommandFirst(Terminal terminal, List<String> arguments) {
    List<String> reordered = new ArrayList<>(arguments);
    for (int i = 1; i < arguments.size(); i++) {
      if (Commands.names().contains(arguments.get(i))) {
        reordered.add(0, reordered.remove(i));
        return Main.run(terminal, reordered.toArray(String[]::new));
      }
    }
    return refuse(terminal, arguments.get(0));
  }

  private static void list(Terminal terminal) {
    terminal.print(HEAD);
    for (String name : Commands.names()) {
      CommandLine parser = Commands.parserFor(Commands.named(name).orElseThrow());
      terminal.print(
          String.format(
              "  %-10s%s", name, parser.getCommandSpec().usageMessage().description()[0]));
    }
    terminal.print(FOOT);
  }

  private static int refuse(Terminal terminal, String word) {
    String what =
        word.contains(".") || word.contains("/")
            ? "neither a command nor a file that the workbench can open."
            : "not a command.";
    terminal.error("'" + word + "' is " + what + Spelling.suggestion(word, Commands.names()));
    terminal.hint("See 'strutwork --help'.");
    return ExitCode.USAGE;
  }
}
