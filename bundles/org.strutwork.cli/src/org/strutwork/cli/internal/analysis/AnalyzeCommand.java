package org.strutwork.cli.internal.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strutwork.analysis.internal.export.VtuFile;
import org.strutwork.analysis.internal.statics.CaseResult;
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
import org.strutwork.design.internal.study.BeamModel;
import org.strutwork.design.internal.study.CaseNames;
import org.strutwork.model.LoadCase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves a design's load cases. */
@Command(
    name = "analyze",
    description = {
      "Solve the load cases: displacement, stiffness, stress and buckling.",
      "The struts are Timoshenko beams with their real profiles. The model leaves out skins, solid"
          + " regions and the stiffening of joints, so stubby lattices are stiffer than it says."
    },
    footer = {
      "  strutwork analyze bracket.lattice",
      "  strutwork analyze bracket.lattice --case hanging -o hanging.vtu",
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

  @Option(names = "--json", order = 4, description = "Write JSON.")
  private boolean json;

  @Override
  protected int run(Terminal terminal) {
    if (output.isPresent() && !Outputs.extension(output.get()).equals("vtu")) {
      throw new UsageException(
          "The results' name must end in .vtu, and '" + output.get() + "' does not.");
    }
    CompiledDesign compiled =
        output.isPresent() ? design.compile(terminal, output.get()) : design.compile(terminal);
    List<LoadCase> cases = chosen(compiled.design().getLoadCases());
    BeamModel model =
        Reports.about(design.file(), () -> BeamModel.of(compiled, terminal.progress("Joining")));
    List<CaseResult> results =
        Reports.about(design.file(), () -> model.analyse(cases, terminal.progress("Solving")));
    output.ifPresent(target -> VtuFile.write(results, target));
    report(compiled, model, results, terminal);
    output.ifPresent(target -> terminal.note("Wrote " + target + "."));
    return minSafety.map(least -> gate(results, least, terminal)).orElse(ExitCode.SUCCESS);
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

  private void report(
      CompiledDesign compiled, BeamModel model, List<CaseResult> results, Terminal terminal) {
    Facts facts =
        new Facts()
            .text("name", "Name", compiled.name())
            .text("material", "Material", model.material().name())
            .count("struts", "Struts", model.frame().strutCount())
            .count("nodes", "Nodes", model.frame().nodeCount());
    List<Facts> cases = results.stream().map(CaseFacts::of).toList();
    facts.json().add("cases", Reports.array(cases.stream().map(Facts::json)));
    Reports.print(facts, model.warnings(results), json, terminal);
    if (!json) {
      for (Facts each : cases) {
        terminal.print("");
        each.lines().forEach(terminal::print);
      }
    }
  }

  private static int gate(List<CaseResult> results, double least, Terminal terminal) {
    int exit = ExitCode.SUCCESS;
    for (CaseResult result : results) {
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
