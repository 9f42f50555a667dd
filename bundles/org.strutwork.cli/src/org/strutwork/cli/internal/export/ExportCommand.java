package org.strutwork.cli.internal.export;

import java.nio.file.Path;
import java.util.Optional;
import org.strutwork.cli.internal.frame.Choices;
import org.strutwork.cli.internal.frame.DesignArgument;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.Outputs;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.export.SkeletonExport;
import org.strutwork.formats.Formats;
import org.strutwork.formats.SkeletonWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes the struts as beams. */
@Command(
    name = "export",
    description = {
      "Write the struts as a beam lattice, a table or a beam model.",
      "A curved profile becomes straight tapers; a straight strut stays one beam."
    },
    footer = {
      "  strutwork export bracket.lattice -o bracket.3mf",
      "  strutwork export bracket.lattice -o bracket.inp --format inp-abaqus"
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

  @Override
  protected int run(Terminal terminal) {
    Formats formats = design.designs().formats();
    SkeletonWriter writer =
        format.isPresent()
            ? Choices.format(formats, SkeletonWriter.class, format.get())
            : Choices.forOutput(formats, SkeletonWriter.class, output);
    CompiledDesign compiled = design.compile(terminal, output);
    long beams =
        new SkeletonExport(
                compiled, writer, tolerance.orElse(compiled.sliceSettings().pixelSize() / 10))
            .write(output, terminal);
    terminal.summary(Outputs.summary(output, Numbers.count(beams, "beam"), terminal.elapsed()));
    return ExitCode.SUCCESS;
  }
}
