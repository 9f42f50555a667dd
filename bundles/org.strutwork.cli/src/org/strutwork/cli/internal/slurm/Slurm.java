package org.strutwork.cli.internal.slurm;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.strutwork.core.StrutworkException;

/** Slurm's own commands, as found on the PATH. */
final class Slurm {
  private Slurm() {}

  /**
   * A job, or one task of an array, that waits or runs.
   *
   * @param task the task's number, or 0 for a job that is no array
   */
  record Queued(String job, int task, boolean running) {}

  /** Submits a script, and returns the job's id. */
  static String submit(List<String> options, Path script) {
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
    command.addAll(options);
    command.add(script.toString());
    String answer = run(command);
    // A cluster's name may follow the id, and a site's own remarks may come before it.
    return answer
        .lines()
        .map(line -> line.strip().split(";", 2)[0])
        .filter(id -> id.matches("\\d+"))
        .findFirst()
        .orElseThrow(
            () -> new StrutworkException("sbatch gave no job id, but said: " + answer.strip()));
  }

  /** This user's jobs of a name that may still do their work. */
  static List<Queued> queued(String name) {
    String answer =
        run(
            List.of(
                "squeue",
                "--noheader",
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

  static void cancel(String job) {
    run(List.of("scancel", job));
  }

  private static String run(List<String> command) {
    Process process;
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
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
