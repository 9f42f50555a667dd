package org.strutwork.ui.analysis.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.Perspectives;

/** From left to right, the way to a machine: stand it on the plate, look, check, and export. */
public final class BuildPerspective implements IPerspectiveFactory {
  @Override
  @NonNullByDefault({})
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    IFolderLayout plate = layout.createFolder("plate", IPageLayout.LEFT, 0.26f, editor);
    plate.addView(PlateView.ID);
    plate.addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("orientation", IPageLayout.BOTTOM, 0.64f, "plate")
        .addView(OrientationView.ID);
    IFolderLayout job = layout.createFolder("job", IPageLayout.RIGHT, 0.64f, editor);
    job.addView(PrintabilityView.ID);
    job.addView(ExtensionIds.SLICE_VIEW);
    job.addView(IPageLayout.ID_PROBLEM_VIEW);
    job.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    IFolderLayout scene = layout.createFolder("scene", IPageLayout.TOP, 0.68f, editor);
    scene.addView(ExtensionIds.VIEW_3D);
    scene.addView(ExtensionIds.LAYER_VIEW);
    Perspectives.addShortcuts(layout);
  }
}
