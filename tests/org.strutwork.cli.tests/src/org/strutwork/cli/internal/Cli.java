package org.strutwork.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.testing.Programs;

/** One run of the command line in this process, with what it printed. */
public record Cli(int exitCode, String out, String err) {
  /** Runs a command. A string is split at its spaces, and anything else, such as a path, is not. */
  public static Cli run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), () -> false);
    int exitCode = Main.run(terminal, words(arguments));
    return new Cli(exitCode, out.toString(), err.toString());
  }

  /** Runs a command that must succeed. */
  public static Cli ok(Object... arguments) {
    Cli run = run(arguments);
    assertEquals(0, run.exitCode, run::toString);
    return run;
  }

  /** The command line as a process of its own, for signals, the environment and other folders. */
  public static ProcessBuilder process(Object... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classPath(),
                Main.class.getName()));
    command.addAll(List.of(words(arguments)));
    ProcessBuilder process = new ProcessBuilder(command);
    // Through the environment, so that the jobs which a command submits start quickly too.
    process
        .environment()
        .put("JDK_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx512m");
    process.environment().put("LC_ALL", "C.UTF-8");
    return process;
  }

  /** Has a process look for OpenCL drivers in a folder that holds none. */
  public static ProcessBuilder withoutOpenCl(ProcessBuilder process, Path folder) {
    process.environment().put("OCL_ICD_VENDORS", folder.toString());
    process.environment().remove("OCL_ICD_FILENAMES");
    return process;
  }

  /** Runs a process to its end. */
  public static Cli finish(ProcessBuilder process) {
    Programs.Result result = Programs.run(process);
    return new Cli(
        result.exitCode(),
        result.out(),
        result.err().replaceFirst("NOTE: Picked up JDK_JAVA_OPTIONS.*\\R", ""));
  }

  private static String classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(entry -> Path.of(entry).toAbsolutePath().toString())
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static String[] words(Object... arguments) {
    return Stream.of(arguments)
        .flatMap(
            word ->
                word instanceof String text
                    ? Stream.of(text.split(" "))
                    : Stream.of(word.toString()))
        .filter(word -> !word.isEmpty())
        .toArray(String[]::new);
  }

  /** Checks the exit code, and that the error has these phrases and no stack trace. */
  public void assertFails(int expected, String... phrases) {
    assertEquals(expected, exitCode, this::toString);
    assertFalse(err.contains("\tat ") || err.contains("Exception"), err);
    for (String phrase : phrases) {
      assertTrue(err.contains(phrase), () -> "No '" + phrase + "' in " + err);
    }
  }

  public JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }
}
