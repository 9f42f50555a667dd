package org.strutwork.cli.internal.export;

import java.nio.file.Path;
import java.util.Optional;
import org.strutwork.analysis.internal.export.DeckWriter;
import org.strutwork.cli.internal.analysis.ModelArgument;
import org.strutwork.cli.internal.frame.BackendOptions;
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
import org.strutwork.design.internal.export.SkeletonExport;
import org.strutwork.design.internal.export.SolidDeckExport;
import org.strutwork.design.internal.study.ModelChoice;
import org.strutwork.design.internal.study.StaticStudy;
import org.strutwork.formats.Formats;
import org.strutwork.formats.SkeletonWriter;
import org.strutwork.model.AnalysisModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes the struts as beams, or the solid as a deck of voxels. */
@Command(
    name = "export",
    description = {
      "Write the struts as a beam lattice, a table or a solver's deck.",
      "A curved profile becomes straight tapers; a straight strut stays one beam."
    },
    footer = {
      "  strutwork export bracket.lattice -o bracket.3mf",
      "  strutwork export bracket.lattice -o bracket.inp --format inp-abaqus",
      "  strutwork export bracket.lattice -o solid.inp --model solid"
    })
public final class ExportCommand extends Subcommand {
  @Mixin private DesignArgument design = new DesignArgument();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      order = 1,
      required = true,
      description = "A .3mf, .ltcx, .csv, .obj or .inp file.")
  private Path output = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "NAME",
      order = 2,
      description =
          "3mf, ltcx, csv, obj, inp (CalculiX) or inp-abaqus (default: by the output's extension).")
  private Optional<String> format = Optional.empty();

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      order = 3,
      converter = NumberArgument.Positive.class,
      description =
          "How far a taper's radius may stray from the true one (default: a tenth of the design's"
              + " pixel).")
  private Optional<Double> tolerance = Optional.empty();

  @Option(
      names = "--model",
      paramLabel = "NAME",
      order = 4,
      converter = ModelArgument.class,
      description =
          "For an .inp deck: beam, solid, homogenised, or auto for the one that analyze takes"
              + " (default: the design's if it names one, or beam).")
  private Optional<AnalysisModel> model = Optional.empty();

  @Option(
      names = "--voxel",
      paramLabel = "S",
      order = 5,
      converter = NumberArgument.Positive.class,
      description = "The largest side of a solid deck's voxels (default: as analyze starts with).")
  private Optional<Double> voxel = Optional.empty();

  @Mixin private BackendOptions backend = new BackendOptions();

  @Override
  protected int run(Terminal terminal) {
    Formats formats = design.designs().formats();
    SkeletonWriter writer =
        format.isPresent()
            ? Choices.format(formats, SkeletonWriter.class, format.get())
            : Choices.forOutput(formats, SkeletonWriter.class, output);
    if (!(writer instanceof DeckWriter) && (model.isPresent() || voxel.isPresent())) {
      throw new UsageException("--model and --voxel are for an .inp deck.");
    }
    if (voxel.isPresent() && model.equals(Optional.of(AnalysisModel.BEAM))) {
      throw new UsageException("--voxel is for a solid model, so it cannot go with --model beam.");
    }
    CompiledDesign compiled = design.compile(terminal, output);
    if (writer instanceof DeckWriter && wroteSolid(compiled, terminal)) {
      return ExitCode.SUCCESS;
    }
    long beams =
        new SkeletonExport(
                compiled, writer, tolerance.orElse(compiled.sliceSettings().pixelSize() / 10))
            .write(output, terminal);
    terminal.summary(Outputs.summary(output, Numbers.count(beams, "beam"), terminal.elapsed()));
    return ExitCode.SUCCESS;
  }

  /** Writes nothing if the deck is to be of beams. */
  private boolean wroteSolid(CompiledDesign compiled, Terminal terminal) {
    StaticStudy study = StaticStudy.of(compiled, backend.computing(terminal)).with(model, voxel);
    if (model.isEmpty() && study.model() == AnalysisModel.AUTO && study.voxelSize().isEmpty()) {
      return false;
    }
    ModelChoice choice =
        ModelChoice.of(
            compiled, study.model(), study.voxelSize(), terminal.preparation("Choosing a model"));
    if (choice.model() == AnalysisModel.BEAM) {
      return false;
    }
    int voxels = new SolidDeckExport(compiled, study.computing(), choice).write(output, terminal);
    terminal.summary(
        Outputs.summary(
            output,
            Numbers.count(voxels, "voxel")
                + " of "
                + Numbers.rounded(choice.voxelSize(), 3)
                + " mm",
            terminal.elapsed()));
    return true;
  }
}
