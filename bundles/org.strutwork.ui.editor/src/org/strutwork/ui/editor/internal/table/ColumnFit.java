package org.strutwork.ui.editor.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;
import org.strutwork.model.CustomCell;
import org.strutwork.ui.internal.Coalesced;

/**
 * Titles a table's columns and shares its width among them, so that it need not scroll sideways.
 */
final class ColumnFit {
  private static final int ROWS_MEASURED = 50;

  private final Table table;
  private final List<Column> columns;

  /** For each column, the width that its cells need and the one that its title would like. */
  private final int[] least;

  private final int[] ample;
  private int fitted;
  private boolean unitsInCells;

  ColumnFit(Table table, List<Column> columns) {
    this.table = table;
    this.columns = columns;
    least = new int[columns.size()];
    ample = new int[columns.size()];
    Coalesced sharing = new Coalesced(table, this::share);
    table.addListener(
        SWT.Resize,
        event -> {
          if (table.getSize().x != fitted) {
            sharing.request();
          }
        });
  }

  /** What a cell of the table says. */
  String text(Column column, EObject row) {
    String text = column.text(row);
    return unitsInCells
            && !text.isEmpty()
            && !column.unit().isEmpty()
            && !(row.eContainer() instanceof CustomCell)
        ? text + " " + column.unit()
        : text;
  }

  /** Measures the last rows, whose ids are longest, and hides the columns that no row has. */
  void measure(List<EObject> rows) {
    // Rows of one kind and one owner are alike, and those of an owner follow each other.
    List<EObject> unlike = new ArrayList<>();
    for (EObject row : rows) {
      EObject last = unlike.isEmpty() ? null : unlike.get(unlike.size() - 1);
      if (last == null || last.eClass() != row.eClass() || last.eContainer() != row.eContainer()) {
        unlike.add(row);
      }
    }
    // A unit cell's coordinates are shares of it, so a title's unit would be wrong for its rows.
    unitsInCells = unlike.stream().anyMatch(row -> row.eContainer() instanceof CustomCell);
    List<EObject> measured =
        Stream.concat(
                unlike.stream().limit(ROWS_MEASURED),
                rows.stream().skip(Math.max(0, rows.size() - ROWS_MEASURED)))
            .toList();
    int letter = new PixelConverter(table).convertWidthInCharsToPixels(1);
    GC gc = new GC(table);
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      String title = unitsInCells ? column.name() : column.title();
      table.getColumn(i).setText(title);
      int cells =
          measured.stream().mapToInt(row -> gc.textExtent(text(column, row)).x).max().orElse(0);
      boolean shown = unlike.stream().anyMatch(column::appliesTo);
      least[i] = shown ? Math.max(cells, 3 * letter) + 2 * letter : 0;
      ample[i] =
          shown
              ? Math.max(
                  least[i],
                  Math.max(column.characters() * letter, gc.textExtent(title).x + letter)
                      + 2 * letter)
              : 0;
    }
    gc.dispose();
    share();
  }

  private void share() {
    fitted = table.getSize().x;
    int room = fitted - table.getVerticalBar().getSize().x - 2;
    int needed = IntStream.of(least).sum();
    double share =
        Math.max(
            0, Math.min(1, (room - needed) / Math.max(1.0, IntStream.of(ample).sum() - needed)));
    // The last column takes what is left by itself, and would not give it back.
    for (int i = columns.size() - 1; i >= 0; i--) {
      table.getColumn(i).setWidth(least[i] + (int) (share * (ample[i] - least[i])));
    }
  }
}
