package org.strutwork.cli.internal.analysis;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.strutwork.cli.internal.frame.Facts;
import org.strutwork.cli.internal.frame.Outputs;
import org.strutwork.cli.internal.frame.Remark;
import org.strutwork.cli.internal.frame.TextTable;
import org.strutwork.cli.internal.inspect.DesignFacts;
import org.strutwork.cli.internal.inspect.PrintFacts;
import org.strutwork.design.Finding;
import org.strutwork.design.internal.variants.CaseColumns;
import org.strutwork.design.internal.variants.Comparison;
import org.strutwork.design.internal.variants.Examination;
import org.strutwork.design.internal.variants.Summary;

/** One of the designs that are compared, as the command line reports it. */
record Compared(Path file, Examination found) {
  /** The designs side by side. */
  static List<String> lines(List<Compared> designs) {
    boolean distinct =
        designs.stream().map(each -> Outputs.stem(each.file)).distinct().count() == designs.size();
    TextTable table = new TextTable();
    table.add(
        row(
            "",
            designs.stream()
                .map(each -> distinct ? Outputs.stem(each.file) : each.file.toString())));
    for (Comparison.Row row :
        Comparison.of(
            designs.stream().map(each -> each.found.summary(Finding::message)).toList())) {
      table.add(row(row.label(), row.cells().stream().map(Comparison.Cell::text)));
    }
    return table.lines();
  }

  List<Remark> remarks() {
    List<Remark> remarks = new ArrayList<>();
    found.compiled().ifPresent(design -> remarks.addAll(Remark.of(design.findings(), file)));
    found.failures().forEach(failure -> remarks.add(Remark.of(failure, file)));
    found.results().stream()
        .flatMap(solved -> solved.warnings().stream())
        .forEach(
            warning -> remarks.add(new Remark(false, "analysis", file, file + ": " + warning)));
    return remarks;
  }

  JsonObject json() {
    Summary summary = found.summary(Finding::message);
    JsonObject json = new JsonObject();
    json.addProperty("file", file.toString());
    json.addProperty("status", summary.hasFailed() ? "failed" : "ok");
    found.compiled().ifPresent(design -> json.addProperty("name", design.name()));
    found
        .results()
        .ifPresent(
            solved ->
                CaseFacts.ofModel(found.compiled().orElseThrow().name(), solved)
                    .json()
                    .asMap()
                    .forEach(json::add));
    found
        .figures()
        .ifPresent(
            measured -> DesignFacts.add(new Facts(), measured).json().asMap().forEach(json::add));
    json.add("mass", Reports.finite(summary.mass()));
    json.add("stiffness", Reports.finite(summary.least(CaseColumns.STIFFNESS)));
    json.add(
        "stiffnessPerMass", Reports.finite(summary.least(CaseColumns.STIFFNESS) / summary.mass()));
    json.add("safetyFactor", Reports.finite(summary.least(CaseColumns.SAFETY)));
    json.add("bucklingFactor", Reports.finite(summary.least(CaseColumns.BUCKLING)));
    json.add(
        "cases",
        Reports.array(
            found.results().stream()
                .flatMap(solved -> CaseFacts.ofEach(solved).stream())
                .map(Facts::json)));
    json.add(
        "printability",
        found.report().isPresent() ? PrintFacts.toJson(found.report().get()) : null);
    json.add("findings", Remark.toJson(remarks()));
    return json;
  }

  private static List<String> row(String label, Stream<String> cells) {
    return Stream.concat(Stream.of(label), cells).toList();
  }
}
