package org.strutwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.model.ImportedSkeleton;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.projects.internal.Projects;
import org.strutwork.ui.projects.internal.opening.Opener;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.DialogPanel;
import org.strutwork.ui.tests.driver.EditorPanel;
import org.strutwork.ui.tests.driver.Menus;
import org.strutwork.ui.tests.driver.ProblemsPanel;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;

/** A design's inputs when they are lost, lie in another project, or are sent on. */
@ExtendWith(CleanWorkbench.class)
class InputFilesTest {
  private static final String POST = "x1,y1,z1,x2,y2,z2\n0,0,0,0,0,5\n";

  private static IFile write(String project, String name, String text) throws CoreException {
    IProject owner = ResourcesPlugin.getWorkspace().getRoot().getProject(project);
    Projects.ensure(owner, Optional.empty());
    IFile file = owner.getFile(name);
    file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
    return file;
  }

  private static List<String> paths(OpenDesign design) {
    return Elements.outline(design.model(), ImportedSkeleton.class).stream()
        .map(ImportedSkeleton::getFile)
        .toList();
  }

  @Test
  void aLostFileIsFoundWithItsNeighbourInOneStep() throws CoreException {
    write("Parts", "a.csv", POST);
    write("Parts", "b.csv", POST.replace("5", "7"));
    EditorPanel editor =
        Workbench.openDesign(
            "posts",
            "<design format='1'><import file='old/a.csv'/><import file='old/b.csv'/></design>");
    ProblemsPanel problems = new ProblemsPanel();

    DialogPanel fixes = problems.offerFixes("old/a.csv is missing");
    Table offers = fixes.first(Table.class);
    Ui.awaitEquals(
        List.of("Use Parts/a.csv", "Locate a.csv…"),
        () -> Stream.of(offers.getItems()).map(TableItem::getText).toList());
    fixes.closeWith("Finish");

    Ui.awaitEquals(List.of("../Parts/a.csv", "../Parts/b.csv"), () -> paths(editor.design()));
    problems.awaitNone();
    editor.undo();
    Ui.awaitEquals(List.of("old/a.csv", "old/b.csv"), () -> paths(editor.design()));
  }

  @Test
  void theMarkersOfAClosedDesignFollowAnotherProject() throws CoreException {
    write("Test", "post.lattice", "<design format='1'><import file='../Parts/post.csv'/></design>");
    ProblemsPanel problems = new ProblemsPanel();
    problems.awaitProblem("post.csv is missing");

    IFile part = write("Parts", "post.csv", POST);
    problems.awaitNone();
    write("Parts", "post.csv", POST.replace("5", "five"));
    problems.awaitProblem("five");
    part.getProject().delete(true, true, null);
    problems.awaitProblem("post.csv is missing");
  }

  @Test
  void aPackHoldsUnsavedEditsAndOpensAsAProject(@TempDir Path outbox) throws CoreException {
    IFile part = write("Parts", "post.csv", POST);
    OpenDesign design =
        Workbench.openDesign(
                "post", "<design format='1'><import file='../Parts/post.csv'/></design>")
            .design();
    Ui.run(() -> design.edit("Name", () -> design.model().setName("Unsaved")));

    Menus.main("File", "Export", "Design with Its Inputs");
    DialogPanel wizard = DialogPanel.titled("Pack Design");
    wizard.awaitText("2 files");
    wizard.type("Write to", outbox.resolve("sent").toString());
    wizard.click("Finish");
    DialogPanel.titled("Packed").closeWith("OK");
    Ui.awaitEquals(List.of("../Parts/post.csv"), () -> paths(design));
    Ui.run(() -> Ui.page().closeAllEditors(false));
    part.getProject().delete(true, true, null);

    Ui.run(() -> Opener.open(Ui.window(), outbox.resolve("sent.zip")));
    OpenDesign received = EditorPanel.of("post.lattice").design();
    assertTrue(Ui.get(received::path).endsWith("sent/post.lattice"));
    assertEquals("Unsaved", Ui.get(() -> received.snapshot().orElseThrow().compiled().name()));
  }
}
