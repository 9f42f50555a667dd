package org.strutwork.ui.editor.internal;

import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.strutwork.ui.editor.internal.edit.DesignHandler;
import org.strutwork.ui.internal.Dialogs;
import org.strutwork.ui.internal.OpenDesign;

/** Save, Save As and Revert. Unlike Eclipse's own, they work whichever view has the focus. */
public final class FileHandler extends DesignHandler implements IExecutableExtension {
  private Kind kind = Kind.SAVE;

  private enum Kind {
    SAVE,
    SAVE_AS,
    REVERT
  }

  @Override
  @NonNullByDefault({})
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    kind = Kind.valueOf((String) data);
  }

  @Override
  protected boolean applies(OpenDesign design) {
    return kind == Kind.SAVE_AS || design.isDirty();
  }

  @Override
  protected void run(IWorkbenchPage page, OpenDesign design) {
    if (page.getActiveEditor() instanceof DesignEditor editor) {
      switch (kind) {
        case SAVE -> editor.doSave(new NullProgressMonitor());
        case SAVE_AS -> editor.doSaveAs();
        case REVERT -> revert(editor);
      }
    }
  }

  private static void revert(DesignEditor editor) {
    if (Dialogs.open(
        MessageDialog.CONFIRM,
        editor.getSite().getShell(),
        "Revert",
        "Discard all unsaved edits to " + editor.getTitle() + "?")) {
      editor.reload();
    }
  }
}
