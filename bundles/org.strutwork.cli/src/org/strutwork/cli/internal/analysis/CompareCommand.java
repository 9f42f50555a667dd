package org.strutwork.cli.internal.analysis;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strutwork.cli.internal.frame.BackendOptions;
import org.strutwork.cli.internal.frame.Designs;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Json;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.Overrides;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.job.JobMonitor;
import org.strutwork.design.internal.variants.Examination;
import org.strutwork.model.AnalysisModel;
import org.strutwork.model.Design;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Sets designs side by side. */
@Command(
    name = "compare",
    description = {
      "Set designs side by side: mass, stiffness, safety and findings.",
      "Each gets what info, analyze and check would say. Load cases of the same id share their"
          + " rows. The exit code is 1 only if a figure could not be found."
    },
    footer = {
      "  strutwork compare bracket.lattice stiff.lattice",
      "  strutwork compare a.lattice b.lattice --model solid --voxel 0.3 --json"
    })
public final class CompareCommand extends Subcommand {

  @Parameters(paramLabel = "DESIGN", arity = "1..*", description = "The .lattice files.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "NAME",
      order = 1,
      converter = ModelArgument.class,
      description = "auto, beam, solid or homogenised (default: each design's, or auto).")
  private Optional<AnalysisModel> model = Optional.empty();

  @Option(
      names = "--voxel",
      paramLabel = "S",
      order = 2,
      converter = NumberArgument.Positive.class,
      description = "The largest side of the solid models' voxels.")
  private Optional<Double> voxel = Optional.empty();

  @Option(names = "--json", order = 3, description = "Write JSON.")
  private boolean json;

  @Mixin private Overrides overrides = new Overrides();
  @Mixin private BackendOptions backend = new BackendOptions();

  private final Designs designs = new Designs();

  @Override
  protected int run(Terminal terminal) {
    if (voxel.isPresent() && model.equals(Optional.of(AnalysisModel.BEAM))) {
      throw new UsageException("--voxel is for a solid model, so it cannot go with --model beam.");
    }
    Computing computing = backend.computing(terminal);
    computing.expectJob();
    List<Compared> all = new ArrayList<>();
    for (Path file : files) {
      JobMonitor monitor = terminal.about(all.size() + 1 + " of " + files.size());
      Examination examination = new Examination(() -> compile(file, monitor), computing, monitor);
      examination.measure();
      examination.check();
      examination.solve(study -> study.with(model, voxel));
      Compared each = new Compared(file, examination);
      all.add(each);
      each.remarks().forEach(remark -> remark.tell(terminal));
    }
    if (json) {
      JsonObject object = new JsonObject();
      object.add("designs", Reports.array(all.stream().map(Compared::json)));
      terminal.print(Json.text(object));
    } else {
      Compared.lines(all).forEach(terminal::print);
    }
    return all.stream().allMatch(each -> each.found().failures().isEmpty())
        ? ExitCode.SUCCESS
        : ExitCode.FAILURE;
  }

  private CompiledDesign compile(Path file, JobMonitor monitor) {
    Design design = designs.load(file);
    overrides.applyTo(design, file);
    return designs.compiler().compile(design, file, monitor.preparation("Preparing"));
  }
}
