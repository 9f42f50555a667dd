package org.strutwork.cli.internal.export;

import java.nio.file.Path;
import java.util.Optional;
import org.strutwork.cli.internal.frame.BackendOptions;
import org.strutwork.cli.internal.frame.Choices;
import org.strutwork.cli.internal.frame.DesignArgument;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.Outputs;
import org.strutwork.cli.internal.frame.Services;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.cli.internal.frame.Words;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.Exports;
import org.strutwork.design.internal.export.ExportSizes;
import org.strutwork.formats.MeshWriter;
import org.strutwork.model.Design;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.slicer.Slicer;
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
      "  strutwork mesh bracket.lattice -o bracket.3mf --voxel 0.05"
    })
public final class MeshCommand extends Subcommand {
  private static final double LARGE_BYTES = 100e6;

  /** A grid with fewer voxels cannot give a large file, so it is not worth an estimate. */
  private static final double SMALL_GRID = 2e6;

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
      names = "--dry-run",
      order = 3,
      description = "State the expected size, and write nothing.")
  private boolean dryRun;

  @Mixin private BackendOptions backend = new BackendOptions();

  @Override
  protected int run(Terminal terminal) {
    MeshWriter writer = Choices.forOutput(design.designs().formats(), MeshWriter.class, output);
    Design model = design.load();
    voxel.ifPresent(model.getSlicing()::setVoxelSize);
    design.designs().requireApart(output, model, design.file());
    CompiledDesign compiled = design.designs().compile(model, design.file(), terminal);
    double step = compiled.voxelSize();
    Slicer slicer = Services.slicer();
    FieldEvaluator evaluator = backend.evaluator(compiled.solid(), step);
    if (dryRun || compiled.solid().reach().volume() > SMALL_GRID * step * step * step) {
      long triangles =
          ExportSizes.triangles(compiled.solid(), step, slicer, terminal.progress("Estimating"));
      long bytes = writer.estimatedBytes(triangles);
      String expected =
          output
              + " will take about "
              + Numbers.bytes(bytes)
              + ", for about "
              + Numbers.count((long) Values.rounded(triangles, 2), "triangle")
              + ".";
      if (dryRun) {
        terminal.print(expected);
        return ExitCode.SUCCESS;
      }
      ExportSizes.requireRoom(
          output,
          bytes,
          "Use a larger --voxel than "
              + Words.number(step)
              + ", or slice the design, which needs no mesh.");
      if (bytes > LARGE_BYTES) {
        terminal.note(expected);
      }
    }
    long triangles =
        Exports.mesh(
            compiled, step, writer, output, slicer, evaluator, terminal.progress("Meshing"));
    terminal.summary(
        Outputs.summary(
            output,
            Numbers.count(triangles, "triangle"),
            terminal.elapsed() + " on " + evaluator.backend()));
    return ExitCode.SUCCESS;
  }
}
