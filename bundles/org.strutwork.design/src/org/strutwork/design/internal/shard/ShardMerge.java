package org.strutwork.design.internal.shard;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.internal.job.JobMonitor;
import org.strutwork.design.internal.job.Targets;
import org.strutwork.formats.Formats;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;

/** The job that joins shards. It needs neither the design nor a backend. */
public final class ShardMerge {
  private final List<Path> files;
  private final ShardSet shards;
  private final SliceWriter writer;

  /** Takes the shards in any order, and refuses a set that is not whole. */
  public ShardMerge(List<Path> files, Formats formats) {
    this.files = List.copyOf(files);
    shards = new ShardSet(files.stream().map(ShardFile::open).toList());
    writer = formats.byId(SliceWriter.class, shards.header().recipe().format());
  }

  /** The writer that the shards were sliced for. */
  public SliceWriter writer() {
    return writer;
  }

  public SliceJob job() {
    return shards.header().job();
  }

  /** Writes the file, and warns if more than one kind of device had a part in it. */
  public void write(Path target, JobMonitor monitor) {
    Targets.requireApart(target, files);
    try (SliceWriter.Output merged = writer.open(job(), target)) {
      shards.writeTo(merged, monitor.progress("Merging"));
      merged.commit();
    }
    Map<String, Integer> devices = shards.countByDevice();
    if (devices.size() > 1) {
      monitor.warn(
          "The shards come from different devices: "
              + devices.entrySet().stream()
                  .map(each -> Numbers.count(each.getValue(), "shard") + " from " + each.getKey())
                  .collect(Collectors.joining("; "))
              + ". Devices round differently, so "
              + target
              + " is sound, but no single run gives the same bytes. For that, slice all shards on"
              + " one kind of device, or with the java backend.");
    }
  }
}
