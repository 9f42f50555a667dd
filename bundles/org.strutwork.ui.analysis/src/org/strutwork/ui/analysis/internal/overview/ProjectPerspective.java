package org.strutwork.ui.analysis.internal.overview;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.strutwork.ui.internal.Perspectives;

/** The overview of a project, beside its files. */
public final class ProjectPerspective implements IPerspectiveFactory {
  static final String ID = "org.strutwork.ui.perspective.project";

  @Override
  @NonNullByDefault({})
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    layout
        .createFolder("projects", IPageLayout.LEFT, 0.15f, editor)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    IFolderLayout overview = layout.createFolder("overview", IPageLayout.TOP, 0.6f, editor);
    overview.addView(OverviewView.ID);
    overview.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    layout.setEditorAreaVisible(false);
    Perspectives.addShortcuts(layout);
  }
}
