package org.strutwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.design.NewDesign;
import org.strutwork.formats.Format;
import org.strutwork.formats.FormatService;
import org.strutwork.formats.MeshWriter;
import org.strutwork.formats.SkeletonWriter;
import org.strutwork.formats.SliceWriter;
import org.strutwork.model.CellType;
import org.strutwork.model.Design;
import org.strutwork.model.FileUnit;
import org.strutwork.model.internal.io.LatticeXml;
import org.strutwork.render.internal.ModelScene;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.internal.Preferences;
import org.strutwork.ui.projects.internal.Example;
import org.strutwork.ui.projects.internal.opening.Opener;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.DialogPanel;
import org.strutwork.ui.tests.driver.EditorPanel;
import org.strutwork.ui.tests.driver.Menus;
import org.strutwork.ui.tests.driver.Panel;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;
import org.strutwork.ui.views.internal.canvas.SceneCanvas;

@ExtendWith(CleanWorkbench.class)
class WizardsTest {
  @Test
  void theWelcomePageIsOneClickFromAnExample() {
    Menus.main("Help", "Welcome");
    assertEquals(
        List.of(),
        Example.all().stream()
            .map(example -> "pictures/" + example.file().replace(".lattice", ".jpg"))
            .filter(
                picture ->
                    Platform.getBundle("org.strutwork.ui.application").getEntry(picture) == null)
            .toList(),
        "Examples without a picture");
    Workbench.window().click("Single strut");
    EditorPanel editor = EditorPanel.of("single-strut.lattice");
    Ui.await("the editor to be in sight", () -> editor.colourCount() > 20);
    Workbench.view(IPageLayout.ID_PROJECT_EXPLORER);
    Menus.main("File", "New", "Example");
    DialogPanel.titled("Examples").closeWith("Cancel");
  }

  @Test
  void everyInstalledFormatIsOfferedAndWrittenAsTheLibraryWritesIt(@TempDir Path folder)
      throws IOException {
    EditorPanel editor =
        Workbench.openDesign(
            "block",
            Samples.BLOCK
                .replace("format=\"1\"", "format=\"2\"")
                .replace(
                    "</design>",
                    "<printer displayWidth='40' displayDepth='30' displayColumns='400'"
                        + " displayRows='300'/></design>")
                .replace("0.25", "0.1"));
    exportAll(editor, "Slices", SliceWriter.class, folder);
    exportAll(editor, "Mesh", MeshWriter.class, folder);
    exportAll(editor, "Skeleton", SkeletonWriter.class, folder);
  }

  @Test
  void anExportNeverReplacesThePart(@TempDir Path folder) throws IOException {
    Path part = Samples.cube(folder.resolve("cube.stl"), 10);
    String before = Files.readString(part);
    Workbench.openDesign("frame", Samples.FRAME).command("File", "Import", "Part");
    DialogPanel importing = DialogPanel.titled("Import");
    importing.type("File", part.toString());
    importing.closeWith("Finish");
    EditorPanel editor = EditorPanel.of("frame.lattice");
    assertEquals(1, editor.design().model().getParts().size());

    editor.command("File", "Export", "Mesh");
    DialogPanel export = DialogPanel.titled("Export Mesh");
    export.type("Voxel size", "NaN");
    export.awaitText("Must be a finite number above 0");
    export.type("Voxel size", "0.2");
    export.type("Tolerance", "0.001");
    export.awaitText("needs voxels of at most 0.02 mm");
    export.type("Tolerance", "");
    export.awaitText("triangles and");
    export.type("Write to", "cube.stl");
    export.awaitText("would replace the input");
    assertFalse(export.canClick("Finish"));
    export.closeWith("Cancel");
    assertEquals(before, Files.readString(editor.design().path().resolveSibling("cube.stl")));
    editor.undo();
    assertFalse(editor.isDirty());
  }

  @Test
  void theSliceFileTakesTheFormatsEnding() {
    Workbench.openDesign("block", Samples.BLOCK);
    Workbench.perspective("Slice");
    Panel slice = Workbench.view(ExtensionIds.SLICE_VIEW);
    slice.type("Write to", "job 1.2.cli");
    slice.choose("Format", "SL1");
    Ui.awaitEquals("job 1.2.sl1", () -> slice.text("Write to"));
    slice.awaitText("Exposure");
  }

  @Test
  void cancelledSlicesLeaveNoFile() throws IOException {
    EditorPanel editor =
        Workbench.openDesign(
            "block", Samples.BLOCK.replace("0.25", "0.0001").replace("0.2\"", "0.02\""));
    Path folder = editor.design().path().getParent();
    Workbench.perspective("Slice");
    Panel slice = Workbench.view(ExtensionIds.SLICE_VIEW);
    slice.click("Export Slices");
    Ui.await(
        "the file to be started",
        () -> Stream.of(folder.toFile().list()).anyMatch(name -> name.matches(".*(tmp|cli)")));
    slice.click("Cancel");
    slice.awaitText("Cancelled");
    Ui.await(
        "the unfinished file to go",
        () -> Stream.of(folder.toFile().list()).noneMatch(name -> name.matches(".*(tmp|cli)")));
  }

  @Test
  void aStrutTableOpensAsANewDesign(@TempDir Path folder) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("mast.csv"), "x1;y1;z1;x2;y2;z2;radius\n0;0;0;0;0;12,5;1\n");
    Ui.start(() -> Opener.open(Ui.window(), table));
    DialogPanel.titled("New Design").closeWith("Finish");
    EditorPanel.of("mast.lattice").awaitText("1 strut");
  }

  @ParameterizedTest
  @CsvSource({"6, 1, 0.1, 6 × 6 × 6 cells", "40, 5, 0.5, 8 × 8 × 8 cells"})
  void aNewDesignIsPreviewedAndIsWhatTheCommandLineMakes(
      int side, String cell, String radius, String caption, @TempDir Path folder)
      throws IOException {
    Path part = Samples.cube(folder.resolve("cube.stl"), side);
    Ui.start(() -> Opener.open(Ui.window(), part));
    DialogPanel wizard = DialogPanel.titled("New Design");
    awaitPreview(wizard, caption);
    wizard.click("Next >");
    assertEquals(
        List.of(cell, radius), List.of(wizard.text("Cell size"), wizard.text("Strut radius")));
    wizard.type("Cell size", "" + side / 2);
    assertEquals(side / 20.0, Double.parseDouble(wizard.text("Strut radius")));
    awaitPreview(wizard, "2 × 2 × 2 cells");
    wizard.type("Cell size", "");
    wizard.closeWith("Finish");

    Path made = EditorPanel.of("cube.lattice").design().path();
    Design expected =
        NewDesign.ofPart(made.resolveSibling("cube.stl"), FileUnit.AUTO)
            .cell(CellType.BCC)
            .create(made, OsgiServices.compiler());
    assertEquals(
        new String(LatticeXml.toBytes(expected), StandardCharsets.UTF_8), Files.readString(made));
  }

  private static void awaitPreview(DialogPanel wizard, String caption) {
    SceneCanvas canvas = wizard.first(SceneCanvas.class);
    Ui.awaitEquals(caption, canvas::note);
    Ui.await(
        "struts in the preview",
        () ->
            canvas
                .scene()
                .filter(scene -> ((ModelScene) scene).preview().struts().count() > 0)
                .isPresent());
  }

  @Test
  void aNewDesignCanStartEmpty() {
    Menus.main("File", "New", "Design");
    DialogPanel wizard = DialogPanel.titled("New Design");
    wizard.choose("Start from", "Nothing");
    wizard.click("Next >");
    assertEquals("design", wizard.text("Design"));
    wizard.closeWith("Finish");
    Design model = EditorPanel.of("design.lattice").design().model();
    assertEquals(List.of(), model.getParts());
    assertEquals(List.of(), model.getSkeletons());
  }

  @Test
  void aBadPartIsRefusedBeforeAnythingIsMade(@TempDir Path folder) throws IOException {
    Path part =
        Files.writeString(
            folder.resolve("cut.stl"), "solid cut\nfacet normal 0 0 1\nouter loop\nvertex 0 0");
    Ui.start(() -> Opener.open(Ui.window(), part));
    DialogPanel wizard = DialogPanel.titled("New Design");
    wizard.awaitText("line 4");
    assertFalse(wizard.canClick("Finish"));

    Path open =
        Files.writeString(
            folder.resolve("open.obj"),
            "v 0 0 0\nv 9 0 0\nv 0 9 0\nv 0 0 9\nf 1 3 2\nf 1 2 4\nf 1 4 3\n");
    wizard.type("File", open.toString());
    wizard.awaitText("too open");
    wizard.awaitText("See the error below");
    assertFalse(wizard.canClick("Finish"));
  }

  @Test
  void preferencesAreKept() {
    Menus.main("Window", "Preferences");
    DialogPanel dialog = DialogPanel.titled("Preferences");
    dialog.selectRow("Slicing and Preview");
    dialog.choose("Backend", "Java");
    dialog.choose("Threads", "1");
    dialog.choose("Quality", "Fine");
    dialog.closeWith("Apply and Close");
    try {
      assertEquals("java", Preferences.backend());
      assertEquals(1, Preferences.store().getInt(Preferences.THREADS));
      assertEquals(Preferences.Quality.FINE, Preferences.quality());
    } finally {
      Preferences.store().setToDefault(Preferences.BACKEND);
      Preferences.store().setToDefault(Preferences.THREADS);
      Preferences.store().setToDefault(Preferences.QUALITY);
    }
  }

  @Test
  void anEdgeTableBringsItsNodesAndFollowsThem(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("nodes.csv"), "id,x,y,z\n1,0,0,0\n2,0,0,8\n");
    Path edges = Files.writeString(folder.resolve("edges.csv"), "from,to,radius\n1,2,1\n");
    Ui.start(() -> Opener.open(Ui.window(), edges));
    DialogPanel.titled("New Design").closeWith("Finish");
    OpenDesign design = EditorPanel.of("edges.lattice").design();
    Ui.await("the design to compile", () -> design.snapshot().isPresent());
    assertEquals(
        List.of(
            design.path().resolveSibling("edges.csv"), design.path().resolveSibling("nodes.csv")),
        Ui.get(design::inputs));
  }

  @Test
  void anAmpersandInANameIsShown(@TempDir Path folder) {
    Ui.start(() -> Opener.open(Ui.window(), folder.resolve("R&D.stl")));
    DialogPanel refusal = DialogPanel.titled("Open");
    refusal.awaitText("R&D.stl does not exist");
    refusal.closeWith("OK");
  }

  private static void exportAll(
      EditorPanel editor, String kind, Class<? extends FormatService> type, Path folder)
      throws IOException {
    List<? extends FormatService> writers = OsgiServices.formats().all(type);
    assertTrue(writers.size() >= 4, "The writers are found as services");
    for (FormatService writer : writers) {
      Format format = writer.format();
      String name =
          kind + format.id() + (format.isFolder() ? "" : "." + format.extensions().get(0));
      editor.command("File", "Export", kind);
      DialogPanel wizard = DialogPanel.titled("Export " + kind);
      wizard.choose("Format", format.name());
      wizard.type("Write to", folder.resolve(name).toString());
      wizard.click("Finish");
      DialogPanel report = DialogPanel.titled("Exported");
      report.awaitText("Wrote " + name);
      report.closeWith("OK");
      Ui.await("the wizard to close", wizard.root()::isDisposed);
      LibraryExports.assertSameBytes(editor.design().path(), writer, folder.resolve(name));
    }
  }
}
