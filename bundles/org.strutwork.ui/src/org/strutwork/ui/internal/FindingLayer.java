package org.strutwork.ui.internal;

import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Takes the user to a finding. */
public final class FindingLayer {
  private FindingLayer() {}

  /** Brings the layer view to the front, at the finding's layer. The keyboard stays where it is. */
  public static void show(IWorkbenchPage page, OpenDesign design, PlacedFinding finding) {
    design.focus(Optional.of(finding));
    try {
      page.bringToTop(page.showView(ExtensionIds.LAYER_VIEW, null, IWorkbenchPage.VIEW_VISIBLE));
    } catch (PartInitException failure) {
      FailureMessages.log(failure);
    }
  }
}
