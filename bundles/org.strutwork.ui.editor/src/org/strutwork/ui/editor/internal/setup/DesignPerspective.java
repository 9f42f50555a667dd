package org.strutwork.ui.editor.internal.setup;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.strutwork.ui.Ids;
import org.strutwork.ui.Perspectives;

/** The editor beside the 3D view, with the curve editor and the gallery under them. */
public final class DesignPerspective implements IPerspectiveFactory {
  @Override
  @NonNullByDefault({})
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    layout.createFolder("scene", IPageLayout.RIGHT, 0.56f, editor).addView(Ids.VIEW_3D);
    IFolderLayout shapes = layout.createFolder("shapes", IPageLayout.BOTTOM, 0.62f, "scene");
    shapes.addView(Ids.CURVE_VIEW);
    shapes.addView(Ids.GALLERY_VIEW);
    shapes.addPlaceholder(Ids.LAYER_VIEW);
    IFolderLayout lists = layout.createFolder("lists", IPageLayout.BOTTOM, 0.76f, editor);
    lists.addView(IPageLayout.ID_PROBLEM_VIEW);
    lists.addView(IPageLayout.ID_OUTLINE);
    lists.addView(IPageLayout.ID_PROP_SHEET);
    lists.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    layout
        .createFolder("projects", IPageLayout.LEFT, 0.29f, editor)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    Perspectives.addShortcuts(layout);
  }
}
