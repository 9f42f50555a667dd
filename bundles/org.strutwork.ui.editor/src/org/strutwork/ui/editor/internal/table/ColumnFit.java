package org.strutwork.ui.editor.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;
import org.strutwork.model.CustomCell;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.ui.internal.Coalesced;
import org.strutwork.ui.internal.forms.Widgets;

/**
 * Titles a table's columns and shares its width among them, so that it need not scroll sideways.
 */
final class ColumnFit {
  private static final int ROWS_MEASURED = 50;
  private static final int LEVELS = 4;
  private static final int TITLED = 2;

  private final Table table;
  private final List<Column> columns;

  /** For each column: room for its cells, for its name too, for its unit too, and to spare. */
  private final int[][] widths;

  private int fitted;
  private boolean unitsInCells;

  ColumnFit(Table table, List<Column> columns) {
    this.table = table;
    this.columns = columns;
    widths = new int[columns.size()][LEVELS];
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
    int padding = 3 * letter / 2;
    GC gc = new GC(table);
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      table
          .getColumn(i)
          .setToolTipText(
              title(column)
                  + column.feature().map(feature -> ": " + Meta.documentation(feature)).orElse(""));
      gc.setFont(table.getFont());
      int cells =
          measured.stream().mapToInt(row -> gc.textExtent(text(column, row)).x).max().orElse(0);
      int least = Math.max(cells, 3 * letter) + padding;
      // Some platforms draw titles in bold.
      gc.setFont(Widgets.bold());
      int named = Math.max(least, gc.textExtent(column.name()).x + letter);
      int titled = Math.max(named, gc.textExtent(title(column)).x + letter);
      int ample = Math.max(titled, column.characters() * letter) + letter;
      boolean shown = unlike.stream().anyMatch(column::appliesTo);
      widths[i] = shown ? new int[] {least, named, titled, ample} : new int[LEVELS];
    }
    gc.dispose();
    share();
  }

  private String title(Column column) {
    return unitsInCells ? column.name() : column.title();
  }

  private void share() {
    fitted = table.getSize().x;
    int room = fitted - table.getVerticalBar().getSize().x - 2;
    int level = 0;
    while (level < LEVELS - 2 && total(level + 1) <= room) {
      level++;
    }
    double share = (room - total(level)) / Math.max(1.0, total(level + 1) - total(level));
    // The last column takes what is left by itself, and would not give it back.
    for (int i = columns.size() - 1; i >= 0; i--) {
      int[] own = widths[i];
      Column column = columns.get(i);
      table.getColumn(i).setText(level >= TITLED ? title(column) : column.name());
      table
          .getColumn(i)
          .setWidth(
              own[level] + (int) (Math.max(0, Math.min(1, share)) * (own[level + 1] - own[level])));
    }
  }

  private int total(int level) {
    return Stream.of(widths).mapToInt(own -> own[level]).sum();
  }
}
