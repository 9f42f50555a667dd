package org.strutwork.ui.analysis.internal.overview;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.internal.variants.Comparison;
import org.strutwork.ui.internal.MessageBook;
import org.strutwork.ui.internal.forms.Widgets;

/** The selected designs side by side, with the values in which they differ. */
final class ComparePane {
  private static final int MOST_DESIGNS = 8;
  private static final int MOST_DIFFERENCES = 60;
  private static final int LABEL_CHARACTERS = 42;
  private static final int CELL_CHARACTERS = 26;

  private final MessageBook book;
  private final Table table;
  private List<Candidate> shown = List.of();

  ComparePane(Composite parent) {
    book = new MessageBook(parent);
    table = new Table(book.content(), SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    table.addListener(SWT.Resize, event -> fitColumns());
    showHint();
  }

  Control control() {
    return book.control();
  }

  void show(List<Candidate> selected) {
    if (selected.equals(shown)) {
      return;
    }
    shown = selected;
    if (selected.isEmpty() || selected.size() > MOST_DESIGNS) {
      showHint();
      return;
    }
    List<Comparison.Row> rows = rowsOf(selected);
    int top = table.getTopIndex();
    table.removeAll();
    while (table.getColumnCount() > selected.size() + 1) {
      table.getColumn(table.getColumnCount() - 1).dispose();
    }
    for (int index = 0; index <= selected.size(); index++) {
      TableColumn column =
          index < table.getColumnCount()
              ? table.getColumn(index)
              : new TableColumn(table, SWT.LEFT);
      column.setText(
          index == 0 ? "" : LegacyActionTools.escapeMnemonics(selected.get(index - 1).name()));
      column.setToolTipText(column.getText());
    }
    rows.forEach(this::add);
    book.showContent();
    fitColumns();
    if (top > 0) {
      table.setTopIndex(top);
    }
  }

  private void showHint() {
    book.showMessage(
        "Select up to " + MOST_DESIGNS + " designs to set them side by side. Ctrl-click adds one.");
  }

  private static List<Comparison.Row> rowsOf(List<Candidate> selected) {
    List<Comparison.Row> rows =
        new ArrayList<>(Comparison.of(selected.stream().map(Candidate::summary).toList()));
    List<Comparison.Row> differences =
        Settings.differences(selected.stream().map(Candidate::settings).toList());
    if (!differences.isEmpty()) {
      String more =
          differences.size() > MOST_DIFFERENCES
              ? " (" + MOST_DIFFERENCES + " of " + Numbers.count(differences.size()) + ")"
              : "";
      rows.add(
          new Comparison.Row("Values that differ" + more, Comparison.Better.NEITHER, List.of()));
      differences.stream().limit(MOST_DIFFERENCES).forEach(rows::add);
    }
    return rows;
  }

  private void add(Comparison.Row row) {
    TableItem item = new TableItem(table, SWT.NONE);
    item.setText(
        Stream.concat(
                Stream.of(row.label()),
                IntStream.range(0, row.cells().size()).mapToObj(index -> text(row, index)))
            .toArray(String[]::new));
    if (row.cells().isEmpty()) {
      item.setFont(0, Widgets.bold());
    }
    IntStream.range(0, row.cells().size())
        .filter(row::isBest)
        .forEach(index -> item.setFont(index + 1, Widgets.bold()));
  }

  /** A figure is followed by how far it is from the first design's. */
  private static String text(Comparison.Row row, int index) {
    Comparison.Cell cell = row.cells().get(index);
    double change = 100 * (cell.number() / row.cells().get(0).number() - 1);
    if (!Double.isFinite(change) || Math.abs(change) < 0.5) {
      return cell.equals(Comparison.Cell.NONE) ? "–" : cell.text();
    }
    return cell.text()
        + "  ("
        + (change > 0 ? "+" : "−")
        + Numbers.count(Math.round(Math.abs(change)))
        + "%)";
  }

  private void fitColumns() {
    PixelConverter converter = new PixelConverter(table);
    int label = converter.convertWidthInCharsToPixels(LABEL_CHARACTERS);
    int usual = converter.convertWidthInCharsToPixels(CELL_CHARACTERS);
    int share = (table.getClientArea().width - label) / Math.max(1, table.getColumnCount() - 1);
    for (TableColumn column : table.getColumns()) {
      column.setWidth(
          table.indexOf(column) == 0
              ? label
              : Math.max(2 * usual / 3, Math.min(3 * usual / 2, share)));
    }
  }
}
