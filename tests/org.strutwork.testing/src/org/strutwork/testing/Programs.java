package org.strutwork.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Runs other programs, to check our output against. A missing one is a missing {@link Prerequisites
 * prerequisite}.
 */
public final class Programs {
  private static final long TIMEOUT_MINUTES = 3;

  private Programs() {}

  /** Requires an X display on Linux, which OpenGL needs. */
  public static void assumeDisplay() {
    Prerequisites.require(
        !System.getProperty("os.name").equals("Linux")
            || !System.getenv().getOrDefault("DISPLAY", "").isEmpty(),
        "There is no display");
  }

  /** What a finished program left: its exit code, standard output and standard error. */
  public record Result(int exitCode, String out, String err) {
    /** Fails the test, showing all output, unless the program exited with 0. */
    public Result assertSuccess() {
      assertEquals(0, exitCode, () -> out + err);
      return this;
    }
  }

  /** Finds a program on the PATH, where it is required to be. */
  public static Path require(String program) {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder).resolve(program))
            .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
            .findFirst();
    Prerequisites.require(found.isPresent(), program + " is not installed");
    return found.orElseThrow();
  }

  /** Runs a program to its end. Arguments may be strings, paths or numbers. */
  public static Result run(String program, Object... arguments) {
    return run(command(program, arguments));
  }

  /** Runs a command to its end, with nothing on standard input unless that is redirected. */
  public static Result run(ProcessBuilder command) {
    // The tests' signal chaining is for Java. The launcher must set its own, and others complain.
    if (!command.command().get(0).endsWith("/java")) {
      command.environment().remove("LD_PRELOAD");
    }
    try {
      Path out = Files.createTempFile("program", ".out");
      Path err = Files.createTempFile("program", ".err");
      try {
        Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        process.getOutputStream().close();
        if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES)) {
          process.descendants().forEach(ProcessHandle::destroyForcibly);
          process.destroyForcibly();
          fail(command.command() + " did not finish:\n" + text(out) + text(err));
        }
        return new Result(process.exitValue(), text(out), text(err));
      } finally {
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** A command whose folder or environment can be set before it is run. */
  public static ProcessBuilder command(String program, Object... arguments) {
    List<String> words = new ArrayList<>(List.of(require(program).toString()));
    Stream.of(arguments).map(String::valueOf).forEach(words::add);
    return new ProcessBuilder(words);
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
