package org.strutwork.cli.internal.inspect;

import java.nio.file.Path;
import java.util.List;
import org.strutwork.cli.internal.frame.BackendOptions;
import org.strutwork.cli.internal.frame.DesignArgument;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.internal.tree.BodyRule;
import org.strutwork.core.internal.tree.FieldShape;
import org.strutwork.formats.PointTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Evaluates the field at points. */
@Command(
    name = "probe",
    description = {
      "Print the lattice's field at each point of a table.",
      "One value a line, before parts, skins and regions shape it. There is material where the"
          + " field is at least the design's threshold."
    },
    footer = "  strutwork probe strut.lattice points.csv > values.txt")
public final class ProbeCommand extends Subcommand {
  /** Enough to tell any two floats apart. */
  private static final int DIGITS = 9;

  @Mixin private DesignArgument design = new DesignArgument();

  @Parameters(
      index = "1",
      paramLabel = "POINTS",
      description = "A table with x, y, z in each row. A header is optional.")
  private Path table = Path.of("");

  @Mixin private BackendOptions backend = new BackendOptions();

  @Override
  protected int run(Terminal terminal) {
    Solid solid = design.compile(terminal).solid();
    if (solid.bodies().stream()
        .anyMatch(body -> !BodyRule.of(body).solid(FieldShape.Kind.SHEET).isEmpty())) {
      terminal.warn(
          "These values are the field of the struts alone. A sheet has none; slice the design to"
              + " see it.");
    }
    List<Vec3> points = PointTable.read(table, terminal::warn);
    double spacing = Math.cbrt(solid.reach().volume() / Math.max(1, points.size()));
    for (double value :
        backend
            .computing(terminal)
            .evaluator(solid, spacing)
            .probe(solid, points, terminal.progress("Probing"))) {
      terminal.print(Numbers.rounded(value, DIGITS));
    }
    return ExitCode.SUCCESS;
  }
}
