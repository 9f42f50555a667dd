package org.strutwork.ui.analysis.internal.overview;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.internal.variants.Sweep;
import org.strutwork.ui.internal.forms.Widgets;

/** What to vary in a design, and over which values: one variable, and perhaps a second. */
final class SweepForm {
  /** Each takes seconds or minutes. The command line has no such limit. */
  private static final int MOST_RUNS = 200;

  private final List<Row> rows = new ArrayList<>();
  private final Runnable changed;
  private List<Variable> offered = List.of();

  /** The list of an optional row starts with "Nothing else". */
  private record Row(Combo variable, Text values, int skipped) {}

  /**
   * The parent has a grid of at least four columns, and {@code endRow} fills the rest of each row.
   */
  SweepForm(Composite parent, Runnable endRow, Runnable changed) {
    this.changed = changed;
    for (String label : List.of("Vary", "and")) {
      Widgets.label(parent, label);
      Combo variable = Widgets.combo(parent);
      Widgets.label(parent, rows.isEmpty() ? "over" : "with");
      Text values = new Text(parent, SWT.BORDER);
      values.setToolTipText(
          "Values with ; between them, or FROM:TO:STEP. Units and arithmetic work as in any"
              + " field.");
      Stream.of(variable, values).forEach(Widgets::stretch);
      Row row = new Row(variable, values, rows.size());
      rows.add(row);
      variable.addListener(SWT.Selection, event -> suggest(row));
      values.addListener(SWT.Modify, event -> changed.run());
      endRow.run();
    }
  }

  /** What is chosen and typed stays, if the next design has that variable too. */
  void offer(List<Variable> variables) {
    if (variables.equals(offered)) {
      return;
    }
    List<Optional<String>> before =
        rows.stream().map(row -> chosen(row).map(Variable::label)).toList();
    offered = variables;
    List<String> labels = variables.stream().map(Variable::label).toList();
    for (Row row : rows) {
      String[] items =
          Stream.concat(Stream.of("Nothing else").limit(row.skipped), labels.stream())
              .toArray(String[]::new);
      if (!Arrays.equals(items, row.variable.getItems())) {
        row.variable.setItems(items);
      }
      int kept = before.get(row.skipped).map(labels::indexOf).orElse(-1);
      row.variable.select(kept < 0 ? 0 : kept + row.skipped);
      if (kept < 0) {
        suggest(row);
      }
    }
  }

  List<Variable> variables() {
    return rows.stream().flatMap(row -> chosen(row).stream()).toList();
  }

  /** What the form asks for, or a refusal in words. */
  List<Sweep> sweeps() {
    List<Variable> variables = variables();
    if (variables.isEmpty()) {
      throw new StrutworkException("This design has nothing to vary");
    } else if (Set.copyOf(variables).size() < variables.size()) {
      throw new StrutworkException("Choose two different things to vary");
    }
    List<Sweep> sweeps =
        rows.stream()
            .flatMap(
                row -> chosen(row).map(variable -> variable.sweep(row.values.getText())).stream())
            .toList();
    if (runsOf(sweeps) > MOST_RUNS) {
      throw new StrutworkException(
          "That makes "
              + Numbers.count(runsOf(sweeps), "run")
              + ", and the most here is "
              + MOST_RUNS);
    }
    return sweeps;
  }

  static long runsOf(List<Sweep> sweeps) {
    return sweeps.stream()
        .mapToLong(sweep -> sweep.values().size())
        .reduce(1, (one, other) -> one * other);
  }

  private Optional<Variable> chosen(Row row) {
    int index = row.variable.getSelectionIndex() - row.skipped;
    return index < 0 ? Optional.empty() : Optional.of(offered.get(index));
  }

  private void suggest(Row row) {
    row.values.setEnabled(chosen(row).isPresent());
    row.values.setText(chosen(row).map(Variable::suggestion).orElse(""));
    changed.run();
  }
}
