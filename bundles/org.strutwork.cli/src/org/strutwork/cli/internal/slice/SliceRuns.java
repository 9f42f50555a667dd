package org.strutwork.cli.internal.slice;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.strutwork.cli.internal.frame.Outputs;
import org.strutwork.cli.internal.frame.Words;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.Exports;
import org.strutwork.design.internal.export.SliceExport;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.job.JobMonitor;
import org.strutwork.formats.SliceWriter;

/** What the commands that slice add to the job: the sizing of this process, and a summary. */
public final class SliceRuns {
  /** A layer with this many samples takes hundreds of megabytes to slice. */
  private static final double WIDE_LAYER = 4e6;

  private SliceRuns() {}

  /** Lays out the layers, with the design's own printer settings, for some number of shards. */
  public static SliceExport plan(
      CompiledDesign compiled,
      SliceWriter writer,
      int shards,
      Computing computing,
      JobMonitor monitor) {
    return plan(compiled, writer, Map.of(), shards, computing, monitor);
  }

  /** The same, with some options that go before those of all the designs of a build. */
  public static SliceExport plan(
      CompiledDesign compiled,
      SliceWriter writer,
      Map<String, String> named,
      int shards,
      Computing computing,
      JobMonitor monitor) {
    Map<String, String> options = new TreeMap<>(Exports.sliceOptions(compiled.design()));
    if (!compiled.design().getItems().isEmpty()) {
      options.putAll(named);
    }
    SliceExport export = SliceExport.planned(compiled, writer, options, shards, computing, monitor);
    if ((double) export.job().columns() * export.job().rows() > WIDE_LAYER) {
      Heap.keepTight();
    }
    return export;
  }

  /** The lines that say what a job left. */
  public static String summary(
      SliceExport export, SliceExport.Written written, Path output, String elapsed) {
    String line =
        Outputs.summary(
            output,
            Numbers.count(export.job().layerCount(), "layer")
                + " of "
                + Words.number(export.job().layerHeight())
                + " mm, "
                + Words.number(written.volume())
                + " mm³",
            elapsed + " on " + written.backend());
    return line + written.scan().map(scan -> "\n" + scan.inWords()).orElse("");
  }
}
