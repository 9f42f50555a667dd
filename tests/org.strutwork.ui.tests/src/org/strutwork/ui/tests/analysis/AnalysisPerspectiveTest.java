package org.strutwork.ui.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.strutwork.model.CellFill;
import org.strutwork.model.Gradation;
import org.strutwork.model.GradedValue;
import org.strutwork.render.internal.LayerScene;
import org.strutwork.render.internal.Overlay;
import org.strutwork.render.internal.Struts;
import org.strutwork.ui.analysis.internal.ResultsView;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.DialogPanel;
import org.strutwork.ui.tests.driver.EditorPanel;
import org.strutwork.ui.tests.driver.Panel;
import org.strutwork.ui.tests.driver.ProblemsPanel;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;
import org.strutwork.ui.tests.views.ScenePanel;
import org.strutwork.ui.views.internal.overlay.Overlays;

@ExtendWith(CleanWorkbench.class)
class AnalysisPerspectiveTest {
  private static final String VIEWS = "org.strutwork.ui.analysis.";
  private static final String BLOCK =
      """
      <design format="2">
        <part><box size="20 10 10"/><fill radius="0.5" cell="octet" cellSize="10"/></part>
        <loadCase id="tip">
          <support><side face="x-min"/></support>
          <force total="0 0 -10"><side face="x-max"/></force>
        </loadCase>
        <analysis model="beam"/>
        <slicing layerHeight="0.15" pixelSize="0.15"/>
      </design>
      """;

  /** A post of 1 mm radius, and an arm that is too thin to print. */
  private static final String POST =
      """
      <design format="2">
        <skeleton radius="1">
          <node id="a" x="0" y="0" z="0"/><node id="b" x="0" y="0" z="20"/><node id="c" x="0" y="0" z="25"/>
          <strut from="a" to="b"/><strut from="b" to="c" radius="0.15"/>
        </skeleton>
        <analysis model="beam"/>
      </design>
      """;

  private static EditorPanel open(String xml) {
    EditorPanel editor = Workbench.openDesign("sample", xml);
    Workbench.perspective("Analysis");
    return editor;
  }

  private static String legend(OpenDesign design) {
    return Overlays.combined(design).result().map(struts -> struts.legend().title()).orElse("none");
  }

  @Test
  void aNewLoadCaseIsShownSolvedAndUndone() {
    EditorPanel editor = open(POST);
    OpenDesign design = editor.design();
    Panel results = Workbench.view(VIEWS + "results");
    results.awaitText("no load case");
    Workbench.view(VIEWS + "loads").click("Add Load case");
    // 100 N on a circle of 0.15 mm.
    results.awaitText("1410 MPa");
    results.awaitText("the material yields");
    Ui.awaitEquals("Von Mises stress, MPa", () -> legend(design));
    Ui.awaitEquals(
        List.of(2, 1),
        () ->
            List.of(
                Overlays.combined(design).regions().size(),
                Overlays.combined(design).arrows().size()));

    results.choose("Colour by", "Displacement");
    Ui.awaitEquals("Displacement, mm", () -> legend(design));
    Ui.await("a shortened post", () -> top(design) < 24.5);
    results.click("Deformed");
    Ui.awaitEquals(25.0, () -> top(design));

    editor.undo();
    results.awaitText("no load case");
    Ui.awaitEquals(Overlay.NONE, () -> Overlays.combined(design));
  }

  private static double top(OpenDesign design) {
    Struts struts = Overlays.combined(design).result().orElseThrow().struts();
    return struts.end(struts.count() - 1).z();
  }

  @Test
  void aSkinnedPartIsSolvedAsASolidAndColouredOnItsSurface() {
    OpenDesign design =
        open(BLOCK
                .replace("<part>", "<part skin=\"1\">")
                .replace("model=\"beam\"", "voxelSize=\"0.5\""))
            .design();
    Panel results = Workbench.view(VIEWS + "results");
    results.awaitText("voxels of 0.5 mm");
    results.awaitText("Voxel error: stiffness");
    Supplier<String> legend =
        () ->
            Overlays.combined(design)
                .surface()
                .map(surface -> surface.legend().title())
                .orElse("none");
    results.choose("Colour by", "Von Mises");
    Ui.awaitEquals("Von Mises stress, MPa", legend::get);
    results.choose("Colour by", "Axial force");
    Ui.awaitEquals("Axial force, N", legend::get);
  }

  @Test
  void otherPerspectivesShowTheSolidAndOnlySelectedLoads() {
    EditorPanel editor = open(BLOCK);
    OpenDesign design = editor.design();
    Workbench.view(VIEWS + "results");
    Ui.awaitEquals("Von Mises stress, MPa", () -> legend(design));
    Workbench.perspective("Design");
    Ui.awaitEquals(Overlay.NONE, () -> Overlays.combined(design));
    editor.select("tip");
    Ui.awaitEquals(2, () -> Overlays.combined(design).regions().size());
  }

  @Test
  void exportedResultsAreAnnouncedAndListedInTheProject() throws IOException {
    OpenDesign design = open(BLOCK).design();
    Workbench.view(VIEWS + "results").awaitText("Peak stress");
    Path file = Ui.get(design::path).resolveSibling("solved.vtu");
    Ui.start(
        () ->
            ((ResultsView) Ui.window().getActivePage().findView(VIEWS + "results"))
                .export(suggestion -> Optional.of(suggestion.resolveSibling("solved"))));
    DialogPanel report = DialogPanel.titled("Exported");
    report.awaitText("Wrote solved.vtu: 1 load case.");
    report.closeWith("OK");
    assertTrue(Files.readString(file).contains("von_mises"));
    assertTrue(
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())[0].exists());
  }

  @Test
  void anOptimisationCanBeCancelledAndAppliesAsOneStep() {
    String brief = "<optimisation iterations='2' minDensity='0.09'" + " maxDensity='0.3'/><slicing";
    EditorPanel editor =
        open(
            BLOCK
                .replace("format=\"1\"", "format=\"2\"")
                .replaceFirst("<analysis [^>]*>", "<analysis voxelSize='0.4'/>")
                .replace("<slicing", brief));
    OpenDesign design = editor.design();
    Panel optimisation = Workbench.view(VIEWS + "optimisation");
    // Held back, as so small a job could finish before the second click.
    Job.getJobManager().suspend();
    try {
      optimisation.click("Optimise");
      optimisation.click("Cancel");
      optimisation.awaitText("Cancelled.");
    } finally {
      Job.getJobManager().resume();
    }
    assertFalse(optimisation.canClick("Apply") || editor.isDirty());

    optimisation.click("Optimise");
    optimisation.awaitText("Stiffness");
    assertFalse(editor.isDirty());
    optimisation.click("Apply");
    Ui.await(
        "a graded fill",
        () -> lattice(design) instanceof CellFill fill && fill.getGradations().size() == 1);
    editor.undo();
    Ui.await(
        "the fill",
        () ->
            lattice(design) instanceof CellFill fill
                && fill.getGradations().isEmpty()
                && !design.isDirty());
  }

  private static Object lattice(OpenDesign design) {
    return design.model().getParts().get(0).getLattices().get(0);
  }

  @Test
  void aStressFieldGradesTheFill() throws IOException {
    OpenDesign design = open(BLOCK).design();
    Files.writeString(
        Ui.get(design::path).resolveSibling("stress.csv"),
        "x,y,z,mises\n0,0,0,90\n0,10,10,90\n20,0,10,10\n20,10,0,10\n");
    Panel optimisation = Workbench.view(VIEWS + "optimisation");
    optimisation.click("Grade by another solver's stresses…");
    DialogPanel dialog = DialogPanel.titled("Grade by Stress");
    dialog.type("File", "stress.csv");
    dialog.closeWith("Finish");
    optimisation.awaitText("At stresses of");
    optimisation.click("Apply");
    Ui.awaitEquals(
        List.of(GradedValue.DENSITY),
        () ->
            ((CellFill) lattice(design))
                .getGradations().stream().map(Gradation::getTarget).toList());
  }

  /** The strut's own colour shows where the finding is, and not the marker's red. */
  private static void assertLayerShowsTheThinStrut() {
    Ui.await(
        "the layer view in front",
        () -> Ui.page().isPartVisible(Ui.page().findView(ExtensionIds.LAYER_VIEW)));
    ScenePanel layers = ScenePanel.layers();
    LayerScene scene =
        layers.await("the finding's layer", LayerScene.class, shown -> !shown.markers().isEmpty());
    assertEquals(Math.PI * 0.15 * 0.15, scene.layer().area(), 0.04);
    layers.awaitHue(212, 0, 0, 0);
  }

  @Test
  void the3dViewHasMostOfThePerspective() {
    open(POST);
    Composite scene = ScenePanel.model().root();
    Point view = Ui.get(() -> scene.getParent().getSize());
    Point window = Ui.get(() -> Ui.window().getShell().getSize());
    assertTrue(view.x > 0.5 * window.x && view.y > 0.75 * window.y, view + " of " + window);
  }

  @Test
  void aFindingReachesProblemsAndTheViewsUntilTheNextEdit() {
    OpenDesign design = open(POST).design();
    Panel printability = Workbench.view(VIEWS + "printability");
    printability.click("Check");
    printability.awaitText("1 error and 0 warnings");
    ProblemsPanel problems = new ProblemsPanel();
    problems.doubleClick("A strut is 0.3 mm across");
    Ui.await(
        "a pin on the thin strut",
        () ->
            Overlays.combined(design).markers().stream()
                .anyMatch(pin -> pin.selected() && pin.position().z() > 20));
    assertLayerShowsTheThinStrut();
    ScenePanel.model();
    Tree listed = Workbench.view(VIEWS + "printability").first(Tree.class);
    Ui.run(
        () -> {
          Event click = new Event();
          click.item = listed.getSelection()[0];
          listed.notifyListeners(SWT.DefaultSelection, click);
        });
    assertLayerShowsTheThinStrut();

    Workbench.view(VIEWS + "printability").choose("Process", "Resin");
    Ui.await(
        "the finding to go",
        () -> problems.messages().stream().noneMatch(each -> each.contains("mm across")));
    printability.click("Check");
    printability.awaitText("Nothing found");
  }
}
