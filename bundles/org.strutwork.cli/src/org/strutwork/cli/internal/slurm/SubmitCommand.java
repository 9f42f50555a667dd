package org.strutwork.cli.internal.slurm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.strutwork.cli.internal.frame.BackendOptions;
import org.strutwork.cli.internal.frame.DesignArgument;
import org.strutwork.cli.internal.frame.Designs;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Outputs;
import org.strutwork.cli.internal.frame.Services;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.cli.internal.slice.SliceOptions;
import org.strutwork.cli.internal.slice.SliceRuns;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.export.SliceExport;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.shard.ShardExport;
import org.strutwork.formats.SliceWriter;
import org.strutwork.model.Design;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Slices a design as a Slurm job array. */
@Command(
    name = "submit",
    description = {
      "Slice a design on a Slurm cluster.",
      "The shards run as a job array, and a job that depends on them merges them. Run the same"
          + " command again, and it submits only what is missing. Shards and logs go to the folder"
          + " OUT.shards."
    },
    footer = {
      "  strutwork submit core.lattice -o core.cli --shards 200 --cpus 8 --mem 2G --time 1:00:00",
      "  strutwork submit core.lattice -o core.3mf --shards 16 --gpu --merge-partition cpu --wait"
    })
public final class SubmitCommand extends Subcommand {
  @Mixin private DesignArgument design = new DesignArgument();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      order = 1,
      required = true,
      description = "The slice file or folder, where all nodes can reach it.")
  private Path output = Path.of("");

  @Option(
      names = "--shards",
      paramLabel = "N",
      order = 2,
      required = true,
      description = "How many tasks share the work.")
  private int shards;

  @Option(
      names = "--wait",
      order = 3,
      description = "Wait for the jobs, and exit with 1 if they fail.")
  private boolean waits;

  @Option(names = "--keep-shards", order = 4, description = "Keep the shards once they are merged.")
  private boolean keepShards;

  @Mixin private SlurmOptions slurm = new SlurmOptions();

  @Mixin(name = "slicing")
  private SliceOptions slicing = new SliceOptions();

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      order = 900,
      description =
          "java or opencl, for all shards (default: opencl with --gpu, else what 'slice' takes"
              + " here).")
  private BackendOptions.Backend backend = BackendOptions.Backend.AUTO;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  protected int run(Terminal terminal) {
    if (shards < 1) {
      throw new UsageException("--shards must be at least 1.");
    }
    slurm.check();
    Designs designs = design.designs();
    Design model = design.load(slicing::applyTo);
    SliceWriter writer = slicing.writer(designs.formats(), model, output, false);
    designs.requireApart(output, model, design.file());
    CompiledDesign compiled = designs.compile(model, design.file(), terminal);
    SliceExport task =
        SliceRuns.plan(compiled, writer, slicing.named(), shards, computing(terminal), terminal);
    task.checkTarget(output);
    if (shards > task.plan().layerCount()) {
      throw new UsageException(
          "The design has only "
              + Numbers.count(task.plan().layerCount(), "layer")
              + ", so it cannot keep "
              + Numbers.count(shards)
              + " shards busy.");
    }
    ShardExport sharded = new ShardExport(compiled, designs.compiler(), task);
    String backendName = backendFor(sharded);
    ShardFolder folder = new ShardFolder(output, sharded.recipe(backendName), shards);
    Submission submission = new Submission(folder, slurm);
    terminal.summary(
        submission.queueMissing(
            sliceArguments(writer, backendName), keepShards, terminal.progress("Asking Slurm")));
    if (waits) {
      try {
        submission.await(shards, terminal.progress("Waiting for Slurm"));
      } catch (CancellationException | StrutworkException e) {
        terminal.hint("The jobs go on. '" + submission.listCommand() + "' lists them.");
        throw e;
      }
      requireMerged(folder);
      terminal.summary(
          Outputs.summary(
              output, Numbers.count(task.plan().layerCount(), "layer"), terminal.elapsed()));
    }
    return ExitCode.SUCCESS;
  }

  /** No driver is started here for a backend that is settled already. */
  private Computing computing(Terminal terminal) {
    boolean settled = backend != BackendOptions.Backend.AUTO || slurm.wantsGpu();
    return Computing.of(
        Services.slicer(),
        Services.all(FieldEvaluator.class),
        settled ? "java" : "auto",
        Optional.empty(),
        terminal::warn);
  }

  /** Chosen once for all nodes, since the backends' results differ in their last digits. */
  private String backendFor(ShardExport sharded) {
    if (backend != BackendOptions.Backend.AUTO) {
      return backend.toString();
    }
    return slurm.wantsGpu() ? "opencl" : sharded.workingBackend();
  }

  /** The options that {@code slice} shares with this command, as they were typed. */
  private List<String> sliceArguments(SliceWriter writer, String backendName) {
    List<String> arguments =
        new ArrayList<>(List.of("--backend=" + backendName, "--format=" + writer.format().id()));
    List<OptionSpec> shared = new ArrayList<>(spec.mixins().get("slicing").options());
    shared.add(spec.findOption("--set"));
    for (OptionSpec option : shared) {
      if (!option.longestName().equals("--format") && option.arity().max() > 0) {
        option
            .originalStringValues()
            .forEach(value -> arguments.add(option.longestName() + "=" + value));
      }
    }
    if (Boolean.TRUE.equals(spec.findOption("--scan").getValue())) {
      arguments.add("--scan");
    }
    arguments.addAll(List.of("--", design.file().toString()));
    return arguments;
  }

  private static void requireMerged(ShardFolder folder) {
    if (!folder.isMerged()) {
      List<Integer> missing = folder.missing();
      String failed =
          missing.isEmpty()
              ? "The merge"
              : (missing.size() == 1 ? "Shard " : "Shards ") + Submission.ranges(missing);
      throw new StrutworkException(
          failed
              + " did not finish. The logs are in "
              + folder.path()
              + ". Run the same command again to do what is missing.");
    }
  }
}
