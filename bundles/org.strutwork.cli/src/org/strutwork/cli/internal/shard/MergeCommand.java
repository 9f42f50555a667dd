package org.strutwork.cli.internal.shard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Outputs;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.internal.shard.ShardFile;
import org.strutwork.design.internal.shard.ShardMerge;
import org.strutwork.formats.Format;
import org.strutwork.formats.Formats;
import org.strutwork.formats.SliceWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Joins shards into the file that a single run would have written. */
@Command(
    name = "merge",
    description = {
      "Join shards into one slice file.",
      "The result equals that of a single run on the same kind of device, byte for byte."
    },
    footer = {
      "  strutwork merge gear-1.shard gear-2.shard -o gear.cli",
      "  strutwork merge shards/ -o gear.cli"
    })
public final class MergeCommand extends Subcommand {
  @Parameters(
      paramLabel = "SHARD",
      arity = "1..*",
      description = "Shard files in any order, or a folder that holds them.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The slice file or folder, in the format that the shards were sliced for.")
  private Path output = Path.of("");

  private final Formats formats = Formats.onClassPath();

  @Override
  protected int run(Terminal terminal) {
    List<Path> files = inputs.stream().flatMap(input -> shardsIn(input).stream()).toList();
    ShardMerge merge = new ShardMerge(files, formats);
    requireNameFor(merge.writer().format());
    merge.write(output, terminal);
    terminal.summary(
        Outputs.summary(
            output,
            Numbers.count(merge.job().layerCount(), "layer")
                + " from "
                + Numbers.count(files.size(), "shard"),
            terminal.elapsed()));
    return ExitCode.SUCCESS;
  }

  private void requireNameFor(Format format) {
    if (Outputs.namesOtherFormat(output, format, formats.extensions(SliceWriter.class))) {
      throw StrutworkException.in(
          output,
          "The shards were sliced for the format "
              + format.id()
              + ", and merging cannot change that. Name the output to match, or slice them again"
              + " with --format.");
    }
  }

  private static List<Path> shardsIn(Path input) {
    if (!Files.isDirectory(input)) {
      return List.of(input);
    }
    try (Stream<Path> children = Files.list(input)) {
      // Hidden files are shards still being written, or left by a killed process.
      List<Path> found =
          children
              .filter(
                  file -> !file.getFileName().toString().startsWith(".") && ShardFile.isShard(file))
              .sorted()
              .toList();
      if (found.isEmpty()) {
        throw StrutworkException.in(input, "The folder holds no shards.");
      }
      return found;
    } catch (IOException e) {
      throw IoFailures.reading(input, e);
    }
  }
}
