package org.strutwork.ui.editor.internal.edit;

import java.util.Map;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.strutwork.ui.internal.ActiveDesign;
import org.strutwork.ui.internal.OpenDesign;

/** Undo, or with ":redo" after its class name, redo. It names the step in the menu. */
public final class HistoryHandler extends DesignHandler
    implements IExecutableExtension, IElementUpdater {
  private boolean redo;

  @Override
  @NonNullByDefault({})
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    redo = "redo".equals(data);
  }

  @Override
  protected boolean applies(OpenDesign design) {
    CommandStack stack = design.domain().getCommandStack();
    return redo ? stack.canRedo() : stack.canUndo();
  }

  @Override
  protected void run(IWorkbenchPage page, OpenDesign design) {
    if (redo) {
      design.domain().getCommandStack().redo();
    } else {
      design.domain().getCommandStack().undo();
    }
  }

  @Override
  @NonNullByDefault({})
  @SuppressWarnings("rawtypes")
  public void updateElement(UIElement element, Map parameters) {
    IWorkbenchWindow window = element.getServiceLocator().getService(IWorkbenchWindow.class);
    String step =
        ActiveDesign.in(window == null ? null : window.getActivePage())
            .map(design -> design.domain().getCommandStack())
            .map(stack -> redo ? stack.getRedoCommand() : stack.getUndoCommand())
            .map(command -> " " + LegacyActionTools.escapeMnemonics(command.getLabel()))
            .orElse("");
    element.setText((redo ? "Redo" : "Undo") + step);
  }
}
