package org.strutwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringDescriptor;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.MoveResourcesDescriptor;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceDescriptor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.strutwork.ui.tests.driver.CleanWorkbench;

@ExtendWith(CleanWorkbench.class)
class MovingFilesTest {
  private static final String DESIGN =
      "<design format='1'><import file='inputs/frame.csv'/></design>";

  private final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Test");

  @BeforeEach
  void writeADesignAndItsInput() throws CoreException, IOException {
    project.create(null);
    project.open(null);
    project.getFolder("inputs").create(true, true, null);
    project.getFolder("old").create(true, true, null);
    Files.writeString(
        project.getFile("inputs/frame.csv").getLocation().toPath(),
        "x1,y1,z1,x2,y2,z2\n0,0,0,0,0,5\n");
    Files.writeString(project.getFile("frame.lattice").getLocation().toPath(), DESIGN);
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
  }

  @Test
  void aRenamedFolderIsFollowedAndUndone() throws CoreException, IOException {
    RenameResourceDescriptor rename = new RenameResourceDescriptor();
    rename.setResourcePath(project.getFolder("inputs").getFullPath());
    rename.setNewName("struts");
    perform(rename);
    assertTrue(text("frame.lattice").contains("\"struts/frame.csv\""));
    RefactoringCore.getUndoManager().performUndo(null, null);
    assertEquals(DESIGN, text("frame.lattice"));
    assertTrue(project.getFile("inputs/frame.csv").exists());
  }

  @Test
  void aMovedDesignFindsItsInput() throws CoreException, IOException {
    move(project.getFile("frame.lattice"));
    assertTrue(text("old/frame.lattice").contains("\"../inputs/frame.csv\""));
  }

  @Test
  void aDesignThatMovesWithItsInputIsLeftAlone() throws CoreException, IOException {
    move(project.getFile("frame.lattice"), project.getFolder("inputs"));
    assertEquals(DESIGN, text("old/frame.lattice"));
  }

  private void move(IResource... resources) throws CoreException {
    MoveResourcesDescriptor move = new MoveResourcesDescriptor();
    move.setResourcesToMove(resources);
    move.setDestination(project.getFolder("old"));
    perform(move);
  }

  private static void perform(RefactoringDescriptor what) throws CoreException {
    ResourcesPlugin.getWorkspace()
        .run(
            new PerformRefactoringOperation(
                what.createRefactoring(new RefactoringStatus()),
                CheckConditionsOperation.ALL_CONDITIONS),
            null);
  }

  private String text(String file) throws IOException {
    return Files.readString(project.getFile(file).getLocation().toPath());
  }
}
