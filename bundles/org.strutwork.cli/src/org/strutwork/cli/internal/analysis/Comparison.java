package org.strutwork.cli.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.strutwork.analysis.internal.printability.PrintFinding;
import org.strutwork.analysis.internal.printability.PrintReport;
import org.strutwork.analysis.internal.statics.CaseFigures;
import org.strutwork.cli.internal.frame.Outputs;
import org.strutwork.cli.internal.frame.Remark;
import org.strutwork.cli.internal.frame.TextTable;
import org.strutwork.core.internal.io.Numbers;

/** Designs side by side: a column for each, and a row for each figure that one of them has. */
final class Comparison {

  private final List<Compared> designs;
  private final TextTable table = new TextTable();

  private Comparison(List<Compared> designs) {
    this.designs = designs;
  }

  static List<String> lines(List<Compared> designs) {
    Comparison made = new Comparison(designs);
    boolean distinct =
        designs.stream().map(each -> Outputs.stem(each.file)).distinct().count() == designs.size();
    made.row("", each -> Optional.of(distinct ? Outputs.stem(each.file) : each.file.toString()));
    made.row("Material", each -> each.figures.map(figures -> figures.material().name()));
    made.row("Mass, g", each -> each.figures.map(figures -> Reports.figure(figures.mass())));
    made.row(
        "Relative density",
        each -> each.figures.map(figures -> Numbers.rounded(figures.relativeDensity(), 3)));
    made.row("Model", each -> each.results.map(results -> results.model().getLiteral()));
    designs.stream()
        .flatMap(each -> each.results.stream())
        .flatMap(results -> results.cases().stream())
        .map(CaseFigures::name)
        .distinct()
        .forEach(made::loadCase);
    made.row("Printability", each -> each.report.map(PrintReport::summary));
    for (PrintFinding.Kind kind : PrintFinding.Kind.values()) {
      if (designs.stream()
          .anyMatch(each -> each.report.filter(report -> report.count(kind) > 0).isPresent())) {
        made.row(
            "  " + kind.title(),
            each -> each.report.map(report -> Numbers.count(report.count(kind))));
      }
    }
    made.row(
        "Other findings",
        each ->
            Optional.of(
                Remark.errorsIn(each.remarks) > 0
                    ? "failed"
                    : each.remarks.isEmpty()
                        ? "none"
                        : Numbers.count(each.remarks.size(), "warning")));
    return made.table.lines();
  }

  private void loadCase(String name) {
    table.add(List.of("Load case " + name));
    for (CaseColumns column : CaseColumns.values()) {
      row(
          "  " + column.label,
          each ->
              caseOf(each, name)
                  .map(figures -> column.inWords(each.results.orElseThrow(), figures)));
      if (column == CaseColumns.STIFFNESS) {
        row(
            "  Stiffness per gram",
            each ->
                caseOf(each, name)
                    .filter(any -> each.mass() > 0)
                    .map(figures -> Reports.figure(figures.stiffness() / each.mass())));
      }
    }
  }

  private static Optional<CaseFigures> caseOf(Compared design, String name) {
    return design.results.stream()
        .flatMap(results -> results.cases().stream())
        .filter(each -> each.name().equals(name))
        .findFirst();
  }

  private void row(String label, Function<Compared, Optional<String>> value) {
    List<Optional<String>> values = designs.stream().map(value).toList();
    if (values.stream().anyMatch(Optional::isPresent)) {
      table.add(
          Stream.concat(Stream.of(label), values.stream().map(each -> each.orElse("-"))).toList());
    }
  }
}
