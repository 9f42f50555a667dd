package org.strutwork.cli.internal.inspect;

import java.nio.file.Path;
import java.util.Optional;
import org.strutwork.analysis.internal.Places;
import org.strutwork.cli.internal.frame.BackendOptions;
import org.strutwork.cli.internal.frame.Choices;
import org.strutwork.cli.internal.frame.Designs;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Facts;
import org.strutwork.cli.internal.frame.Json;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.Overrides;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.figures.Figures;
import org.strutwork.design.internal.figures.FillPores;
import org.strutwork.design.internal.figures.RemovedStruts;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.formats.Formats;
import org.strutwork.model.Design;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures a design, or describes any other file that Strutwork reads. */
@Command(
    name = "info",
    description = {
      "Measure a design, or describe a part, skeleton, field or slice file.",
      "A design's volume and area are those of its mesh."
    },
    footer = {
      "  strutwork info bracket.lattice --material 316l",
      "  strutwork info scaffold.lattice --pores",
      "  strutwork info bracket.cli --json"
    })
public final class InfoCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A design, a part, a skeleton, a scalar field, slices or a shard.")
  private Path file = Path.of("");

  @Option(names = "--json", order = 1, description = "Write JSON.")
  private boolean json;

  @Option(
      names = "--voxel",
      paramLabel = "S",
      order = 2,
      converter = NumberArgument.Positive.class,
      description = "The grid that a design is measured on (default: the design's).")
  private Optional<Double> voxel = Optional.empty();

  @Option(
      names = "--material",
      paramLabel = "NAME",
      order = 3,
      description = "Give the mass for this material, such as ti-6al-4v, 316l or pa12.")
  private Optional<String> material = Optional.empty();

  @Option(
      names = "--exact",
      order = 4,
      description = "Measure even a fill of over 3 million struts, instead of estimating it.")
  private boolean exact;

  @Option(
      names = "--pores",
      order = 5,
      description =
          "Also measure each fill's porosity, pore size, throat size and area per volume.")
  private boolean pores;

  @Option(
      names = "--faces",
      order = 6,
      description = "List a part's faces, by the names that a design can use.")
  private boolean faces;

  @Mixin private Overrides overrides = new Overrides();

  @Mixin private BackendOptions backend = new BackendOptions();

  @Override
  protected int run(Terminal terminal) {
    if (pores && !Designs.isDesign(file)) {
      throw new UsageException(
          "--pores measures a design's fills, and '" + file + "' is not a design.");
    }
    if (faces && Designs.isDesign(file)) {
      throw new UsageException(
          "--faces lists the faces of a part file, and '" + file + "' is a design.");
    }
    Facts facts =
        Designs.isDesign(file)
            ? measureDesign(terminal)
            : new FileFacts(file, Formats.onClassPath()).withFaces(faces).read(terminal::warn);
    if (json) {
      terminal.print(Json.text(facts.json()));
    } else {
      facts.lines().forEach(terminal::print);
    }
    return ExitCode.SUCCESS;
  }

  private Facts measureDesign(Terminal terminal) {
    Computing computing = backend.computing(terminal);
    computing.expectJob();
    Designs designs = new Designs();
    Design design = designs.load(file);
    material.ifPresent(chosen -> design.setMaterial(Choices.material(chosen)));
    overrides.applyTo(design, file);
    voxel.ifPresent(design.getSlicing()::setVoxelSize);
    CompiledDesign compiled = designs.compile(design, file, computing, terminal).withoutSupports();
    double step = compiled.voxelSize();

    Progress progress = terminal.progress("Measuring");
    Figures figures =
        computing.run(
            compiled.solid(),
            step,
            evaluator ->
                exact
                    ? Figures.measured(compiled, step, computing.slicer(), evaluator, progress)
                    : Figures.of(compiled, step, computing.slicer(), evaluator, progress));
    Facts facts =
        DesignFacts.add(
            new Facts().text("kind", "Kind", "design").text("name", "Name", compiled.name()),
            figures);
    DesignFacts.addItems(facts, compiled);
    if (!figures.estimated()) {
      addRemoved(facts, RemovedStruts.of(compiled, progress));
    }
    if (pores) {
      Progress gauging = terminal.progress("Measuring pores");
      try {
        PoreFacts.add(
            facts,
            computing.run(
                compiled.solid(), step, evaluator -> FillPores.of(compiled, evaluator, gauging)));
      } catch (StrutworkException e) {
        throw StrutworkException.in(file, String.valueOf(e.getMessage()));
      }
    }
    return facts.number("voxelSize", "Measured with", step, "mm voxels");
  }

  private static void addRemoved(Facts facts, RemovedStruts removed) {
    if (removed.volume() > 0) {
      facts.number("removedVolume", "Removed struts", removed.volume(), "mm³");
    }
    removed
        .largestPiece()
        .ifPresent(
            place ->
                facts
                    .count("floatingPieces", "Floating pieces", removed.pieces())
                    .add(
                        "largestFloatingPiece",
                        Json.of(place),
                        "Largest one at",
                        Places.of(place)));
  }
}
