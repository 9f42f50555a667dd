package org.strutwork.ui.views.internal.cell;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.DesignView;
import org.strutwork.ui.internal.OpenDesign;

/** Edits the custom cell that the selection is about. */
public final class CellView extends DesignView {
  private @Nullable CellPane pane;

  @Override
  protected void createContent(Composite parent) {
    pane = new CellPane(parent, getViewSite().getActionBars().getToolBarManager());
  }

  @Override
  protected void designSwitched() {
    Objects.requireNonNull(pane).show(design());
  }

  @Override
  protected void designChanged(OpenDesign changed, DesignChange change) {
    if (change == DesignChange.MODEL || change == DesignChange.SELECTION) {
      Objects.requireNonNull(pane).refresh();
    }
  }

  @Override
  protected String emptyMessage() {
    return "Open a design to draw a cell of your own.";
  }
}
