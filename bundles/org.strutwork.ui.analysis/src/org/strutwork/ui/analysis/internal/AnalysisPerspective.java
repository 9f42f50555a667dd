package org.strutwork.ui.analysis.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.Perspectives;

/** The loads and what comes of them on the left, and the design in 3D on all the rest. */
public final class AnalysisPerspective implements IPerspectiveFactory {
  private static final float FORMS_WIDTH = 760;

  @Override
  @NonNullByDefault({})
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    IFolderLayout scene =
        layout.createFolder(
            "scene", IPageLayout.RIGHT, Perspectives.shareOf(FORMS_WIDTH, 0.49f), editor);
    scene.addView(ExtensionIds.VIEW_3D);
    scene.addView(ExtensionIds.LAYER_VIEW);

    IFolderLayout inputs = layout.createFolder("inputs", IPageLayout.TOP, 0.72f, editor);
    inputs.addView(LoadsView.ID);
    inputs.addView(IPageLayout.ID_PROBLEM_VIEW);
    inputs.addPlaceholder(IPageLayout.ID_PROJECT_EXPLORER);
    inputs.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);

    IFolderLayout studies = layout.createFolder("studies", IPageLayout.RIGHT, 0.5f, "inputs");
    studies.addView(ResultsView.ID);
    studies.addView(OptimisationView.ID);
    studies.addView(PrintabilityView.ID);
    Perspectives.addShortcuts(layout);
  }
}
