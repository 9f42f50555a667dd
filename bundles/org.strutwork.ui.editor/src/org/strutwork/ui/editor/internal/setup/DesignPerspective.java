package org.strutwork.ui.editor.internal.setup;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.Perspectives;

/** The editor beside the 3D view, with the curve editor and the gallery under them. */
public final class DesignPerspective implements IPerspectiveFactory {

  private static final float FORMS_WIDTH = 860;

  @Override
  @NonNullByDefault({})
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    float left = Perspectives.shareOf(FORMS_WIDTH, 0.56f);
    IFolderLayout scene = layout.createFolder("scene", IPageLayout.RIGHT, left, editor);
    scene.addView(ExtensionIds.VIEW_3D);
    scene.addView(ExtensionIds.CELL_VIEW);
    IFolderLayout shapes = layout.createFolder("shapes", IPageLayout.BOTTOM, 0.65f, "scene");
    shapes.addView(ExtensionIds.CURVE_VIEW);
    shapes.addView(ExtensionIds.GALLERY_VIEW);
    shapes.addPlaceholder(ExtensionIds.LAYER_VIEW);
    IFolderLayout lists = layout.createFolder("lists", IPageLayout.BOTTOM, 0.78f, editor);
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
