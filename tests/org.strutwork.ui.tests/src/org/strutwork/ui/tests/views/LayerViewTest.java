package org.strutwork.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.Exports;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.render.internal.HeatMap;
import org.strutwork.render.internal.LayerScene;
import org.strutwork.render.internal.ModelScene;
import org.strutwork.render.internal.ScanLines;
import org.strutwork.scan.internal.paths.VectorKind;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.Slicer;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.internal.PlacedFinding;
import org.strutwork.ui.internal.SliceFileViewer;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;

@ExtendWith(CleanWorkbench.class)
class LayerViewTest {
  private static final double BLUE = 212;

  @Test
  void showsAnyLayerWithItsHoleItsGhostAndItsPlane() {
    OpenDesign design = Workbench.openDesign("tube", Designs.TUBE).design();
    Workbench.perspective("Slice");
    ScenePanel view = ScenePanel.layers();
    LayerScene first = view.await("the first layer", LayerScene.class, scene -> true);
    assertEquals(Math.PI * (36 - 9), first.layer().area(), 0.1);
    assertEquals(List.of(1, 1), List.of(first.layer().outerCount(), first.layer().holeCount()));
    view.awaitHue(BLUE, 3.7, 3.7, 0);
    view.awaitBackground(1.3, 1.3, 0);

    view.enter("Layer", "4");
    view.pointer().key(SWT.ARROW_UP);
    view.awaitNote("Layer 5 at 2.5 mm");
    LayerScene step =
        view.await(
            "the neck",
            LayerScene.class,
            scene -> scene.layer().area() < 50 && scene.ghost().area() > 0);
    assertEquals(Math.PI * (4.5 * 4.5 - 9), step.layer().area(), 0.1);
    assertEquals(first.layer().area(), step.ghost().area(), 0.1);
    assertTrue(
        view.colourAt(3.7, 3.7, 0).red < view.colourAt(1.3, 1.3, 0).red - 20, "The ghost is grey");
    ScenePanel.model()
        .await(
            "the layer's plane",
            ModelScene.class,
            scene -> Math.abs(scene.layerHeight().orElse(0) - 2.25) < 1e-3);

    PlacedFinding finding = new PlacedFinding(true, "An island", new Vec3(4, 0, 3.8));
    Ui.run(
        () -> {
          design.setFindings(List.of(finding));
          design.focus(Optional.of(finding));
        });
    view.awaitNote("Layer 8 ");
    view.await("the marker", LayerScene.class, scene -> scene.markers().size() == 1);
    // It is a ring, so the material at fault stays in sight.
    view.awaitHue(212, 4, 0, 0);
  }

  @Test
  void theHeatMapCrossesTheThresholdAtTheContour() {
    OpenDesign design = Workbench.openDesign("rods", Designs.RODS).design();
    Workbench.perspective("Slice");
    ScenePanel view = ScenePanel.layers();
    Ui.run(() -> design.setLayer(9));
    view.awaitNote("Layer 10 ");
    Workbench.window().click("Show Field");
    try {
      HeatMap map =
          view.await("the field", LayerScene.class, scene -> scene.heatMap().isPresent())
              .heatMap()
              .orElseThrow();
      assertTrue(map.at(8, 0.85) > 0.2 && map.at(8, 1.15) < 0.2);
      assertTrue(
          view.colourAt(8, 0, 0).getHSB()[0] < view.colourAt(8, 1.2, 0).getHSB()[0] - 40,
          "Warmer inside");
    } finally {
      Workbench.window().click("Show Field");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tube.cli", "tube.3mf"})
  void opensASliceFile(String name, @TempDir Path folder) {
    OpenDesign design = Workbench.openDesign("tube", Designs.TUBE).design();
    CompiledDesign compiled = Ui.get(design::snapshot).orElseThrow().compiled();
    Path file = folder.resolve(name);
    Slicer slicer = OsgiServices.slicer();
    SlicePlan plan = slicer.plan(compiled.solid(), compiled.sliceSettings(), Progress.NONE);
    Exports.slices(
        plan,
        SliceJob.of("tube", plan, Map.of()),
        OsgiServices.formats().forFile(SliceWriter.class, file),
        file,
        slicer,
        OsgiServices.computing().evaluator(compiled.solid(), 0.05),
        Progress.NONE);
    Ui.run(() -> Ui.page().closeAllEditors(false));

    ScenePanel view = show(file);
    view.awaitNote("Layer 1 at 0.5 mm, area 84.8");
    view.awaitHue(BLUE, 3.7, 3.7, 0);
    view.pointer().key(SWT.END);
    view.awaitNote("Layer 8 at 4 mm, area 35.3");
    Workbench.window().click("Close the Slice File");
    view.awaitText("Open a design or a slice file");
  }

  @Test
  void showsTheScanPathsOfADesignAndOfItsFile(@TempDir Path folder) {
    OpenDesign design =
        Workbench.openDesign(
                "tube",
                Designs.TUBE
                    .replace("<slicing", "<slicing scan=\"true\"")
                    .replace("format=\"1\"", "format=\"2\""))
            .design();
    Workbench.perspective("Slice");
    ScanLines live =
        ScenePanel.layers()
            .await(
                "the design's paths", LayerScene.class, scene -> scene.layer().paths().count() > 0)
            .layer()
            .paths();
    assertEquals(Set.of(VectorKind.FILL, VectorKind.BORDER), live.kinds().keySet());
    CompiledDesign compiled = Ui.get(design::snapshot).orElseThrow().compiled();
    Path file = folder.resolve("tube.ovf");
    Slicer slicer = OsgiServices.slicer();
    SlicePlan plan = slicer.plan(compiled.solid(), compiled.sliceSettings(), Progress.NONE);
    Exports.slices(
        plan,
        SliceJob.of("tube", plan, Map.of()),
        OsgiServices.formats().forFile(SliceWriter.class, file),
        file,
        slicer,
        OsgiServices.computing().evaluator(compiled.solid(), plan.settings().meanStep()),
        Progress.NONE);
    Ui.run(() -> Ui.page().closeAllEditors(false));
    show(file).awaitNote("Layer 1 at 0.5 mm, " + Numbers.count(live.count(), "vector"));
    Workbench.window().click("Close the Slice File");
  }

  @Test
  void saysWhyASliceFileCannotBeRead(@TempDir Path folder) throws IOException {
    show(Files.writeString(folder.resolve("cut.cli"), "$$HEADERSTART\n$$ASCII\n"))
        .awaitNote("cut.cli");
    Workbench.window().click("Close the Slice File");
  }

  private static ScenePanel show(Path file) {
    Workbench.perspective("Slice");
    Workbench.view(ExtensionIds.LAYER_VIEW);
    Ui.run(
        () -> ((SliceFileViewer) Ui.page().findView(ExtensionIds.LAYER_VIEW)).showSliceFile(file));
    return ScenePanel.layers();
  }
}
