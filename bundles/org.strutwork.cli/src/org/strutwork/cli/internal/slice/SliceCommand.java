package org.strutwork.cli.internal.slice;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strutwork.cli.internal.frame.BackendOptions;
import org.strutwork.cli.internal.frame.BuildOptions;
import org.strutwork.cli.internal.frame.Designs;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Outputs;
import org.strutwork.cli.internal.frame.Overrides;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.export.SliceExport;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.shard.Shard;
import org.strutwork.design.internal.shard.ShardExport;
import org.strutwork.design.internal.shard.ShardHeader;
import org.strutwork.design.internal.variants.Sweep;
import org.strutwork.formats.SliceWriter;
import org.strutwork.model.Design;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Slices a design, a shard of one, or a batch. */
@Command(
    name = "slice",
    description = {
      "Slice designs for a machine.",
      "What is not set here comes from each design's saved settings."
    },
    footer = {
      "  strutwork slice bracket.lattice -o bracket.cli --layer 0.03 --pixel 0.05",
      "  strutwork slice bracket.lattice -o bracket.ovf --scan --hatch 0.09",
      "  strutwork slice bracket.lattice -o bracket.sl1s --exposure 2.5",
      "  strutwork slice bracket.lattice -o images --format png",
      "  strutwork slice a.lattice b.lattice -o slices --sweep radius=0.3:0.5:0.1",
      "  strutwork slice gear.lattice -o gear-2.shard --format cli --shard 2/8"
    })
public final class SliceCommand extends Subcommand {
  @Parameters(paramLabel = "DESIGN", arity = "1..*", description = "One or more .lattice files.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      order = 1,
      required = true,
      description =
          "A .cli, .ilt, .ovf, .3mf, .goo, .sl1, .sl1s or .svg file; a folder for PNG images or a"
              + " batch.")
  private Path output = Path.of("");

  @Mixin private SliceOptions slicing = new SliceOptions();

  @Mixin private BuildOptions standing = new BuildOptions();

  @Mixin private Overrides overrides = new Overrides();

  @Option(
      names = "--sweep",
      paramLabel = "NAME=VALUES",
      order = 810,
      converter = Sweeps.Argument.class,
      description =
          "Slice once for each value: A,B,C or FROM:TO:STEP. Several sweeps give every"
              + " combination.")
  private List<Sweep> sweeps = new ArrayList<>();

  @Option(
      names = "--results",
      paramLabel = "FILE",
      order = 811,
      description = "The CSV table of a batch's results (default: results.csv beside the slices).")
  private Optional<Path> results = Optional.empty();

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      order = 812,
      converter = ShardArgument.class,
      description = "Slice the K-th of N equal shares of the work, for 'strutwork merge'.")
  private Optional<Shard> shard = Optional.empty();

  @Mixin private BackendOptions backend = new BackendOptions();

  private final Designs designs = new Designs();

  @Override
  protected int run(Terminal terminal) {
    Computing computing = backend.computing(terminal);
    computing.expectJob();
    if (files.size() == 1 && sweeps.isEmpty() && results.isEmpty() && !goesIntoFolder()) {
      sliceOne(files.get(0), computing, terminal);
      return ExitCode.SUCCESS;
    }
    if (shard.isPresent()) {
      throw new UsageException("--shard splits one design, so it cannot go with a batch.");
    }
    Batch batch = new Batch(designs, this::load, slicing, computing, terminal);
    return batch.run(files, sweeps, output, results);
  }

  /** A pattern such as *.lattice may match one design today, and several tomorrow. */
  private boolean goesIntoFolder() {
    return shard.isEmpty()
        && Files.isDirectory(output)
        && !slicing.writer(designs.formats(), load(files.get(0)), output, true).format().isFolder();
  }

  private void sliceOne(Path file, Computing computing, Terminal terminal) {
    Design design = load(file);
    SliceWriter writer = slicing.writer(designs.formats(), design, output, shard.isPresent());
    designs.requireApart(output, design, file);
    CompiledDesign compiled = designs.compile(design, file, computing, terminal);
    SliceExport export =
        SliceRuns.plan(
            compiled,
            writer,
            slicing.named(),
            shard.map(Shard::count).orElse(1),
            computing,
            terminal);
    if (shard.isEmpty()) {
      SliceExport.Written written = export.write(output, terminal);
      terminal.summary(SliceRuns.summary(export, written, output, terminal.elapsed()));
      return;
    }
    ShardHeader header =
        new ShardExport(compiled, designs.compiler(), export).write(shard.get(), output, terminal);
    Shard.Layers layers = header.layers();
    String which =
        layers.first() == layers.end()
            ? "none"
            : "layers " + Numbers.count(layers.first() + 1L) + " to " + Numbers.count(layers.end());
    terminal.summary(
        Outputs.summary(
            output,
            "shard "
                + shard.get()
                + " for "
                + writer.format().id()
                + ", "
                + which
                + " of "
                + Numbers.count(export.plan().layerCount()),
            terminal.elapsed() + " on " + header.backend()));
  }

  private Design load(Path file) {
    Design design = designs.load(file);
    slicing.applyTo(design);
    standing.applyTo(design);
    overrides.applyTo(design, file);
    return design;
  }
}
