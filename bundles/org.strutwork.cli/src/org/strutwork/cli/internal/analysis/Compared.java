package org.strutwork.cli.internal.analysis;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.strutwork.analysis.internal.printability.PrintReport;
import org.strutwork.cli.internal.frame.Facts;
import org.strutwork.cli.internal.frame.Remark;
import org.strutwork.cli.internal.inspect.DesignFacts;
import org.strutwork.cli.internal.inspect.PrintFacts;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.figures.Figures;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.job.JobMonitor;
import org.strutwork.design.internal.study.PrintCheck;
import org.strutwork.design.internal.study.StaticStudy;
import org.strutwork.design.internal.study.StudyResults;
import org.strutwork.model.LoadCase;

/**
 * All that is found of one of the designs that are compared. What fails leaves the rest standing.
 */
final class Compared {

  final Path file;
  final List<Remark> remarks = new ArrayList<>();
  Optional<Figures> figures = Optional.empty();
  Optional<StudyResults> results = Optional.empty();
  Optional<PrintReport> report = Optional.empty();

  private Optional<CompiledDesign> compiled = Optional.empty();

  Compared(Path file) {
    this.file = file;
  }

  /** As {@code info} measures it. */
  static Figures measure(CompiledDesign supported, Computing computing, JobMonitor monitor) {
    CompiledDesign compiled = supported.withoutSupports();
    Progress progress = monitor.progress("Measuring");
    double step = compiled.voxelSize();
    return computing.run(
        compiled.solid(),
        step,
        evaluator -> Figures.of(compiled, step, computing.slicer(), evaluator, progress));
  }

  /** A design without load cases is measured and checked all the same. */
  void examine(
      Supplier<CompiledDesign> compiler,
      Function<CompiledDesign, StaticStudy> study,
      Computing computing,
      JobMonitor monitor) {
    compiled = attempt(compiler);
    compiled.ifPresent(
        design -> {
          remarks.addAll(Remark.of(design.findings(), file));
          figures = attempt(() -> measure(design, computing, monitor));
          report = attempt(() -> PrintCheck.run(design, computing, monitor.progress("Checking")));
          List<LoadCase> cases = design.design().getLoadCases();
          results =
              cases.isEmpty()
                  ? Optional.empty()
                  : attempt(() -> study.apply(design.withoutSupports()).run(cases, monitor));
          results.ifPresent(
              solved ->
                  solved
                      .warnings()
                      .forEach(
                          warning ->
                              remarks.add(
                                  new Remark(false, "analysis", file, file + ": " + warning))));
        });
  }

  /** The least of any load case; NaN if none was solved. */
  double least(CaseColumns column) {
    return results.stream()
        .flatMap(solved -> solved.cases().stream())
        .mapToDouble(column::of)
        .min()
        .orElse(Double.NaN);
  }

  double mass() {
    return figures.map(Figures::mass).orElse(Double.NaN);
  }

  JsonObject json() {
    JsonObject json = new JsonObject();
    json.addProperty("file", file.toString());
    json.addProperty("status", Remark.errorsIn(remarks) == 0 ? "ok" : "failed");
    compiled.ifPresent(design -> json.addProperty("name", design.name()));
    results.ifPresent(
        solved ->
            CaseFacts.ofModel(compiled.orElseThrow().name(), solved)
                .json()
                .asMap()
                .forEach(json::add));
    figures.ifPresent(
        measured -> DesignFacts.add(new Facts(), measured).json().asMap().forEach(json::add));
    json.add("mass", Reports.finite(mass()));
    json.add("stiffness", Reports.finite(least(CaseColumns.STIFFNESS)));
    json.add("stiffnessPerMass", Reports.finite(least(CaseColumns.STIFFNESS) / mass()));
    json.add("safetyFactor", Reports.finite(least(CaseColumns.SAFETY)));
    json.add("bucklingFactor", Reports.finite(least(CaseColumns.BUCKLING)));
    json.add(
        "cases",
        Reports.array(
            results.stream()
                .flatMap(solved -> CaseFacts.ofEach(solved).stream())
                .map(Facts::json)));
    json.add("printability", report.isPresent() ? PrintFacts.toJson(report.get()) : null);
    json.add("findings", Remark.toJson(remarks));
    return json;
  }

  private <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (StrutworkException e) {
      remarks.add(Remark.of(e, file));
      return Optional.empty();
    }
  }
}
