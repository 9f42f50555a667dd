package org.strutwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.formats.SliceFile;
import org.strutwork.model.CellFill;
import org.strutwork.model.ProfilePreset;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.DialogPanel;
import org.strutwork.ui.tests.driver.EditorPanel;
import org.strutwork.ui.tests.driver.Menus;
import org.strutwork.ui.tests.driver.Panel;
import org.strutwork.ui.tests.driver.ProblemsPanel;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;
import org.strutwork.ui.tests.views.CurvePanel;
import org.strutwork.ui.tests.views.ScenePanel;

/** The whole way from an STL to slices, as docs/workbench.md walks it. */
@ExtendWith(CleanWorkbench.class)
class PartToSlicesTest {
  private static final double CELL = 5;
  private static final double RADIUS = 1;
  private static final double BLUE = 210;

  @Test
  void aPartBecomesSlices(@TempDir Path folder) throws IOException {
    createProject();
    EditorPanel editor = fill(Samples.cube(folder.resolve("cube.STL"), 10));
    shapeTheStruts(editor);
    causeAndFixAProblem(editor);

    editor.save();
    Path design = editor.design().path();
    editor.command("File", "Close");
    Ui.awaitEquals(0, () -> Ui.page().getEditorReferences().length);
    Workbench.doubleClickFile("cube.lattice");
    editor = EditorPanel.of("cube.lattice");
    editor.select("profile");
    assertEquals("1", editor.text("Radius"));

    Workbench.perspective("Slice");
    Panel slice = Workbench.view(ExtensionIds.SLICE_VIEW);
    slice.enter("Layer height", "0,05");
    slice.awaitText("200 layers");
    ScenePanel layer = ScenePanel.layers();
    layer.awaitHue(BLUE, 5.5, 2.5, 0);
    layer.awaitBackground(2.5, 2.5, 0);
    slice.click("Export Slices");
    slice.awaitText("Wrote cube-slices.cli: 200 layers");
    checkSlices(design.resolveSibling("cube-slices.cli"));
    assertTrue(
        Files.exists(design.resolveSibling("cube.STL")), "The part is copied into the project");
  }

  private static void createProject() {
    Menus.main("File", "New", "Lattice Project");
    DialogPanel wizard = DialogPanel.titled("New Project");
    wizard.type("Project name:", "Pump parts");
    wizard.closeWith("Finish");
  }

  private static EditorPanel fill(Path part) {
    Menus.main("File", "New", "Design");
    DialogPanel wizard = DialogPanel.titled("New Design");
    wizard.type("File", part.toString());
    wizard.awaitText("10 × 10 × 10 mm");
    wizard.click("Next >");
    wizard.choose("Cell", "Cubic");
    wizard.type("Cell size", "5");
    wizard.click("Next >");
    wizard.choose("Project", "Pump parts");
    wizard.closeWith("Finish");
    return EditorPanel.of("cube.lattice");
  }

  private static void shapeTheStruts(EditorPanel editor) {
    editor.select("Slicing");
    editor.enter("Node bulge", "0");
    editor.select("Design");
    editor.contextMenu("Add", "Profile");
    editor.choose("Preset", "Constant");
    editor.enter("Radius", "0.4");
    editor.select("fill");
    editor.choose("Profile", "profile");
    editor.select("profile");
    CurvePanel curve = new CurvePanel();
    curve.awaitWaist(0.4);
    curve.dragPoint(0, 0, 30);
    assertEquals(ProfilePreset.CUSTOM, editor.design().model().getProfiles().get(0).getPreset());
    editor.undo();
    editor.select("profile");

    editor.enter("Radius", "1,0");
    editor.undo();
    Ui.awaitEquals("0.4", () -> editor.text("Radius"));
    editor.redo();
    Ui.awaitEquals("1", () -> editor.text("Radius"));
    editor.select("Design");
    ScenePanel.model().awaitHue(BLUE, 10, 0, 10);
  }

  private static void causeAndFixAProblem(EditorPanel editor) {
    editor.select("fill");
    editor.enter("Id", "part");
    editor.select("Design");
    ProblemsPanel problems = new ProblemsPanel();
    problems.doubleClick("'part'");
    Ui.await(
        "the fill to be selected", () -> editor.design().selection().get(0) instanceof CellFill);
    problems.quickFix("'part'");
    problems.awaitNone();
  }

  /** Each of the eight cells holds the union of three crossing cylinders. */
  private static void checkSlices(Path file) {
    double cell = 3 * Math.PI * RADIUS * RADIUS * CELL - 8 * Math.sqrt(2) * Math.pow(RADIUS, 3);
    try (SliceFile slices = OsgiServices.formats().openSlices(file, warning -> {})) {
      assertEquals(200, slices.layerCount());
      assertEquals(10, slices.bounds().size().x(), 0.01);
      assertEquals(8 * cell, slices.volume(), 0.01 * 8 * cell);
    }
  }
}
