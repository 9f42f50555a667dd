package org.strutwork.cli.internal.slurm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
  private static final int TRIES_AT_FIRST = 4;
  private static final int TRIES_WHILE_WAITING = 9;

  private final ShardFolder folder;
  private final SlurmOptions options;
  private final String mergeName;

  /** Where this output's jobs are. A job can depend only on those of its own cluster. */
  private Slurm slurm;

  Submission(ShardFolder folder, SlurmOptions options) {
    this.folder = folder;
    this.options = options;
    this.mergeName = folder.jobName() + "-merge";
    this.slurm = new Slurm(folder.cluster());
  }

  /** Submits what is neither done nor queued, and says what that was. */
  String queueMissing(List<String> sliceArguments, boolean keepShards, Progress progress) {
    // The queue is read before the files: a task that ends in between then counts as one or both.
    List<Slurm.Queued> tasks = queuedEarlier(folder.jobName(), progress);
    List<Slurm.Queued> merges = queuedEarlier(mergeName, progress);
    if (!folder.isForThisJob() && !(tasks.isEmpty() && merges.isEmpty())) {
      throw new StrutworkException(
          "Jobs for another design or other settings are still to write this output. Wait for them,"
              + " or run: "
              + String.join(" ", slurm.command("scancel"))
              + " "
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
    jobsOf(merges.stream()).forEach(slurm::cancel);
    folder.prepare(sliceArguments, keepShards);
    if (tasks.isEmpty()) {
      // No job is left to wait for, so the new ones may go to any cluster.
      slurm = new Slurm(Optional.empty());
    }
    return queue(missing, jobsOf(tasks.stream()));
  }

  /** Returns once none of this output's jobs is left in the queue. */
  void await(int shards, Progress progress) {
    for (long pause = FIRST_PAUSE_MILLIS;
        ;
        pause = Math.min(LONGEST_PAUSE_MILLIS, pause + pause / 4)) {
      int left = queued(folder.jobName(), TRIES_WHILE_WAITING, progress).size();
      if (left == 0 && queued(mergeName, TRIES_WHILE_WAITING, progress).isEmpty()) {
        return;
      }
      progress.report(shards - left, shards + 1);
      pause(pause, progress);
    }
  }

  /** What the user can type to see the jobs. */
  String listCommand() {
    return String.join(" ", slurm.command("squeue", "--me"));
  }

  private String queue(List<Integer> missing, List<String> earlierArrays) {
    List<String> dependencies = new ArrayList<>();
    earlierArrays.forEach(job -> dependencies.add("afterany:" + job));
    String shards = "no shards";
    if (!missing.isEmpty()) {
      String array =
          submit(
              folder.jobName(), "%a.log", options.forShards(ranges(missing)), folder.sliceScript());
      dependencies.add("afterok:" + array);
      shards = (missing.size() == 1 ? "shard " : "shards ") + ranges(missing) + " as job " + array;
    }
    List<String> merging = new ArrayList<>(options.forMerge());
    if (!dependencies.isEmpty()) {
      merging.add("--dependency=" + String.join(",", dependencies));
      merging.add("--kill-on-invalid-dep=yes");
    }
    try {
      String merge = submit(mergeName, "merge.log", merging, folder.mergeScript());
      String where = slurm.cluster().map(name -> ", on the cluster " + name).orElse("");
      return "Submitted " + shards + ", and the merge as job " + merge + where + ".";
    } catch (StrutworkException e) {
      throw new StrutworkException(
          e.getMessage()
              + "\nSubmitted "
              + shards
              + ", but not the merge. Run the command again with options that suit it, such as"
              + " --merge-partition.",
          e);
    }
  }

  /** The queue before anything is submitted, which may be that of a cluster since retired. */
  private List<Slurm.Queued> queuedEarlier(String name, Progress progress) {
    try {
      return queued(name, TRIES_AT_FIRST, progress);
    } catch (StrutworkException e) {
      if (slurm.cluster().isEmpty() || Slurm.isMissing(e)) {
        throw e;
      }
      throw new StrutworkException(
          e.getMessage()
              + "\nEarlier jobs went to the cluster "
              + slurm.cluster().get()
              + ". If that is gone, delete "
              + folder.clusterNote()
              + ".",
          e);
    }
  }

  /** Asks again after a failure, each time twice as late. That is safe for squeue, not sbatch. */
  private List<Slurm.Queued> queued(String name, int tries, Progress progress) {
    for (int failures = 0; failures < tries - 1; failures++) {
      try {
        return slurm.queued(name);
      } catch (StrutworkException e) {
        if (Slurm.isMissing(e)) {
          throw e;
        }
        pause(FIRST_PAUSE_MILLIS << failures, progress);
      }
    }
    return slurm.queued(name);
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

  private String submit(String name, String log, List<String> resources, Path script) {
    List<String> all = new ArrayList<>(resources);
    // Slurm takes a percent sign anywhere in a log's path for a pattern.
    String logs = folder.path().toString().replace("%", "%%");
    all.addAll(
        List.of("--job-name=" + name, "--chdir=" + folder.path(), "--output=" + logs + "/" + log));
    Slurm.Submitted submitted = slurm.submit(all, script);
    slurm = submitted.on();
    folder.noteCluster(slurm.cluster());
    return submitted.job();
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
