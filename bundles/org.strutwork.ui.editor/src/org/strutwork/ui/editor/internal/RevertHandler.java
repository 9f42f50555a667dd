package org.strutwork.ui.editor.internal;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.strutwork.ui.OpenDesign;
import org.strutwork.ui.editor.internal.edit.DesignHandler;

/** Goes back to the saved file. */
public final class RevertHandler extends DesignHandler {
  @Override
  protected boolean applies(OpenDesign design) {
    return design.isDirty();
  }

  @Override
  protected void run(IWorkbenchPage page, OpenDesign design) {
    if (page.getActiveEditor() instanceof DesignEditor editor
        && MessageDialog.openConfirm(
            editor.getSite().getShell(),
            "Revert",
            "Discard all unsaved edits to " + editor.getTitle() + "?")) {
      editor.reload();
    }
  }
}
