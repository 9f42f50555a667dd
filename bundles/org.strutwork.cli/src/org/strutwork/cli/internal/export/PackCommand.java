package org.strutwork.cli.internal.export;

import java.nio.file.Path;
import org.strutwork.cli.internal.frame.DesignArgument;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Outputs;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.internal.pack.Pack;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a design and its inputs as one zip file. */
@Command(
    name = "pack",
    description = {
      "Zip a design or a build with every file that it needs, to send on.",
      "Unzipped anywhere, it gives the same slices. The workbench opens the zip file itself."
    },
    footer = {
      "  strutwork pack bracket.lattice -o bracket.zip",
      "  strutwork pack bracket.lattice -o thicker.zip --set radius=0.6"
    })
public final class PackCommand extends Subcommand {
  @Mixin private DesignArgument design = new DesignArgument();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      order = 1,
      required = true,
      description = "A .zip file.")
  private Path output = Path.of("");

  @Override
  protected int run(Terminal terminal) {
    if (!Pack.isNamedAsOne(output)) {
      throw new UsageException("The pack's name must end in .zip, and '" + output + "' does not.");
    }
    Pack pack = Pack.of(design.load(), design.file(), design.designs().formats());
    pack.write(output, terminal.progress("Packing"));
    pack.warnings().forEach(terminal::warn);
    terminal.summary(
        Outputs.summary(output, Numbers.count(pack.entries().size(), "file"), terminal.elapsed()));
    return ExitCode.SUCCESS;
  }
}
