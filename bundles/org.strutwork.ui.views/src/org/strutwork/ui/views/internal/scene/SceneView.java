package org.strutwork.ui.views.internal.scene;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.DesignView;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.views.internal.layer.LayerView;

/** Shows the active design in three dimensions. */
public final class SceneView extends DesignView {
  private @Nullable ScenePane pane;

  @Override
  protected void createContent(Composite parent) {
    ScenePane content =
        new ScenePane(parent, open -> LayerView.heightIn(getSite().getPage(), open));
    pane = content;
    content.contributeTo(getViewSite().getActionBars());
    LayerView.onHeightChange(
        getSite().getPage(),
        parent,
        () -> {
          content.canvas().changing();
          content.canvas().postponeFineFrame();
        });
  }

  @Override
  protected void designSwitched() {
    Objects.requireNonNull(pane).show(design());
  }

  @Override
  protected void designChanged(OpenDesign changed, DesignChange change) {
    Objects.requireNonNull(pane).update(changed, change);
  }

  @Override
  protected String emptyMessage() {
    return "Open a design to see it in 3D.";
  }
}
