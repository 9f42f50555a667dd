package org.strutwork.cli.internal.slurm;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.strutwork.core.StrutworkException;

/**
 * Slurm's own commands, as found on the PATH.
 *
 * @param cluster the one to address; without it, Slurm and the user's options decide
 */
record Slurm(Optional<String> cluster) {
  private static final Pattern SUBMITTED = Pattern.compile("(\\d+)(?:;(\\S+))?");

  /**
   * A job, or one task of an array, that waits or runs.
   *
   * @param task the task's number, or 0 for a job that is no array
   */
  record Queued(String job, int task, boolean running) {}

  /** A new job's id, which has a meaning only on the cluster that took it. */
  record Submitted(String job, Slurm on) {}

  /** Whether a command could not even be started, so that trying again is of no use. */
  static boolean isMissing(StrutworkException failure) {
    return failure.getCause() instanceof IOException;
  }

  /** Submits a script. */
  Submitted submit(List<String> options, Path script) {
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
    command.addAll(options);
    command.addAll(address());
    command.add(script.toString());
    String answer = run(command);
    // A site's own remarks may come before the id.
    Matcher id =
        answer
            .lines()
            .map(line -> SUBMITTED.matcher(line.strip()))
            .filter(Matcher::matches)
            .findFirst()
            .orElseThrow(
                () -> new StrutworkException("sbatch gave no job id, but said: " + answer.strip()));
    String named = id.group(2);
    return new Submitted(id.group(1), named == null ? this : new Slurm(Optional.of(named)));
  }

  /** This user's jobs of a name that may still do their work, also in hidden partitions. */
  List<Queued> queued(String name) {
    String answer =
        run(
            command(
                "squeue",
                "--noheader",
                "--all",
                "--array",
                "--me",
                "--name=" + name,
                "--states=PENDING,CONFIGURING,RUNNING,SUSPENDED",
                "--format=%F %K %T"));
    return answer
        .lines()
        .map(line -> line.strip().split(" "))
        .filter(fields -> fields.length == 3 && fields[0].matches("\\d+"))
        .map(
            fields ->
                new Queued(
                    fields[0],
                    fields[1].matches("\\d+") ? Integer.parseInt(fields[1]) : 0,
                    fields[2].equals("RUNNING")))
        .toList();
  }

  void cancel(String job) {
    run(command("scancel", job));
  }

  /** The words that run one of Slurm's programs for this cluster. */
  List<String> command(String program, String... arguments) {
    List<String> command = new ArrayList<>(List.of(program));
    command.addAll(address());
    command.addAll(List.of(arguments));
    return command;
  }

  private List<String> address() {
    return cluster.map(name -> "--clusters=" + name).stream().toList();
  }

  private static String run(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // A user's default filters, such as SQUEUE_PARTITION, would hide jobs.
    builder.environment().keySet().removeIf(name -> name.matches("(SQUEUE|SCANCEL)_.*"));
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new StrutworkException(
          "Slurm's "
              + command.get(0)
              + " was not found. Run this on a cluster's login node, or use 'slice --shard' and"
              + " 'merge' with another scheduler.",
          e);
    }
    try (InputStream output = process.getInputStream()) {
      String answer = new String(output.readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new StrutworkException("Slurm's " + command.get(0) + " failed: " + answer.strip());
      }
      return answer;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
