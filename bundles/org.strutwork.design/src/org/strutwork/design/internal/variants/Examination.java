package org.strutwork.design.internal.variants;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.strutwork.analysis.internal.printability.PrintFinding;
import org.strutwork.analysis.internal.printability.PrintReport;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.Finding;
import org.strutwork.design.internal.figures.Figures;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.job.JobMonitor;
import org.strutwork.design.internal.study.PrintCheck;
import org.strutwork.design.internal.study.StaticStudy;
import org.strutwork.design.internal.study.StudyResults;

/**
 * The job that measures, checks and solves a design, a step at a time. A step that fails leaves the
 * rest standing.
 */
public final class Examination {
  /** Up to here a solution takes seconds. */
  private static final double QUICK_VOXELS = 250_000;

  private static final long QUICK_STRUTS = 20_000;

  private final Computing computing;
  private final JobMonitor monitor;
  private final List<StrutworkException> failures = new ArrayList<>();
  private final Optional<CompiledDesign> compiled;
  private Optional<Figures> figures = Optional.empty();
  private Optional<StudyResults> results = Optional.empty();
  private Optional<PrintReport> report = Optional.empty();
  private boolean solvesOnRequest;

  /** Compiles the design. If that fails, the steps do nothing. */
  public Examination(Supplier<CompiledDesign> compiler, Computing computing, JobMonitor monitor) {
    this.computing = computing;
    this.monitor = monitor;
    compiled = attempt(() -> Optional.of(compiler.get()));
  }

  /** As {@code info} measures it. */
  public static Figures measure(CompiledDesign supported, Computing computing, JobMonitor monitor) {
    CompiledDesign bare = supported.withoutSupports();
    Progress progress = monitor.progress("Measuring");
    double step = bare.voxelSize();
    return computing.run(
        bare.solid(),
        step,
        evaluator -> Figures.of(bare, step, computing.slicer(), evaluator, progress));
  }

  public void measure() {
    figures = attempt(() -> compiled.map(design -> measure(design, computing, monitor)));
  }

  public void check() {
    report =
        attempt(
            () ->
                compiled.map(
                    design -> PrintCheck.run(design, computing, monitor.progress("Checking"))));
  }

  /** Solves the load cases, if there are any, by the design's study as a caller adjusts it. */
  public void solve(UnaryOperator<StaticStudy> adjusted) {
    results =
        attempt(
            () ->
                loaded()
                    .map(
                        design ->
                            adjusted
                                .apply(StaticStudy.of(design, computing))
                                .run(design.design().getLoadCases(), monitor)));
  }

  /** For work that nobody asked for: leaves out a solution that would take more than seconds. */
  public void solveIfQuick() {
    int failed = failures.size();
    results =
        attempt(
            () ->
                loaded()
                    .filter(design -> Figures.estimatedStruts(design) <= QUICK_STRUTS)
                    .flatMap(
                        design ->
                            StaticStudy.of(design, computing)
                                .runWithin(QUICK_VOXELS, design.design().getLoadCases(), monitor)));
    solvesOnRequest = loaded().isPresent() && results.isEmpty() && failures.size() == failed;
  }

  public Optional<CompiledDesign> compiled() {
    return compiled;
  }

  public Optional<Figures> figures() {
    return figures;
  }

  public Optional<StudyResults> results() {
    return results;
  }

  public Optional<PrintReport> report() {
    return report;
  }

  public List<StrutworkException> failures() {
    return List.copyOf(failures);
  }

  /** What has been found so far, with validation's findings in a caller's words. */
  public Summary summary(Function<Finding, String> wording) {
    List<Summary.Note> notes = new ArrayList<>();
    failures.forEach(
        failure ->
            String.valueOf(failure.getMessage())
                .lines()
                .forEach(line -> notes.add(new Summary.Note(true, line))));
    compiled.ifPresent(
        design ->
            design
                .findings()
                .forEach(found -> notes.add(new Summary.Note(false, wording.apply(found)))));
    results.ifPresent(
        solved ->
            solved.warnings().forEach(warning -> notes.add(new Summary.Note(false, warning))));
    return new Summary(
        figures.map(measured -> measured.material().name()).orElse(""),
        figures.map(Figures::mass).orElse(Double.NaN),
        figures.map(Figures::relativeDensity).orElse(Double.NaN),
        figures.filter(Figures::estimated).isPresent(),
        results.map(solved -> solved.model().getLiteral()).orElse(""),
        results.map(Examination::cases).orElse(List.of()),
        report.map(PrintReport::summary).orElse(""),
        report.map(PrintReport::errors).orElse(0),
        report.map(Examination::faults).orElse(List.of()),
        notes,
        solvesOnRequest);
  }

  private static List<Summary.Case> cases(StudyResults solved) {
    return solved.cases().stream()
        .map(
            each ->
                new Summary.Case(
                    each.name(),
                    Stream.of(CaseColumns.values())
                        .map(column -> column.known(solved, each))
                        .toList()))
        .toList();
  }

  private static List<Summary.Faults> faults(PrintReport checked) {
    return Stream.of(PrintFinding.Kind.values())
        .filter(kind -> checked.count(kind) > 0)
        .map(kind -> new Summary.Faults(kind, checked.count(kind)))
        .toList();
  }

  private Optional<CompiledDesign> loaded() {
    return compiled.filter(design -> !design.design().getLoadCases().isEmpty());
  }

  private <T> Optional<T> attempt(Supplier<Optional<T>> work) {
    try {
      return work.get();
    } catch (StrutworkException e) {
      failures.add(e);
      return Optional.empty();
    }
  }
}
