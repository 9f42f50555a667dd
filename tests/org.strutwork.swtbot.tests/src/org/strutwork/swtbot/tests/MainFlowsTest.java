package org.strutwork.swtbot.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swtbot.swt.finder.SWTBot;
import org.eclipse.swtbot.swt.finder.finders.UIThreadRunnable;
import org.eclipse.swtbot.swt.finder.keyboard.Keystrokes;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotStyledText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/**
 * The main jobs, done through widgets alone, and checked by the files and figures that they give.
 */
class MainFlowsTest {
  private static final String PROJECT = "Pump parts";

  /** A cube of 10 mm. */
  private static final String CUBE =
      """
      v 0 0 0
      v 10 0 0
      v 10 10 0
      v 0 10 0
      v 0 0 10
      v 10 0 10
      v 10 10 10
      v 0 10 10
      f 1 4 3 2
      f 5 6 7 8
      f 1 2 6 5
      f 2 3 7 6
      f 3 4 8 7
      f 4 1 5 8
      """;

  private static final String POST =
      """
      <design format="1">
        <skeleton radius="0.15">
          <node id="a" x="0" y="0" z="0"/><node id="b" x="0" y="0" z="10"/>
          <strut from="a" to="b"/>
        </skeleton>
        <analysis model="beam"/>
      </design>
      """;

  @RegisterExtension final Bot bot = new Bot();

  private IProject createProject() {
    bot.choose("File", "New", "Lattice Project");
    bot.dialog("New Project").textWithLabel("Project name:").setText(PROJECT);
    bot.close("New Project", "Finish");
    return ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
  }

  private static Path write(IProject project, String name, String text) throws CoreException {
    IFile file = project.getFile(name);
    file.create(text.getBytes(StandardCharsets.UTF_8), true, false, null);
    return file.getLocation().toPath();
  }

  private SWTBot view(String title) {
    bot.viewByPartName(title).show();
    return bot.viewByPartName(title).bot();
  }

  private void open(String file) {
    bot.row(view("Project Explorer"), file).doubleClick();
    bot.select(file, "Design");
  }

  private void save(String file) {
    bot.await("an edit", bot.editorByTitle(file)::isDirty);
    bot.choose("File", "Save");
    bot.await("the design to be saved", () -> !bot.editorByTitle(file).isDirty());
  }

  @Test
  void aPartIsFilledEditedSavedAndSliced(@TempDir Path folder) throws IOException {
    Path project = createProject().getLocation().toPath();
    bot.choose("File", "New", "Design");
    SWTBot wizard = bot.dialog("New Design");
    wizard
        .textWithLabel("File")
        .setText(Files.writeString(folder.resolve("cube.obj"), CUBE).toString());
    bot.awaitLabel(wizard, "10 × 10 × 10 mm");
    wizard.button("Next >").click();
    wizard.comboBoxWithLabel("Cell").setSelection("Cubic");
    wizard.textWithLabel("Cell size").setText("5");
    wizard.button("Next >").click();
    wizard.comboBoxWithLabel("Project").setSelection(PROJECT);
    bot.close("New Design", "Finish");

    SWTBot editor = bot.select("cube.lattice", "part");
    String skin = editor.textWithLabel("Skin").getText();
    Bot.enter(editor, "Skin", "3/4");
    bot.await("an edit", bot.editorByTitle("cube.lattice")::isDirty);
    bot.choose("Edit", "Undo");
    bot.await("the old skin", () -> editor.textWithLabel("Skin").getText().equals(skin));
    assertFalse(bot.editorByTitle("cube.lattice").isDirty());
    bot.choose("Edit", "Redo");
    save("cube.lattice");
    assertTrue(Files.readString(project.resolve("cube.lattice")).contains("skin=\"0.75\""));

    bot.choose("Window", "Slice");
    SWTBot slice = view("Slice");
    Bot.enter(slice, "Layer height", "0,2");
    bot.awaitLabel(slice, "50 layers");
    slice.button("Export Slices").click();
    bot.awaitLabel(slice, "Wrote cube-slices.cli: 50 layers");
    String slices =
        Files.readString(project.resolve("cube-slices.cli"), StandardCharsets.ISO_8859_1);
    assertTrue(slices.contains("$$LAYERS/51\n"), "The file counts an empty layer at the base");
  }

  @Test
  void aMissingFileIsFoundAndTheDesignIsPacked(@TempDir Path outbox) throws Exception {
    IProject project = createProject();
    write(project, "post.csv", "x1,y1,z1,x2,y2,z2\n0,0,0,0,0,5\n");
    Path design =
        write(project, "post.lattice", "<design format='1'><import file='old/post.csv'/></design>");
    SWTBot problems = view("Problems");
    bot.row(problems, "old/post.csv is missing").select().contextMenu("Quick Fix").click();
    assertEquals("Use Pump parts/post.csv", bot.dialog("Quick Fix").table().cell(0, 0));
    bot.close("Quick Fix", "Finish");
    bot.await("no problems", () -> !problems.tree().hasItems());
    bot.select("post.lattice", "Design");
    save("post.lattice");
    assertTrue(Files.readString(design).contains("file=\"post.csv\""));

    bot.choose("File", "Export", "Design with Its Inputs");
    SWTBot wizard = bot.dialog("Pack Design");
    bot.awaitLabel(wizard, "2 files");
    wizard.textWithLabel("Write to").setText(outbox.resolve("sent.zip").toString());
    wizard.button("Finish").click();
    bot.close("Packed", "OK");
    try (ZipFile zip = new ZipFile(outbox.resolve("sent.zip").toFile())) {
      assertEquals(
          List.of("post/post.lattice", "post/post.csv"),
          zip.stream().map(ZipEntry::getName).toList());
    }
  }

  @Test
  void aPostIsLoadedSolvedAndChecked() throws CoreException {
    write(createProject(), "post.lattice", POST);
    open("post.lattice");
    bot.choose("Window", "Analysis");
    SWTBot results = view("Results");
    bot.awaitLabel(results, "no load case");
    view("Load Cases").toolbarButtonWithTooltip("Add Load case").click();
    // The default load of 100 N, on a circle with a radius of 0.15 mm.
    bot.awaitLabel(results, "1410 MPa");

    view("Printability").button("Check").click();
    bot.row(view("Problems"), "A strut is 0.3 mm across").doubleClick();
    bot.await(
        "the layer view in front", () -> bot.viewByPartName("Layers").bot().canvas().isVisible());
  }

  @Test
  void f1OpensTheManualAtTheActiveView() {
    view("Gallery");
    bot.activeShell().pressShortcut(Keystrokes.F1);
    SWTBotStyledText page = bot.dialog("Strutwork Manual").styledText();
    bot.await(
        "the gallery's section",
        () ->
            UIThreadRunnable.syncExec(() -> page.widget.getLine(page.widget.getLineIndex(0)))
                .equals("Gallery"));
  }
}
