package org.strutwork.ui.tests.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPart;
import org.strutwork.ui.projects.internal.Example;
import org.strutwork.ui.projects.internal.opening.Opener;

/** The window as a whole. */
public final class Workbench {
  private Workbench() {}

  public static Panel window() {
    return new Panel(Ui.get(() -> Ui.window().getShell()));
  }

  /** Switches to "Design", "Slice" or "Analysis". */
  public static void perspective(String name) {
    Menus.main("Window", name);
    Ui.awaitEquals(name, () -> Ui.page().getPerspective().getLabel());
  }

  /** Brings a view to the front. */
  public static Panel view(String id) {
    return new Panel(Ui.get(() -> compositeOf(Ui.page().showView(id))));
  }

  /** Writes a design into a new folder of the workspace's project "Test", and opens it. */
  public static EditorPanel openDesign(String name, String xml) {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Test");
    try {
      if (!project.exists()) {
        project.create(null);
        project.open(null);
      }
      Path file = project.getLocation().toPath().resolve(name + ".lattice");
      return open(Files.writeString(file, xml));
    } catch (CoreException | IOException failure) {
      throw new AssertionError(failure);
    }
  }

  /** Opens a design from anywhere, as the command line does. */
  public static EditorPanel open(Path design) {
    Ui.run(() -> Opener.open(Ui.window(), design));
    return EditorPanel.of(String.valueOf(design.getFileName()));
  }

  /** Opens an example by the name of its file, such as "gear.lattice". */
  public static EditorPanel openExample(String file) {
    Example example =
        Example.all().stream().filter(each -> each.file().equals(file)).findFirst().orElseThrow();
    Ui.run(() -> example.open(Ui.window()));
    return EditorPanel.of(file);
  }

  /** Double-clicks a file in the Project Explorer. */
  public static void doubleClickFile(String name) {
    Tree tree = view(IPageLayout.ID_PROJECT_EXPLORER).first(Tree.class);
    Trees.select(tree, String::equals, name);
    Trees.doubleClick(tree);
  }

  @SuppressWarnings("restriction")
  static Composite compositeOf(IWorkbenchPart part) {
    return (Composite) part.getSite().getService(MPart.class).getWidget();
  }
}
