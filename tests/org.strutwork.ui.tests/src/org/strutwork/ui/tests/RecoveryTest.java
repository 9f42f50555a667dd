package org.strutwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.strutwork.ui.editor.internal.recovery.Draft;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.projects.internal.opening.Opener;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.DialogPanel;
import org.strutwork.ui.tests.driver.EditorPanel;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;

@ExtendWith(CleanWorkbench.class)
class RecoveryTest {
  private static final String BLOCK =
      "<design format='1'><part skin='1'><box size='9 9 9'/></part></design>";

  private static double skin(OpenDesign design) {
    return design.model().getParts().get(0).getSkin();
  }

  /** Edits a design, and leaves its file and its draft as a crash would. */
  private static Path crash() throws IOException {
    OpenDesign design = Workbench.openDesign("block", BLOCK).design();
    Path file = Ui.get(design::path);
    Path draft = new Draft(file).text();
    Ui.run(() -> design.edit("Skin", () -> design.model().getParts().get(0).setSkin(2)));
    Ui.await("a draft", () -> Files.exists(draft));
    byte[] left = Files.readAllBytes(draft);
    Ui.run(() -> Ui.page().closeAllEditors(false));
    assertFalse(Files.exists(draft), "edits that are dropped on purpose leave none");
    Files.write(draft, left);
    Ui.start(() -> Opener.open(Ui.window(), file));
    return file;
  }

  @Test
  void restoredEditsAreOneStepAndTheDraftGoesWithASave() throws IOException {
    Path file = crash();
    DialogPanel.titled("Unsaved Edits").closeWith("Restore");
    EditorPanel editor = EditorPanel.of("block.lattice");
    Ui.awaitEquals(2.0, () -> skin(editor.design()));
    assertTrue(editor.isDirty());
    assertEquals(BLOCK, Files.readString(file));
    editor.undo();
    Ui.awaitEquals(1.0, () -> skin(editor.design()));
    editor.redo();
    editor.save();
    Ui.await("no draft", () -> !Files.exists(new Draft(file).text()));
    assertTrue(Files.readString(file).contains("skin=\"2\""));
  }

  @Test
  void discardedEditsAreNotOfferedAgain() throws IOException {
    Path file = crash();
    DialogPanel.titled("Unsaved Edits").closeWith("Discard");
    Ui.await("no draft", () -> !Files.exists(new Draft(file).text()));
    assertFalse(EditorPanel.of("block.lattice").isDirty());
  }
}
