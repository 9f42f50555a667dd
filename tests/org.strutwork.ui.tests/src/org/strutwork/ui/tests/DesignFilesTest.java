package org.strutwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.DialogPanel;
import org.strutwork.ui.tests.driver.EditorPanel;
import org.strutwork.ui.tests.driver.Menus;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;

/** An editor and its file on disk, when other programs and the user both have a hand in it. */
@ExtendWith(CleanWorkbench.class)
class DesignFilesTest {
  private static final String THICKER = Samples.BLOCK.replace("0.6", "0.85");

  @Test
  void aChangedFileIsReadAgain() throws IOException {
    EditorPanel editor = Workbench.openDesign("block", Samples.BLOCK);
    editor.select("fill");
    Files.writeString(editor.design().path(), THICKER);
    editor.awaitText("0.85");
    assertFalse(editor.isDirty());
  }

  @Test
  void unsavedEditsGoOnlyWhenTheUserSaysSo() throws IOException {
    EditorPanel editor = edited(Workbench.openDesign("block", Samples.BLOCK));
    Files.writeString(editor.design().path(), THICKER);
    DialogPanel.titled("File Changed").closeWith("Keep My Edits");
    assertEquals("0.7", editor.text("Strut radius"));
    editor.command("File", "Revert");
    DialogPanel.titled("Revert").closeWith("OK");
    editor.awaitText("0.85");
  }

  @Test
  void aBrokenFileNamesItsLineAndRecovers() throws IOException {
    EditorPanel editor = Workbench.openDesign("block", Samples.BLOCK);
    Path file = editor.design().path();
    Files.writeString(file, Samples.BLOCK.replace("<box", "<bx"));
    editor.awaitText("line 4");
    Files.writeString(file, THICKER);
    editor.select("fill");
    editor.awaitText("0.85");
  }

  @Test
  void aFailedSaveKeepsTheEdits(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("block.lattice"), Samples.BLOCK);
    EditorPanel editor = edited(Workbench.open(file));
    Files.delete(file);
    Files.createDirectory(file);
    DialogPanel.titled("File Changed").closeWith("Keep My Edits");
    editor.command("File", "Save");
    DialogPanel refusal = DialogPanel.titled("The design was not saved");
    refusal.awaitText("This is a folder");
    refusal.closeWith("OK");
    assertTrue(editor.isDirty());
  }

  @Test
  void aFileFromElsewhereIsSavedInPlaceWithNothingBesideIt(@TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("pièce à 1 €.lattice"), Samples.BLOCK);
    edited(Workbench.open(file)).save();
    assertEquals(Samples.BLOCK.replace("0.6", "0.7"), Files.readString(file));
    try (Stream<Path> beside = Files.list(folder)) {
      assertEquals(List.of(file), beside.toList());
    }
  }

  @Test
  void saveAsStillFindsThePart(@TempDir Path folder) throws IOException {
    Samples.cube(folder.resolve("cube.stl"), 10);
    String xml = Samples.BLOCK.replace("<box size=\"10 10 5\"/>", "<mesh file=\"cube.stl\"/>");
    Path original = Files.writeString(folder.resolve("cube.lattice"), xml);
    edited(Workbench.open(original)).command("File", "Save As");
    DialogPanel dialog = DialogPanel.titled("Save As");
    dialog.type("File name:", "copy");
    dialog.closeWith("OK");
    EditorPanel copy = EditorPanel.of("copy.lattice");
    Ui.await(
        "the copy to compile",
        () ->
            copy.design().path().endsWith("copy.lattice") && copy.design().snapshot().isPresent());
    assertFalse(copy.isDirty());
    assertEquals(xml, Files.readString(original));
  }

  @Test
  void theEditorFollowsARename() throws CoreException, IOException {
    EditorPanel editor = edited(Workbench.openDesign("block", Samples.BLOCK));
    IFile file =
        ResourcesPlugin.getWorkspace().getRoot().getProject("Test").getFile("block.lattice");
    file.move(IPath.fromOSString("brick.lattice"), true, null);
    EditorPanel.of("brick.lattice").save();
    assertTrue(Files.readString(editor.design().path()).contains("0.7"));
    assertFalse(Files.exists(file.getLocation().toPath()));
  }

  @Test
  void deletingTheFileClosesItsEditor() {
    Path file = Workbench.openDesign("block", Samples.BLOCK).design().path();
    Workbench.view(IPageLayout.ID_PROJECT_EXPLORER).selectRow("block.lattice");
    Menus.main("Edit", "Delete");
    DialogPanel.titled("Delete Resources").closeWith("OK");
    Ui.awaitEquals(0, () -> Ui.page().getEditorReferences().length);
    assertFalse(Files.exists(file));
  }

  private static EditorPanel edited(EditorPanel editor) {
    editor.select("fill");
    editor.enter("Strut radius", "0.7");
    return editor;
  }
}
