package org.strutwork.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.strutwork.design.DesignFiles;

/** Designs as files of the workspace. */
public final class DesignResources {
  public static final String EXTENSION = DesignFiles.EXTENSION;

  private DesignResources() {}

  public static boolean isDesign(IResource resource) {
    return resource instanceof IFile && EXTENSION.equalsIgnoreCase(resource.getFileExtension());
  }

  /** The designs at or under a resource, in the order of their paths. */
  public static List<IFile> within(IResource root) throws CoreException {
    List<IFile> designs = new ArrayList<>();
    root.accept(
        resource -> {
          if (isDesign(resource)) {
            designs.add((IFile) resource);
          }
          return true;
        });
    return designs;
  }

  /** Opens a design that was just written beside one of the workspace. */
  public static void open(IWorkbenchPage page, Path written) {
    Shell shell = page.getWorkbenchWindow().getShell();
    Modal.run(shell, "Open", monitor -> refresh(written));
    try {
      IDE.openEditor(page, written.toUri(), ExtensionIds.DESIGN_EDITOR, true);
    } catch (PartInitException failure) {
      FailureMessages.show(shell, "Open", failure);
    }
  }

  /** A file's name without its extension. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /**
   * Shows in the workspace a file or folder that was written behind its back. Not for the UI
   * thread.
   */
  public static void refresh(Path written) {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    try {
      for (IContainer folder :
          root.findContainersForLocationURI(written.resolveSibling("").toUri())) {
        folder.refreshLocal(IResource.DEPTH_ONE, null);
      }
    } catch (CoreException failure) {
      FailureMessages.log(failure);
    }
  }
}
