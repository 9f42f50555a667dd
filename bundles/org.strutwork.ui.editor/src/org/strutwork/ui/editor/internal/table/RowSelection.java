package org.strutwork.ui.editor.internal.table;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.strutwork.ui.internal.Coalesced;
import org.strutwork.ui.internal.OpenDesign;

/**
 * Keeps a table's selection and its design's the same. The native table takes time to mark or
 * unmark every row, so of a large selection it is told only the rows around those in sight.
 */
final class RowSelection {
  /** So many rows on either side of the top one are marked. */
  private static final int REACH = 1000;

  private final Table table;
  private final OpenDesign design;
  private List<EObject> rows = List.of();
  private List<EObject> shown = List.of();
  private BitSet selected = new BitSet();

  /** The selected rows that the native table knows of, and its top row when it was told. */
  private BitSet marked = new BitSet();

  private int markedAround;
  private Optional<IHandlerActivation> selectAll = Optional.empty();

  RowSelection(Table table, OpenDesign design, IHandlerService handlers) {
    this.table = table;
    this.design = design;
    table.addListener(SWT.Selection, this::picked);
    Coalesced following = new Coalesced(table, this::followScrolling);
    table.addListener(SWT.Paint, event -> following.request());
    table.addListener(SWT.FocusIn, event -> takeSelectAll(handlers));
    table.addListener(SWT.FocusOut, event -> releaseSelectAll(handlers));
    table.addListener(SWT.Dispose, event -> releaseSelectAll(handlers));
  }

  /** Starts over with other rows, or another order. */
  void reset(List<EObject> ordered) {
    rows = ordered;
    shown = List.of();
    selected = new BitSet();
    marked = new BitSet();
    table.deselectAll();
  }

  /** Shows the design's selection, once the table has all its rows. */
  void update() {
    if (shown.equals(design.selection()) || table.getItemCount() != rows.size()) {
      return;
    }
    shown = design.selection();
    selected = new BitSet();
    if (shown.equals(rows)) {
      selected.set(0, rows.size());
    } else {
      Set<EObject> elements = new HashSet<>(shown);
      IntStream.range(0, rows.size())
          .filter(row -> elements.contains(rows.get(row)))
          .forEach(selected::set);
    }
    if (selected.cardinality() <= 2 * REACH) {
      marked = selected;
      table.setSelection(selected.stream().toArray());
      return;
    }
    if (!selected.get(table.getTopIndex())) {
      table.setTopIndex(selected.nextSetBit(0));
    }
    markInSight();
  }

  private void followScrolling() {
    if (!marked.equals(selected) && Math.abs(table.getTopIndex() - markedAround) > REACH / 2) {
      markInSight();
    }
  }

  private void markInSight() {
    markedAround = table.getTopIndex();
    marked = new BitSet();
    marked.set(Math.max(0, markedAround - REACH), markedAround + REACH);
    marked.and(selected);
    table.deselectAll();
    table.select(marked.stream().toArray());
  }

  private void picked(Event click) {
    BitSet now = new BitSet();
    IntStream.of(table.getSelectionIndices()).filter(row -> row < rows.size()).forEach(now::set);
    BitSet next = (BitSet) now.clone();
    // A click that adds or takes a row keeps those that are out of sight.
    if ((click.stateMask & SWT.MOD1) != 0 || now.equals(marked)) {
      selected.stream().filter(row -> !marked.get(row)).forEach(next::set);
    }
    marked = now;
    selected = next;
    design.select(selected.stream().mapToObj(rows::get).toList());
    shown = design.selection();
  }

  private void takeSelectAll(IHandlerService handlers) {
    releaseSelectAll(handlers);
    Action all =
        new Action() {
          @Override
          public void run() {
            design.select(rows);
          }
        };
    selectAll =
        Optional.of(
            handlers.activateHandler(
                IWorkbenchCommandConstants.EDIT_SELECT_ALL, new ActionHandler(all)));
  }

  private void releaseSelectAll(IHandlerService handlers) {
    selectAll.ifPresent(handlers::deactivateHandler);
    selectAll = Optional.empty();
  }
}
