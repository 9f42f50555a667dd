package org.strutwork.cli.internal.slurm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;

/** Queues what one output still lacks: an array of shards, and a merge that waits for them. */
final class Submission {
  private static final long FIRST_PAUSE_MILLIS = 250;
  private static final long LONGEST_PAUSE_MILLIS = 15_000;

  private final ShardFolder folder;
  private final SlurmOptions options;
  private final String mergeName;

  Submission(ShardFolder folder, SlurmOptions options) {
    this.folder = folder;
    this.options = options;
    this.mergeName = folder.jobName() + "-merge";
  }

  /** Submits what is neither done nor queued, and says what that was. */
  String queueMissing(List<String> sliceArguments, boolean keepShards) {
    // The queue is read before the files: a task that ends in between then counts as one or both.
    List<Slurm.Queued> tasks = Slurm.queued(folder.jobName());
    List<Slurm.Queued> merges = Slurm.queued(mergeName);
    if (!folder.isForThisJob() && !(tasks.isEmpty() && merges.isEmpty())) {
      throw new StrutworkException(
          "Jobs for another design or other settings are still to write this output. Wait for them,"
              + " or run: scancel "
              + String.join(" ", jobsOf(Stream.concat(tasks.stream(), merges.stream()))));
    }
    List<Integer> missing = new ArrayList<>(folder.missing());
    missing.removeAll(tasks.stream().map(Slurm.Queued::task).collect(Collectors.toSet()));
    if (folder.isMerged()) {
      return "Nothing to submit: the output is up to date.";
    }
    // A merge deletes the shards as it ends, so with no tasks left they may only seem to be
    // missing.
    if (merges.stream().anyMatch(Slurm.Queued::running) || missing.isEmpty() && !merges.isEmpty()) {
      return "Nothing to submit: "
          + Numbers.count(tasks.size(), "shard")
          + " and the merge are in the queue.";
    }
    jobsOf(merges.stream()).forEach(Slurm::cancel);
    folder.prepare(sliceArguments, keepShards);
    List<String> dependencies = new ArrayList<>();
    jobsOf(tasks.stream()).forEach(job -> dependencies.add("afterany:" + job));
    String shards = "no shards";
    if (!missing.isEmpty()) {
      String array =
          submit(
              folder.jobName(),
              "%a.log",
              options.forShards(),
              List.of("--array=" + ranges(missing)),
              folder.sliceScript());
      dependencies.add("afterok:" + array);
      shards = (missing.size() == 1 ? "shard " : "shards ") + ranges(missing) + " as job " + array;
    }
    List<String> after =
        dependencies.isEmpty()
            ? List.of()
            : List.of(
                "--dependency=" + String.join(",", dependencies), "--kill-on-invalid-dep=yes");
    return "Submitted "
        + shards
        + ", and the merge as job "
        + submit(mergeName, "merge.log", options.forMerge(), after, folder.mergeScript())
        + ".";
  }

  /** Returns once none of this output's jobs is left in the queue. */
  void await(int shards, Progress progress) {
    for (long pause = FIRST_PAUSE_MILLIS;
        ;
        pause = Math.min(LONGEST_PAUSE_MILLIS, pause + pause / 4)) {
      int left = Slurm.queued(folder.jobName()).size();
      if (left == 0 && Slurm.queued(mergeName).isEmpty()) {
        return;
      }
      progress.report(shards - left, shards + 1);
      pause(pause, progress);
    }
  }

  /** Slurm's notation for ascending numbers: "1-3,7". */
  static String ranges(List<Integer> numbers) {
    List<String> ranges = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < numbers.size(); i++) {
      if (i + 1 == numbers.size() || numbers.get(i + 1) != numbers.get(i) + 1) {
        ranges.add(numbers.get(start) + (i == start ? "" : "-" + numbers.get(i)));
        start = i + 1;
      }
    }
    return String.join(",", ranges);
  }

  private String submit(
      String name, String log, List<String> resources, List<String> more, Path script) {
    List<String> all = new ArrayList<>(resources);
    // Slurm takes a percent sign anywhere in a log's path for a pattern.
    String logs = folder.path().toString().replace("%", "%%");
    all.addAll(
        List.of("--job-name=" + name, "--chdir=" + folder.path(), "--output=" + logs + "/" + log));
    all.addAll(more);
    return Slurm.submit(all, script);
  }

  private static List<String> jobsOf(Stream<Slurm.Queued> queued) {
    return queued.map(Slurm.Queued::job).distinct().toList();
  }

  private static void pause(long millis, Progress progress) {
    try {
      for (long slept = 0; slept < millis; slept += FIRST_PAUSE_MILLIS) {
        progress.checkCancelled();
        Thread.sleep(FIRST_PAUSE_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
