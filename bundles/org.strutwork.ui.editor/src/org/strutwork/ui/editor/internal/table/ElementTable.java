package org.strutwork.ui.editor.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.Coalesced;
import org.strutwork.ui.internal.OpenDesign;

/** A virtual table whose selection is the design's. */
final class ElementTable {
  /** The native table takes time for every row, even one out of sight, so it grows in steps. */
  private static final int ROWS_AT_ONCE = 5000;

  private static final int ROWS_MEASURED = 50;

  private final BackgroundTask sorting = BackgroundTask.hidden("Sorting");
  private final OpenDesign design;
  private final TableKind kind;
  private final List<Column> columns;
  private final Table table;
  private final Coalesced resize;
  private List<EObject> unsorted = List.of();
  private List<EObject> rows = List.of();
  private List<EObject> highlighted = List.of();

  ElementTable(Composite parent, OpenDesign design, TableKind kind) {
    this.design = design;
    this.kind = kind;
    columns = kind.columns();
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    resize = new Coalesced(table, this::resize);
    for (Column column : columns) {
      TableColumn header = new TableColumn(table, SWT.LEFT);
      header.setText(column.title());
      column.feature().ifPresent(feature -> header.setToolTipText(Meta.documentation(feature)));
      header.addListener(SWT.Selection, event -> sortBy(header));
    }
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(SWT.Selection, event -> picked());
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
      highlight();
    } else {
      unsorted = now;
      sorting.cancel();
      table.setSortColumn(null);
      fitColumns();
      show(now);
    }
  }

  /**
   * Widens the columns for the last rows, whose ids are longest, and hides those that no row has.
   */
  private void fitColumns() {
    Set<EClass> kinds = unsorted.stream().map(EObject::eClass).collect(Collectors.toSet());
    List<EObject> measured =
        unsorted.subList(Math.max(0, unsorted.size() - ROWS_MEASURED), unsorted.size());
    PixelConverter sizes = new PixelConverter(table);
    GC text = new GC(table);
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      TableColumn header = table.getColumn(i);
      int needed =
          Math.max(
              sizes.convertWidthInCharsToPixels(column.characters()),
              text.textExtent(column.title()).x + sizes.convertWidthInCharsToPixels(1));
      for (EObject row : measured) {
        needed = Math.max(needed, text.textExtent(column.text(row)).x);
      }
      needed += sizes.convertWidthInCharsToPixels(2);
      header.setWidth(
          kinds.stream().anyMatch(column::appliesTo) ? Math.max(header.getWidth(), needed) : 0);
    }
    text.dispose();
  }

  private void show(List<EObject> ordered) {
    rows = ordered;
    highlighted = List.of();
    table.deselectAll();
    table.clearAll();
    resize();
  }

  private void resize() {
    int count = table.getItemCount();
    table.setItemCount(Math.max(count - ROWS_AT_ONCE, Math.min(rows.size(), count + ROWS_AT_ONCE)));
    if (table.getItemCount() == rows.size()) {
      highlight();
    } else {
      // A timer, unlike a queued action, lets input and painting in between.
      table.getDisplay().timerExec(1, resize::request);
    }
  }

  private void fill(TableItem item, int index) {
    if (index < rows.size() && rows.get(index).eContainer() != null) {
      item.setText(
          columns.stream().map(column -> column.text(rows.get(index))).toArray(String[]::new));
    }
  }

  private void picked() {
    design.select(
        IntStream.of(table.getSelectionIndices())
            .filter(index -> index < rows.size())
            .mapToObj(rows::get)
            .toList());
    highlighted = design.selection();
  }

  private void highlight() {
    if (highlighted.equals(design.selection()) || table.getItemCount() != rows.size()) {
      return;
    }
    highlighted = design.selection();
    Set<EObject> selected = new HashSet<>(highlighted);
    int[] indices =
        IntStream.range(0, rows.size())
            .filter(index -> selected.contains(rows.get(index)))
            .toArray();
    if (indices.length == rows.size()) {
      table.selectAll();
    } else {
      table.setSelection(indices);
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
