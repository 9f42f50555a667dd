package org.strutwork.ui.application.internal;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.strutwork.ui.internal.ActiveDesign;
import org.strutwork.ui.internal.UiThread;
import org.strutwork.ui.projects.internal.opening.Opener;

/** The window's size and trim. Its menus are in plugin.xml. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static final Point PREFERRED_SIZE = new Point(1920, 1080);

  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(
        new Point(
            Math.min(screen.width, PREFERRED_SIZE.x), Math.min(screen.height, PREFERRED_SIZE.y)));
    window.setTitle("Strutwork");
    window.setShowPerspectiveBar(true);
    window.setShowProgressIndicator(true);
    connectViewActions(window.getWindow());
    window.addEditorAreaTransfer(FileTransfer.getInstance());
    window.configureEditorAreaDropListener(new DroppedFiles());
  }

  @Override
  public void postWindowOpen() {
    Clutter.hideActionSets(getWindowConfigurer().getWindow());
    IWorkbenchWindow window = getWindowConfigurer().getWindow();
    PlatformParts.watch(window.getActivePage());
    ActiveDesign.follow(
        window.getActivePage(),
        window.getShell(),
        design ->
            getWindowConfigurer()
                .setTitle(
                    design.map(open -> open.path().getFileName() + " - ").orElse("") + "Strutwork"),
        change -> {});
  }

  @Override
  public void openIntro() {
    // The workbench advisor shows it, once the window has its perspective.
  }

  /** Lets Eclipse's own views answer the Edit menu and its keys. No public API does this. */
  @SuppressWarnings("restriction")
  private static void connectViewActions(IWorkbenchWindow window) {
    var mapping =
        window.getService(org.eclipse.ui.internal.handlers.IActionCommandMappingService.class);
    Stream.of(
            ActionFactory.UNDO,
            ActionFactory.REDO,
            ActionFactory.CUT,
            ActionFactory.COPY,
            ActionFactory.PASTE,
            ActionFactory.DELETE,
            ActionFactory.SELECT_ALL,
            ActionFactory.RENAME,
            ActionFactory.REFRESH)
        .forEach(action -> mapping.map(action.getId(), action.getCommandId()));
  }

  /** A file that is dropped on the editor area is opened. */
  @NonNullByDefault({})
  private final class DroppedFiles extends DropTargetAdapter {
    @Override
    public void dragEnter(DropTargetEvent event) {
      event.detail = DND.DROP_COPY;
    }

    @Override
    public void drop(DropTargetEvent event) {
      if (event.data instanceof String[] files) {
        UiThread.later(
            () ->
                Stream.of(files)
                    .forEach(
                        file -> Opener.open(getWindowConfigurer().getWindow(), Path.of(file))));
      }
    }
  }
}
