package org.strutwork.cli.internal.analysis;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.strutwork.analysis.internal.export.VtuFile;
import org.strutwork.analysis.internal.statics.CaseFigures;
import org.strutwork.cli.internal.frame.DesignArgument;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Facts;
import org.strutwork.cli.internal.frame.Json;
import org.strutwork.cli.internal.frame.Outputs;
import org.strutwork.cli.internal.frame.Overrides;
import org.strutwork.cli.internal.frame.Remark;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.cli.internal.frame.TextTable;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.cli.internal.slice.Sweeps;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.job.JobMonitor;
import org.strutwork.design.internal.study.StudyResults;
import org.strutwork.design.internal.variants.CaseColumns;
import org.strutwork.design.internal.variants.Examination;
import org.strutwork.design.internal.variants.Sweep;
import org.strutwork.model.Design;
import org.strutwork.model.internal.support.Parameters;
import picocli.CommandLine.Option;

/** Analyses a design once for each combination of swept values. One that fails stops no other. */
final class AnalysisSweep {

  private static final int DIGITS = 6;

  @Option(
      names = "--sweep",
      paramLabel = "NAME=VALUES",
      order = 810,
      converter = Sweeps.Argument.class,
      description =
          "Solve once for each value: A,B,C or FROM:TO:STEP. Several sweeps give every"
              + " combination.")
  private List<Sweep> sweeps = new ArrayList<>();

  @Option(
      names = "--results",
      paramLabel = "FILE",
      order = 811,
      description = "Also write the sweep's table as CSV.")
  private Optional<Path> results = Optional.empty();

  private final TextTable shown = new TextTable();
  private final TextTable written = new TextTable();
  private final JsonArray runs = new JsonArray();

  /**
   * What the command does with one design.
   *
   * @param gate tells why results fall short, and gives the exit code
   * @param output each run adds its values to this name
   */
  record Job(
      DesignArgument design,
      Computing computing,
      BiFunction<CompiledDesign, JobMonitor, StudyResults> solve,
      ToIntFunction<StudyResults> gate,
      Optional<Path> output,
      boolean json) {}

  boolean isAsked() {
    return !sweeps.isEmpty() || results.isPresent();
  }

  int run(Job job, Terminal terminal) {
    List<Map<String, String>> combinations = Sweeps.combinations(sweeps);
    requireSound(job, combinations);
    List<String> names = sweeps.stream().map(Sweep::name).toList();
    shown.add(
        row(names, List.of("Load case", "Model", "Mass, g"), column -> column.label, List.of()));
    written.add(
        row(
            names,
            List.of("status", "case", "model", "mass_g"),
            column -> column.key,
            List.of("message")));
    int exit = ExitCode.SUCCESS;
    for (Map<String, String> values : combinations) {
      JsonObject run = new JsonObject();
      JsonObject given = new JsonObject();
      values.forEach(given::addProperty);
      run.add("values", given);
      runs.add(run);
      try {
        if (job.gate.applyAsInt(
                solve(
                    job,
                    values,
                    run,
                    terminal.about(runs.size() + " of " + combinations.size()),
                    terminal))
            != ExitCode.SUCCESS) {
          terminal.hint(Sweeps.inWords(values).strip());
          exit = ExitCode.FAILURE;
        }
      } catch (StrutworkException e) {
        String message = Remark.of(e, job.design.file()).message();
        terminal.error(message + Sweeps.inWords(values));
        addFailed(values, run, message);
        exit = ExitCode.FAILURE;
      }
      // After each run, so that a sweep that is stopped keeps the results that it has.
      results.ifPresent(written::write);
    }
    if (job.json) {
      JsonObject all = new JsonObject();
      all.add("runs", runs);
      terminal.print(Json.text(all));
    } else {
      shown.lines().forEach(terminal::print);
    }
    return exit;
  }

  /** What would fail every run, or lose a file, is refused before the first. */
  private void requireSound(Job job, List<Map<String, String>> combinations) {
    Design design = job.design.load();
    Path file = job.design.file();
    Reports.about(
        file,
        () -> {
          sweeps.forEach(sweep -> Parameters.requireEffect(design, sweep.name()));
          return design;
        });
    List<Path> targets = new ArrayList<>(results.stream().toList());
    job.output.ifPresent(
        pattern -> combinations.forEach(values -> targets.add(named(pattern, values))));
    Set<String> taken = new HashSet<>();
    for (Path target : targets) {
      job.design.designs().requireApart(target, design, file);
      if (!taken.add(target.toString().toLowerCase(Locale.ROOT))) {
        throw new UsageException(
            "Two runs would both write " + target + ". Sweep values that differ in a file's name.");
      }
    }
  }

  private StudyResults solve(
      Job job, Map<String, String> values, JsonObject run, JobMonitor monitor, Terminal terminal) {
    Design design = job.design.load();
    Overrides.apply(values, design, job.design.file());
    CompiledDesign compiled = job.design.designs().compile(design, job.design.file(), terminal);
    StudyResults solved = job.solve.apply(compiled.withoutSupports(), monitor);
    double mass = Examination.measure(compiled, job.computing, monitor).mass();
    job.output.ifPresent(pattern -> VtuFile.write(solved.cases(), named(pattern, values)));
    solved.warnings().forEach(warning -> terminal.warn(warning + Sweeps.inWords(values)));
    run.addProperty("status", "ok");
    run.addProperty("mass", mass);
    CaseFacts.ofModel(compiled.name(), solved).json().asMap().forEach(run::add);
    run.add("cases", Reports.array(CaseFacts.ofEach(solved).stream().map(Facts::json)));
    run.add("warnings", Reports.array(solved.warnings().stream().map(JsonPrimitive::new)));
    String model = solved.model().getLiteral();
    for (CaseFigures each : solved.cases()) {
      shown.add(
          row(
              values.values(),
              List.of(each.name(), model, Reports.figure(mass)),
              column -> CaseColumns.inWords(column.known(solved, each)),
              List.of()));
      written.add(
          row(
              values.values(),
              List.of("ok", each.name(), model, Numbers.rounded(mass, DIGITS)),
              column ->
                  Double.isFinite(column.of(each)) ? Numbers.rounded(column.of(each), DIGITS) : "",
              List.of(String.join(" ", solved.warnings()))));
    }
    return solved;
  }

  private void addFailed(Map<String, String> values, JsonObject run, String message) {
    run.addProperty("status", "failed");
    run.addProperty("message", message);
    shown.add(Stream.concat(values.values().stream(), Stream.of("failed")).toList());
    written.add(
        row(
            values.values(),
            List.of("failed", "", "", ""),
            column -> "",
            List.of(message.replace('\n', ' '))));
  }

  private static Path named(Path pattern, Map<String, String> values) {
    return values.isEmpty()
        ? pattern
        : pattern.resolveSibling(Outputs.stem(pattern) + "_" + Sweep.inName(values) + ".vtu");
  }

  private static List<String> row(
      Collection<String> swept,
      List<String> first,
      Function<CaseColumns, String> figure,
      List<String> last) {
    List<String> row = new ArrayList<>(swept);
    row.addAll(first);
    Stream.of(CaseColumns.values()).map(figure).forEach(row::add);
    row.addAll(last);
    return row;
  }
}
