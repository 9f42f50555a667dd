package org.strutwork.cli.internal.slurm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.strutwork.cli.internal.frame.UsageException;
import picocli.CommandLine.Option;

/** What the jobs ask of Slurm. */
final class SlurmOptions {
  private static final int ORDER = 10;

  @Option(
      names = "--cpus",
      paramLabel = "N",
      order = ORDER,
      description = "Cores for each shard (default: the cluster's, often 1).")
  private Optional<Integer> cpus = Optional.empty();

  @Option(
      names = "--gpu",
      order = ORDER + 1,
      description = "Give each shard a GPU, and slice on OpenCL.")
  private boolean gpu;

  @Option(
      names = "--mem",
      paramLabel = "SIZE",
      order = ORDER + 2,
      description = "Memory for each job, such as 2G.")
  private Optional<String> memory = Optional.empty();

  @Option(
      names = "--time",
      paramLabel = "LIMIT",
      order = ORDER + 3,
      description = "Time limit for each job, such as 1:30:00.")
  private Optional<String> time = Optional.empty();

  @Option(
      names = "--partition",
      paramLabel = "NAME",
      order = ORDER + 4,
      description = "The Slurm partition.")
  private Optional<String> partition = Optional.empty();

  @Option(
      names = "--account",
      paramLabel = "NAME",
      order = ORDER + 5,
      description = "The account to charge.")
  private Optional<String> account = Optional.empty();

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      order = ORDER + 6,
      description =
          "Any other option of sbatch, for all jobs, as in --sbatch=--qos=long. May be repeated.")
  private List<String> others = new ArrayList<>();

  @Option(
      names = "--max-running",
      paramLabel = "N",
      order = ORDER + 7,
      description = "Let at most N shards run at once.")
  private Optional<Integer> mostRunning = Optional.empty();

  @Option(
      names = "--shard-sbatch",
      paramLabel = "OPTION",
      order = ORDER + 8,
      description = "An option of sbatch for the shards alone. May be repeated.")
  private List<String> shardOthers = new ArrayList<>();

  @Option(
      names = "--merge-partition",
      paramLabel = "NAME",
      order = ORDER + 9,
      description = "The merge's partition (default: the shards').")
  private Optional<String> mergePartition = Optional.empty();

  @Option(
      names = "--merge-mem",
      paramLabel = "SIZE",
      order = ORDER + 10,
      description = "Memory for the merge (default: as --mem).")
  private Optional<String> mergeMemory = Optional.empty();

  @Option(
      names = "--merge-time",
      paramLabel = "LIMIT",
      order = ORDER + 11,
      description = "Time limit for the merge (default: as --time).")
  private Optional<String> mergeTime = Optional.empty();

  @Option(
      names = "--merge-sbatch",
      paramLabel = "OPTION",
      order = ORDER + 12,
      description = "An option of sbatch for the merge alone. May be repeated.")
  private List<String> mergeOthers = new ArrayList<>();

  boolean wantsGpu() {
    return gpu;
  }

  void check() {
    if (mostRunning.orElse(1) < 1) {
      throw new UsageException("--max-running must be at least 1.");
    }
    if (Stream.of(others, shardOthers, mergeOthers)
        .flatMap(List::stream)
        .anyMatch(option -> option.matches("--array(=.*)?|-a.*"))) {
      throw new UsageException(
          "The array is set by --shards. To limit how many run at once, use --max-running.");
    }
  }

  /** The options of an array of tasks, which are given in Slurm's notation. */
  List<String> forShards(String tasks) {
    List<String> options = new ArrayList<>();
    cpus.ifPresent(value -> options.add("--cpus-per-task=" + value));
    if (gpu) {
      options.add("--gres=gpu:1");
    }
    options.addAll(forBoth());
    options.addAll(shardOthers);
    options.add("--array=" + tasks + mostRunning.map(most -> "%" + most).orElse(""));
    return options;
  }

  /** The merge's own options come last, since sbatch takes the last of any that is repeated. */
  List<String> forMerge() {
    List<String> options = forBoth();
    mergeMemory.ifPresent(value -> options.add("--mem=" + value));
    mergeTime.ifPresent(value -> options.add("--time=" + value));
    mergePartition.ifPresent(value -> options.add("--partition=" + value));
    options.addAll(mergeOthers);
    return options;
  }

  private List<String> forBoth() {
    List<String> options = new ArrayList<>();
    memory.ifPresent(value -> options.add("--mem=" + value));
    time.ifPresent(value -> options.add("--time=" + value));
    partition.ifPresent(value -> options.add("--partition=" + value));
    account.ifPresent(value -> options.add("--account=" + value));
    options.addAll(others);
    return options;
  }
}
