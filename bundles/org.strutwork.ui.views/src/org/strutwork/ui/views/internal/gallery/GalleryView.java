package org.strutwork.ui.views.internal.gallery;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.DesignView;
import org.strutwork.ui.internal.OpenDesign;

/** Shows cells and profiles with their figures, at the sizes of the selected lattice. */
public final class GalleryView extends DesignView {
  private @Nullable GalleryPane pane;

  @Override
  protected void createContent(Composite parent) {
    pane = new GalleryPane(parent);
  }

  @Override
  protected void designSwitched() {
    Objects.requireNonNull(pane).show(design());
  }

  @Override
  protected void designChanged(OpenDesign changed, DesignChange change) {
    if (change == DesignChange.SNAPSHOT || change == DesignChange.SELECTION) {
      Objects.requireNonNull(pane).refresh();
    }
  }

  @Override
  protected String emptyMessage() {
    return "Open a design to choose its cells and profiles.";
  }
}
