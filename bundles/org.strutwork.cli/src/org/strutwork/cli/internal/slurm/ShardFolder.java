package org.strutwork.cli.internal.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.design.internal.shard.ShardFile;
import org.strutwork.design.internal.shard.ShardHeader;
import org.strutwork.design.internal.shard.SliceRecipe;

/** The folder beside an output that holds its shards, job scripts and logs. */
final class ShardFolder {
  private final Path output;
  private final Path folder;
  private final SliceRecipe recipe;
  private final int count;

  ShardFolder(Path output, SliceRecipe recipe, int count) {
    this.output = output.toAbsolutePath().normalize();
    this.folder = this.output.resolveSibling(this.output.getFileName() + ".shards");
    this.recipe = recipe;
    this.count = count;
  }

  Path path() {
    return folder;
  }

  /** Names this output's jobs, and no other's, so that they can be found in the queue again. */
  String jobName() {
    return "strutwork-"
        + output.getFileName().toString().replaceAll("[^\\w.-]", "_")
        + "-"
        + HexFormat.of().toHexDigits(output.toString().hashCode());
  }

  /** Whether the folder was last prepared for this very job. */
  boolean isForThisJob() {
    try {
      return Files.exists(jobNote()) && Files.readString(jobNote()).equals(jobKey());
    } catch (IOException e) {
      throw IoFailures.reading(jobNote(), e);
    }
  }

  /** Whether the output is this job's, and has not been replaced since. */
  boolean isMerged() {
    try {
      return isForThisJob()
          && Files.exists(mergedNote())
          && Files.exists(output)
          && Files.getLastModifiedTime(output).compareTo(Files.getLastModifiedTime(mergedNote()))
              == 0;
    } catch (IOException e) {
      throw IoFailures.reading(output, e);
    }
  }

  /** The numbers of the shards that are absent, cut off, or of another job. */
  List<Integer> missing() {
    return IntStream.rangeClosed(1, count).filter(number -> !isDone(number)).boxed().toList();
  }

  /** Makes the folder and the scripts, and clears away the shards of any other job. */
  void prepare(List<String> sliceArguments, boolean keepShards) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectory(folder);
      }
      Files.deleteIfExists(mergedNote());
      if (!isForThisJob()) {
        deleteOtherJobsShards();
      }
    } catch (IOException e) {
      throw IoFailures.writing(folder, e);
    }
    AtomicFile.writeText(sliceScript(), JobScripts.slice(sliceArguments, folder, count));
    AtomicFile.writeText(mergeScript(), JobScripts.merge(folder, output, mergedNote(), keepShards));
    AtomicFile.writeText(jobNote(), jobKey());
  }

  /** The cluster that the last jobs went to, if Slurm named one. */
  Optional<String> cluster() {
    try {
      return Files.exists(clusterNote())
          ? Optional.of(Files.readString(clusterNote()).strip()).filter(name -> !name.isEmpty())
          : Optional.empty();
    } catch (IOException e) {
      throw IoFailures.reading(clusterNote(), e);
    }
  }

  void noteCluster(Optional<String> cluster) {
    if (!cluster.equals(cluster())) {
      AtomicFile.writeText(clusterNote(), cluster.orElse("") + "\n");
    }
  }

  Path clusterNote() {
    return folder.resolve("cluster.txt");
  }

  Path sliceScript() {
    return folder.resolve("slice.sh");
  }

  Path mergeScript() {
    return folder.resolve("merge.sh");
  }

  private boolean isDone(int number) {
    return isOfThisJob(folder.resolve(number + ".shard"));
  }

  private boolean isOfThisJob(Path file) {
    try {
      ShardHeader header = ShardFile.open(file).header();
      return header.recipe().equals(recipe)
          && header.shard().count() == count
          && file.endsWith(header.shard().number() + ".shard");
    } catch (StrutworkException absentOrDamaged) {
      return false;
    }
  }

  private void deleteOtherJobsShards() throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      for (Path file : children.toList()) {
        if (file.getFileName().toString().matches("\\d+\\.shard") && !isOfThisJob(file)) {
          Files.delete(file);
        }
      }
    }
  }

  private Path jobNote() {
    return folder.resolve("job.txt");
  }

  private String jobKey() {
    return count + " shards of " + recipe.key() + "\n";
  }

  private Path mergedNote() {
    return folder.resolve("merged");
  }
}
