package org.strutwork.ui.analysis.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.Perspectives;

/** The loads on the left, the lattice in the middle, and what comes of them on the right. */
public final class AnalysisPerspective implements IPerspectiveFactory {
  @Override
  @NonNullByDefault({})
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    IFolderLayout inputs = layout.createFolder("inputs", IPageLayout.LEFT, 0.24f, editor);
    inputs.addView(LoadsView.ID);
    inputs.addView(IPageLayout.ID_PROJECT_EXPLORER);
    IFolderLayout studies = layout.createFolder("studies", IPageLayout.RIGHT, 0.62f, editor);
    studies.addView(ResultsView.ID);
    studies.addView(OptimisationView.ID);
    studies.addView(PrintabilityView.ID);
    IFolderLayout lists = layout.createFolder("lists", IPageLayout.BOTTOM, 0.8f, "studies");
    lists.addView(IPageLayout.ID_PROBLEM_VIEW);
    lists.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    IFolderLayout scene = layout.createFolder("scene", IPageLayout.TOP, 0.66f, editor);
    scene.addView(ExtensionIds.VIEW_3D);
    scene.addView(ExtensionIds.LAYER_VIEW);
    Perspectives.addShortcuts(layout);
  }
}
