package org.strutwork.ui.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;

/** Follows the design in a page's active editor. */
public final class ActiveDesign implements IPartListener2 {
  private final IWorkbenchPage page;
  private final Consumer<Optional<OpenDesign>> switched;
  private final Consumer<DesignChange> changed;
  private Optional<OpenDesign> current = Optional.empty();

  private ActiveDesign(
      IWorkbenchPage page,
      Consumer<Optional<OpenDesign>> switched,
      Consumer<DesignChange> changed) {
    this.page = page;
    this.switched = switched;
    this.changed = changed;
  }

  public static Optional<OpenDesign> in(@Nullable IWorkbenchPage page) {
    IEditorPart editor = page == null ? null : page.getActiveEditor();
    return editor == null
        ? Optional.empty()
        : Optional.ofNullable(editor.getAdapter(OpenDesign.class));
  }

  /**
   * Reports for as long as a control lives.
   *
   * @param switched told at once if a design is active, and then whenever another is, or none
   * @param changed told of changes to whichever design is active
   */
  public static void follow(
      IWorkbenchPage page,
      Control owner,
      Consumer<Optional<OpenDesign>> switched,
      Consumer<DesignChange> changed) {
    ActiveDesign follower = new ActiveDesign(page, switched, changed);
    page.addPartListener(follower);
    owner.addDisposeListener(
        event -> {
          page.removePartListener(follower);
          follower.current.ifPresent(design -> design.removeListener(changed));
        });
    follower.switchTo(in(page));
  }

  @Override
  @NonNullByDefault({})
  public void partActivated(IWorkbenchPartReference part) {
    switchTo(in(page));
  }

  @Override
  @NonNullByDefault({})
  public void partBroughtToTop(IWorkbenchPartReference part) {
    switchTo(in(page));
  }

  @Override
  @NonNullByDefault({})
  public void partOpened(IWorkbenchPartReference part) {
    switchTo(in(page));
  }

  @Override
  @NonNullByDefault({})
  public void partInputChanged(IWorkbenchPartReference part) {
    switchTo(in(page));
  }

  @Override
  @NonNullByDefault({})
  public void partClosed(IWorkbenchPartReference part) {
    IWorkbenchPart closed = part.getPart(false);
    switchTo(closed == page.getActiveEditor() ? Optional.empty() : in(page));
  }

  private void switchTo(Optional<OpenDesign> next) {
    if (!next.equals(current)) {
      current.ifPresent(design -> design.removeListener(changed));
      current = next;
      next.ifPresent(design -> design.addListener(changed));
      switched.accept(next);
    }
  }
}
