package org.strutwork.cli.internal.slurm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
      description = "Any other option of sbatch, as in --sbatch=--qos=long. May be repeated.")
  private List<String> others = new ArrayList<>();

  boolean wantsGpu() {
    return gpu;
  }

  List<String> forShards() {
    List<String> options = new ArrayList<>();
    cpus.ifPresent(value -> options.add("--cpus-per-task=" + value));
    if (gpu) {
      options.add("--gres=gpu:1");
    }
    options.addAll(forMerge());
    return options;
  }

  List<String> forMerge() {
    List<String> options = new ArrayList<>();
    memory.ifPresent(value -> options.add("--mem=" + value));
    time.ifPresent(value -> options.add("--time=" + value));
    partition.ifPresent(value -> options.add("--partition=" + value));
    account.ifPresent(value -> options.add("--account=" + value));
    options.addAll(others);
    return options;
  }
}
