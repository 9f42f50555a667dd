package org.strutwork.ui.editor.internal.edit;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.services.IEvaluationService;
import org.strutwork.ui.internal.ActiveDesign;
import org.strutwork.ui.internal.OpenDesign;

/** A command on the active design. */
public abstract class DesignHandler extends AbstractHandler {
  protected abstract boolean applies(OpenDesign design);

  protected abstract void run(IWorkbenchPage page, OpenDesign design);

  /** Has menus and tool bars ask again whether commands apply, and what they are called. */
  public static void refreshAll(IWorkbenchPartSite site) {
    IWorkbenchWindow window = site.getWorkbenchWindow();
    window.getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_EDITOR_ID_NAME);
    ICommandService commands = window.getService(ICommandService.class);
    commands.refreshElements(IWorkbenchCommandConstants.EDIT_UNDO, null);
    commands.refreshElements(IWorkbenchCommandConstants.EDIT_REDO, null);
  }

  @Override
  @NonNullByDefault({})
  public final void setEnabled(Object context) {
    boolean enabled =
        HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_NAME) instanceof IEditorPart editor
            && ActiveDesign.in(editor.getSite().getPage()).filter(this::applies).isPresent();
    setBaseEnabled(enabled);
  }

  @Override
  @NonNullByDefault({})
  public final Object execute(ExecutionEvent event) {
    IWorkbenchPage page = HandlerUtil.getActiveEditor(event).getSite().getPage();
    ActiveDesign.in(page).filter(this::applies).ifPresent(design -> run(page, design));
    return null;
  }
}
