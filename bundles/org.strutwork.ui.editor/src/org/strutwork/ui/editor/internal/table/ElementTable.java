package org.strutwork.ui.editor.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.handlers.IHandlerService;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.Coalesced;
import org.strutwork.ui.internal.OpenDesign;

/** A virtual table whose selection is the design's. */
final class ElementTable {
  /** The native table takes time for every row, even one out of sight, so it grows in steps. */
  private static final int ROWS_AT_ONCE = 5000;

  private final BackgroundTask sorting = BackgroundTask.hidden("Sorting");
  private final OpenDesign design;
  private final TableKind kind;
  private final List<Column> columns;
  private final Table table;
  private final ColumnFit fit;
  private final RowSelection selection;
  private final Coalesced resize;
  private List<EObject> unsorted = List.of();
  private List<EObject> rows = List.of();

  ElementTable(Composite parent, OpenDesign design, TableKind kind, IHandlerService handlers) {
    this.design = design;
    this.kind = kind;
    columns = kind.columns();
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    resize = new Coalesced(table, this::resize);
    for (int i = 0; i < columns.size(); i++) {
      TableColumn header = new TableColumn(table, SWT.LEFT);

      header.addListener(SWT.Selection, event -> sortBy(header));
    }
    fit = new ColumnFit(table, columns);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    selection = new RowSelection(table, design, handlers);
    table.addListener(SWT.Dispose, event -> sorting.cancel());
    new CellEditing(
        table,
        design,
        (row, column) ->
            row < rows.size() ? columns.get(column).slot(rows.get(row)) : Optional.empty());
  }

  Table control() {
    return table;
  }

  int rowCount() {
    return rows.size();
  }

  /** Catches up with the model. A sorted table keeps its order until rows come or go. */
  void refresh() {
    List<EObject> now = kind.rows(design.model());
    if (now.equals(unsorted)) {
      table.clearAll();
      selection.update();
    } else {
      unsorted = now;
      sorting.cancel();
      table.setSortColumn(null);
      fit.measure(now);
      show(now);
    }
  }

  private void show(List<EObject> ordered) {
    rows = ordered;
    selection.reset(ordered);
    table.clearAll();
    resize();
  }

  private void resize() {
    int count = table.getItemCount();
    table.setItemCount(Math.max(count - ROWS_AT_ONCE, Math.min(rows.size(), count + ROWS_AT_ONCE)));
    if (table.getItemCount() == rows.size()) {
      selection.update();
    } else {
      // A timer, unlike a queued action, lets input and painting in between.
      table.getDisplay().timerExec(1, resize::request);
    }
  }

  private void fill(TableItem item, int index) {
    if (index < rows.size() && rows.get(index).eContainer() != null) {
      item.setText(
          columns.stream().map(column -> fit.text(column, rows.get(index))).toArray(String[]::new));
    }
  }

  private void sortBy(TableColumn header) {
    boolean descending = table.getSortColumn() == header && table.getSortDirection() == SWT.UP;
    table.setSortColumn(header);
    table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
    Supplier<List<EObject>> sort =
        RowOrder.prepare(unsorted, columns.get(table.indexOf(header)), descending);
    sorting.start(progress -> sort.get(), this::show, sentence -> table.setSortColumn(null));
  }
}
