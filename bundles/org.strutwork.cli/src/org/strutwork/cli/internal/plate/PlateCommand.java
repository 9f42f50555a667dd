package org.strutwork.cli.internal.plate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strutwork.cli.internal.create.Lengths;
import org.strutwork.cli.internal.frame.Designs;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Overrides;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.cli.internal.frame.Words;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.job.Targets;
import org.strutwork.design.internal.plate.Builds;
import org.strutwork.model.Design;
import org.strutwork.model.SupportStyle;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a build of several designs. */
@Command(
    name = "plate",
    description = {
      "Write a build: several designs, arranged on one plate.",
      "It is a .lattice file that refers to them, and takes its settings from the first. slice,"
          + " check and build accept it. One that it replaces is kept as OUT.lattice.bak."
    },
    footer = {
      "  strutwork plate job.lattice bracket.lattice lug.lattice --supports",
      "  strutwork plate coupons.lattice coupon.lattice --copies 6 --space 120,120,100"
    })
public final class PlateCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "OUT.lattice", description = "The build to write.")
  private Path file = Path.of("");

  @Parameters(index = "1..*", arity = "1..*", paramLabel = "DESIGN", description = "The designs.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--copies",
      paramLabel = "N",
      order = 1,
      description = "How many of each (default: 1).")
  private int copies = 1;

  @Option(
      names = "--space",
      paramLabel = "X,Y,Z",
      order = 2,
      converter = Lengths.Size.class,
      description = "The plate's width and depth, and the height above it (default: 250,250,300).")
  private Optional<Vec3> space = Optional.empty();

  @Option(
      names = "--gap",
      paramLabel = "G",
      order = 3,
      description = "The least distance between designs (default: 5).")
  private Optional<Double> gap = Optional.empty();

  @Option(names = "--supports", order = 4, description = "Add supports to each design.")
  private boolean supports;

  @Mixin private Overrides overrides = new Overrides();

  @Override
  protected int run(Terminal terminal) {
    Designs.requireName(file);
    Targets.requireApart(file, files);
    Designs designs = new Designs();
    Design build = Builds.of(file, files, designs::load, terminal::warn);
    build.getItems().forEach(item -> item.setCopies(copies));
    space.ifPresent(build.getPlate()::setSpace);
    gap.ifPresent(build.getPlate()::setGap);
    if (supports) {
      build.getSupports().setStyle(SupportStyle.AUTO);
    }
    overrides.applyTo(build, file);
    CompiledDesign compiled = designs.compile(build, file, terminal);
    String earlier = Designs.save(build, file);
    terminal.summary(
        "Wrote "
            + file
            + ": "
            + Numbers.count(compiled.placed().size(), "design")
            + " within "
            + Words.size(compiled.solid().reach())
            + "."
            + earlier);
    return ExitCode.SUCCESS;
  }
}
