package org.strutwork.ui.editor.internal.setup;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.Perspectives;

/** The settings and the export beside a large layer view. */
public final class SlicePerspective implements IPerspectiveFactory {
  @Override
  @NonNullByDefault({})
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    layout
        .createFolder("settings", IPageLayout.LEFT, 0.24f, editor)
        .addView(ExtensionIds.SLICE_VIEW);
    IFolderLayout lists = layout.createFolder("lists", IPageLayout.BOTTOM, 0.76f, "settings");
    lists.addView(IPageLayout.ID_PROJECT_EXPLORER);
    lists.addView(IPageLayout.ID_PROBLEM_VIEW);
    lists.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    layout.createFolder("layers", IPageLayout.LEFT, 0.54f, editor).addView(ExtensionIds.LAYER_VIEW);
    layout.createFolder("scene", IPageLayout.TOP, 0.5f, editor).addView(ExtensionIds.VIEW_3D);
    Perspectives.addShortcuts(layout);
  }
}
