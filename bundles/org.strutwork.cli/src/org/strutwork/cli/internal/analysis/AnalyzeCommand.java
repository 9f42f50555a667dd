package org.strutwork.cli.internal.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strutwork.analysis.internal.export.VtuFile;
import org.strutwork.analysis.internal.statics.CaseFigures;
import org.strutwork.cli.internal.frame.BackendOptions;
import org.strutwork.cli.internal.frame.DesignArgument;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Facts;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.Outputs;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.study.CaseNames;
import org.strutwork.design.internal.study.StaticStudy;
import org.strutwork.design.internal.study.StudyResults;
import org.strutwork.model.AnalysisModel;
import org.strutwork.model.LoadCase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves a design's load cases. */
@Command(
    name = "analyze",
    description = {
      "Solve the load cases: displacement, stiffness, stress and buckling.",
      "The model is the real solid in voxels, with its skin, regions and joints. Slender bare"
          + " struts are solved as beams, and a fill of very many cells as its homogenised"
          + " material."
    },
    footer = {
      "  strutwork analyze bracket.lattice",
      "  strutwork analyze bracket.lattice --case hanging -o hanging.vtu",
      "  strutwork analyze bracket.lattice --model solid --voxel 0.3",
      "  strutwork analyze bracket.lattice --sweep skin=0.5:1.5:0.5 --results skins.csv",
      "  strutwork analyze bracket.lattice --min-safety 1.5 --json"
    })
public final class AnalyzeCommand extends Subcommand {
  @Mixin private DesignArgument design = new DesignArgument();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.vtu",
      order = 1,
      description = "Also write the results for ParaView.")
  private Optional<Path> output = Optional.empty();

  @Option(
      names = "--case",
      paramLabel = "ID",
      order = 2,
      description = "Solve only this load case. May be repeated.")
  private List<String> caseIds = new ArrayList<>();

  @Option(
      names = "--min-safety",
      paramLabel = "F",
      order = 3,
      converter = NumberArgument.Positive.class,
      description = "Exit with 1 if a safety factor or a buckling factor is below this.")
  private Optional<Double> minSafety = Optional.empty();

  @Option(
      names = "--model",
      paramLabel = "NAME",
      order = 4,
      converter = ModelArgument.class,
      description = "auto, beam, solid or homogenised (default: the design's, or auto).")
  private Optional<AnalysisModel> model = Optional.empty();

  @Option(
      names = "--voxel",
      paramLabel = "S",
      order = 5,
      converter = NumberArgument.Positive.class,
      description =
          "The largest side of the solid model's voxels (default: by the struts and walls).")
  private Optional<Double> voxel = Optional.empty();

  @Mixin private AnalysisSweep sweep = new AnalysisSweep();

  @Mixin private BackendOptions backend = new BackendOptions();

  @Option(names = "--json", order = 6, description = "Write JSON.")
  private boolean json;

  @Override
  protected int run(Terminal terminal) {
    if (output.isPresent() && !Outputs.extension(output.get()).equals("vtu")) {
      throw new UsageException(
          "The results' name must end in .vtu, and '" + output.get() + "' does not.");
    }
    if (voxel.isPresent() && model.equals(Optional.of(AnalysisModel.BEAM))) {
      throw new UsageException("--voxel is for a solid model, so it cannot go with --model beam.");
    }
    Computing computing = backend.computing(terminal);
    computing.expectJob();
    if (sweep.isAsked()) {
      return sweep.run(
          new AnalysisSweep.Job(
              design,
              computing,
              (each, monitor) ->
                  StaticStudy.of(each, computing)
                      .with(model, voxel)
                      .run(chosen(each.design().getLoadCases()), monitor),
              results ->
                  minSafety
                      .map(least -> gate(results.cases(), least, terminal))
                      .orElse(ExitCode.SUCCESS),
              output,
              json),
          terminal);
    }
    CompiledDesign compiled =
        output.isPresent() ? design.compile(terminal, output.get()) : design.compile(terminal);
    List<LoadCase> cases = chosen(compiled.design().getLoadCases());
    StaticStudy study = StaticStudy.of(compiled, computing).with(model, voxel);
    StudyResults results = Reports.about(design.file(), () -> study.run(cases, terminal));
    output.ifPresent(target -> VtuFile.write(results.cases(), target));
    report(compiled, results, terminal);
    output.ifPresent(target -> terminal.note("Wrote " + target + "."));
    return minSafety.map(least -> gate(results.cases(), least, terminal)).orElse(ExitCode.SUCCESS);
  }

  private List<LoadCase> chosen(List<LoadCase> all) {
    List<String> names = all.stream().map(CaseNames::of).toList();
    for (String id : caseIds) {
      if (!all.isEmpty() && !names.contains(id)) {
        throw StrutworkException.in(
            design.file(),
            "There is no load case '" + id + "'. The design has " + String.join(", ", names) + ".");
      }
    }
    return all.stream()
        .filter(each -> caseIds.isEmpty() || caseIds.contains(CaseNames.of(each)))
        .toList();
  }

  private void report(CompiledDesign compiled, StudyResults results, Terminal terminal) {
    Facts facts = CaseFacts.ofModel(compiled.name(), results);
    List<Facts> cases = CaseFacts.ofEach(results);
    facts.json().add("cases", Reports.array(cases.stream().map(Facts::json)));
    Reports.print(facts, results.warnings(), json, terminal);
    if (!json) {
      for (Facts each : cases) {
        terminal.print("");
        each.lines().forEach(terminal::print);
      }
    }
  }

  private static int gate(List<CaseFigures> results, double least, Terminal terminal) {
    int exit = ExitCode.SUCCESS;
    for (CaseFigures result : results) {
      double factor = Math.min(result.safetyFactor(), result.buckling().value());
      if (factor < least) {
        terminal.error(
            "Load case \""
                + result.name()
                + "\": the "
                + (factor == result.safetyFactor() ? "safety" : "buckling")
                + " factor is "
                + Reports.figure(factor)
                + ", below "
                + Reports.figure(least)
                + ".");
        exit = ExitCode.FAILURE;
      }
    }
    return exit;
  }
}
