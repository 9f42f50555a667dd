package org.strutwork.cli.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.strutwork.cli.internal.analysis.AnalyzeCommand;
import org.strutwork.cli.internal.analysis.CellCommand;
import org.strutwork.cli.internal.analysis.CheckCommand;
import org.strutwork.cli.internal.analysis.CompareCommand;
import org.strutwork.cli.internal.analysis.OptimizeCommand;
import org.strutwork.cli.internal.create.NewCommand;
import org.strutwork.cli.internal.export.ExportCommand;
import org.strutwork.cli.internal.export.MeshCommand;
import org.strutwork.cli.internal.export.PackCommand;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.inspect.DevicesCommand;
import org.strutwork.cli.internal.inspect.InfoCommand;
import org.strutwork.cli.internal.inspect.PrintersCommand;
import org.strutwork.cli.internal.inspect.ProbeCommand;
import org.strutwork.cli.internal.inspect.ValidateCommand;
import org.strutwork.cli.internal.plate.OrientCommand;
import org.strutwork.cli.internal.plate.PlateCommand;
import org.strutwork.cli.internal.render.RenderCommand;
import org.strutwork.cli.internal.report.BuildCommand;
import org.strutwork.cli.internal.shard.MergeCommand;
import org.strutwork.cli.internal.slice.SliceCommand;
import org.strutwork.cli.internal.slurm.SubmitCommand;
import picocli.CommandLine;

/** The commands, in the order of the help. Only the one that is asked for is ever made. */
final class Commands {
  private static final Map<String, Class<? extends Subcommand>> ALL = new LinkedHashMap<>();

  static {
    ALL.put("new", NewCommand.class);
    ALL.put("validate", ValidateCommand.class);
    ALL.put("info", InfoCommand.class);
    ALL.put("probe", ProbeCommand.class);
    ALL.put("orient", OrientCommand.class);
    ALL.put("plate", PlateCommand.class);
    ALL.put("slice", SliceCommand.class);
    ALL.put("mesh", MeshCommand.class);
    ALL.put("export", ExportCommand.class);
    ALL.put("pack", PackCommand.class);
    ALL.put("build", BuildCommand.class);
    ALL.put("render", RenderCommand.class);
    ALL.put("check", CheckCommand.class);
    ALL.put("cell", CellCommand.class);
    ALL.put("analyze", AnalyzeCommand.class);
    ALL.put("optimize", OptimizeCommand.class);
    ALL.put("compare", CompareCommand.class);
    ALL.put("merge", MergeCommand.class);
    ALL.put("submit", SubmitCommand.class);
    ALL.put("printers", PrintersCommand.class);
    ALL.put("devices", DevicesCommand.class);
  }

  private Commands() {}

  static Set<String> names() {
    return ALL.keySet();
  }

  static Optional<Subcommand> named(String name) {
    Class<? extends Subcommand> type = ALL.get(name);
    try {
      return type == null ? Optional.empty() : Optional.of(type.getConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  static CommandLine parserFor(Subcommand command) {
    CommandLine parser = new CommandLine(command);
    parser.setCommandName("strutwork " + parser.getCommandName());
    // A file's name may begin with an at sign.
    parser.setExpandAtFiles(false);
    parser.setCaseInsensitiveEnumValuesAllowed(true);
    NumberArgument numbers = new NumberArgument();
    parser.registerConverter(Double.class, numbers).registerConverter(double.class, numbers);
    return parser;
  }
}
