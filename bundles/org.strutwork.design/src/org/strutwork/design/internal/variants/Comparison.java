package org.strutwork.design.internal.variants;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.strutwork.analysis.internal.printability.PrintFinding;
import org.strutwork.core.internal.io.Numbers;

/** Designs side by side: a column for each, and a row for each figure that one of them has. */
public final class Comparison {
  private final List<Summary> designs;
  private final List<Row> rows = new ArrayList<>();

  /** Which way a figure is better. */
  public enum Better {
    LESS,
    MORE,
    NEITHER
  }

  /** What a design has in a row. The number is NaN for words. */
  public record Cell(String text, double number) {
    public static final Cell NONE = new Cell("-", Double.NaN);

    public static Cell of(String words) {
      return words.isEmpty() ? NONE : new Cell(words, Double.NaN);
    }
  }

  /** A figure of each design. A heading has no cells, and the labels under it are indented. */
  public record Row(String label, Better better, List<Cell> cells) {
    /** Whether a design is as good as any here, and better than some. It goes by what is shown. */
    public boolean isBest(int design) {
      List<Cell> ranked =
          cells.stream()
              .filter(cell -> !Double.isNaN(cell.number))
              .sorted(
                  Comparator.comparingDouble(
                      cell -> better == Better.LESS ? cell.number : -cell.number))
              .toList();
      String own = cells.get(design).text;
      return better != Better.NEITHER
          && !ranked.isEmpty()
          && own.equals(ranked.get(0).text)
          && !own.equals(ranked.get(ranked.size() - 1).text);
    }
  }

  private Comparison(List<Summary> designs) {
    this.designs = designs;
  }

  public static List<Row> of(List<Summary> designs) {
    Comparison made = new Comparison(designs);
    made.row("Material", Better.NEITHER, each -> Cell.of(each.material()));
    made.row("Mass, g", Better.LESS, each -> measured(each.mass(), 4));
    made.row("Relative density", Better.NEITHER, each -> measured(each.density(), 3));
    made.row("Model", Better.NEITHER, each -> Cell.of(each.model()));
    designs.stream()
        .flatMap(each -> each.cases().stream())
        .map(Summary.Case::name)
        .distinct()
        .forEach(made::loadCase);
    made.row("Printability", Better.NEITHER, each -> Cell.of(each.printability()));
    designs.stream()
        .flatMap(each -> each.faults().stream())
        .map(Summary.Faults::kind)
        .distinct()
        .sorted()
        .forEach(kind -> made.row("  " + kind.title(), Better.LESS, each -> count(each, kind)));
    made.row(
        "Other findings",
        Better.NEITHER,
        each ->
            Cell.of(
                each.hasFailed()
                    ? "failed"
                    : each.notes().isEmpty()
                        ? "none"
                        : Numbers.count(each.notes().size(), "warning")));
    return List.copyOf(made.rows);
  }

  private void loadCase(String name) {
    rows.add(new Row("Load case " + name, Better.NEITHER, List.of()));
    for (CaseColumns column : CaseColumns.values()) {
      boolean less = column == CaseColumns.DISPLACEMENT || column == CaseColumns.STRESS;
      row(
          "  " + column.label,
          less ? Better.LESS : Better.MORE,
          each -> solved(each, name, column, 1));
      if (column == CaseColumns.STIFFNESS) {
        row(
            "  Stiffness per gram",
            Better.MORE,
            each -> each.mass() > 0 ? solved(each, name, column, each.mass()) : Cell.NONE);
      }
    }
  }

  private static Cell measured(double value, int digits) {
    return Double.isNaN(value) ? Cell.NONE : new Cell(Numbers.rounded(value, digits), value);
  }

  private static Cell solved(Summary design, String name, CaseColumns column, double divisor) {
    return design.cases().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .map(each -> each.figure(column) / divisor)
        .map(value -> new Cell(CaseColumns.inWords(value), value))
        .orElse(Cell.NONE);
  }

  private static Cell count(Summary design, PrintFinding.Kind kind) {
    int count =
        design.faults().stream()
            .filter(each -> each.kind() == kind)
            .mapToInt(Summary.Faults::count)
            .sum();
    return design.isChecked() ? new Cell(Numbers.count(count), count) : Cell.NONE;
  }

  private void row(String label, Better better, Function<Summary, Cell> value) {
    List<Cell> cells = designs.stream().map(value).toList();
    if (!cells.stream().allMatch(Cell.NONE::equals)) {
      rows.add(new Row(label, better, cells));
    }
  }
}
