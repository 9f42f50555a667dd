package org.strutwork.cli.internal.export;

import java.nio.file.Path;
import java.util.Optional;
import org.strutwork.cli.internal.frame.BackendOptions;
import org.strutwork.cli.internal.frame.BuildOptions;
import org.strutwork.cli.internal.frame.Choices;
import org.strutwork.cli.internal.frame.DesignArgument;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.Outputs;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.export.MeshExport;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.formats.Formats;
import org.strutwork.formats.MeshWriter;
import org.strutwork.model.Design;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a closed triangle mesh. */
@Command(
    name = "mesh",
    description = {
      "Write a closed triangle mesh.",
      "A large file's size is stated first, and one that cannot fit is refused."
    },
    footer = {
      "  strutwork mesh bracket.lattice -o bracket.stl",
      "  strutwork mesh bracket.lattice -o bracket.3mf --tolerance 0.02"
    })
public final class MeshCommand extends Subcommand {
  @Mixin private DesignArgument design = new DesignArgument();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      order = 1,
      required = true,
      description = "A .stl, .3mf, .obj or .ply file.")
  private Path output = Path.of("");

  @Option(
      names = "--voxel",
      paramLabel = "S",
      order = 2,
      converter = NumberArgument.Positive.class,
      description =
          "The distance between samples (default: the design's). Half of it gives four times the"
              + " triangles.")
  private Optional<Double> voxel = Optional.empty();

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      order = 3,
      converter = NumberArgument.class,
      description =
          "Write few triangles, with sharp edges, within T mm of the true surface (default: the"
              + " design's). With 0 or none, every triangle of the grid is kept.")
  private Optional<Double> tolerance = Optional.empty();

  @Option(
      names = "--dry-run",
      order = 4,
      description = "State the expected size, and write nothing.")
  private boolean dryRun;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      order = 5,
      description = "stl, 3mf, obj or ply (default: by the output's extension).")
  private Optional<String> format = Optional.empty();

  @Mixin private BuildOptions standing = new BuildOptions();
  @Mixin private BackendOptions backend = new BackendOptions();

  @Override
  protected int run(Terminal terminal) {
    if (tolerance.orElse(0.0) < 0) {
      throw new UsageException("--tolerance must not be negative.");
    }
    MeshWriter writer = writer(design.designs().formats());
    Computing computing = backend.computing(terminal);
    if (!dryRun) {
      computing.expectJob();
    }
    Design model = design.load(standing::applyTo);
    voxel.ifPresent(model.getSlicing()::setVoxelSize);
    if (tolerance.isPresent()) {
      model.getSlicing().setMeshTolerance(tolerance.get() > 0 ? tolerance.get() : null);
    }
    design.designs().requireApart(output, model, design.file());
    CompiledDesign compiled = design.designs().compile(model, design.file(), computing, terminal);
    MeshExport export =
        new MeshExport(compiled, compiled.voxelSize(), compiled.meshTolerance(), writer, computing);
    if (dryRun) {
      terminal.print(export.estimate(terminal).sentence(output));
      return ExitCode.SUCCESS;
    }
    MeshExport.Written written = export.write(output, terminal);
    terminal.summary(
        Outputs.summary(
            output,
            Numbers.count(written.triangles(), "triangle"),
            terminal.elapsed() + " on " + written.backend()));
    return ExitCode.SUCCESS;
  }

  private MeshWriter writer(Formats formats) {
    if (format.isEmpty()) {
      return Choices.forOutput(formats, MeshWriter.class, output);
    }
    MeshWriter writer = Choices.format(formats, MeshWriter.class, format.get());
    Outputs.requireNameFor(output, writer.format(), formats.extensions(MeshWriter.class));
    return writer;
  }
}
