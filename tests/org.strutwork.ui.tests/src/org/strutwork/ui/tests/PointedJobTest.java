package org.strutwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.formats.SliceFile;
import org.strutwork.model.DistanceSource;
import org.strutwork.model.DrainGeometry;
import org.strutwork.model.SampleSource;
import org.strutwork.model.Source;
import org.strutwork.render.internal.ModelScene;
import org.strutwork.slicer.Layer;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.DialogPanel;
import org.strutwork.ui.tests.driver.EditorPanel;
import org.strutwork.ui.tests.driver.Hands;
import org.strutwork.ui.tests.driver.Panel;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;
import org.strutwork.ui.tests.views.ScenePanel;

/** From an STL to a supported job with the real mouse and keyboard, and no typed coordinate. */
@EnabledOnOs(OS.LINUX)
@ExtendWith(CleanWorkbench.class)
class PointedJobTest {
  private static final String VIEWS = "org.strutwork.ui.analysis.";
  private static final Vec3 LEFT_HOLE = new Vec3(6, 6, 8);
  private static final Vec3 RIGHT_HOLE = new Vec3(30, 6, 8);

  @Test
  void anStlBecomesASupportedJob(@TempDir Path folder) throws IOException {
    EditorPanel editor = fill(Samples.link(folder.resolve("link.stl")));
    OpenDesign design = editor.design();
    // The view keeps its direction from one design to the next.
    ScenePanel.model().awaitMesh();
    ScenePanel.model().pointer().key('1');
    ScenePanel.model().awaitMesh();
    choose(design, LEFT_HOLE, 'h');
    choose(design, new Vec3(15, 6, 8), 'd');
    ScenePanel view = ScenePanel.model();
    view.awaitMesh();
    Hands.drag(view.onScreen(view.grip(design, "Drain")), view.onScreen(new Vec3(18, 9, 8)));
    DrainGeometry drain =
        (DrainGeometry) design.model().getParts().get(0).getRegions().get(1).getGeometry();
    Ui.await("the drain to arrive", () -> drain.getAt().distanceTo(new Vec3(18, 9, 8)) < 0.2);
    choose(design, new Vec3(15, 0, 3), 'd');
    choose(design, LEFT_HOLE, 'g');
    assertInstanceOf(DistanceSource.class, source(design));
    choose(design, LEFT_HOLE, 's');
    choose(design, RIGHT_HOLE, 'f');
    editor.select("Analysis");
    Hands.fill(editor, "Voxel size", "0.5");
    optimise(design);

    Hands.click(Workbench.window().placeOf("Build"));
    choose(design, new Vec3(24, 3, 8), 'l');
    Hands.pick(Workbench.view(VIEWS + "plate"), "Style", "Trees");
    Hands.click(Workbench.window().placeOf("Slice"));
    Panel slice = Workbench.view(ExtensionIds.SLICE_VIEW);
    Hands.click(slice.placeOf("Export Slices"));
    slice.awaitText("Wrote link-slices.cli");
    Hands.press("ctrl+s");
    Ui.await("the design to be saved", () -> !design.isDirty());
    checkSlices(design);
  }

  private static EditorPanel fill(Path part) {
    Hands.focus(Workbench.window());
    Hands.press("ctrl+n");
    DialogPanel wizard = DialogPanel.titled("New Design");
    Hands.focus(wizard);
    Hands.fill(wizard, "File", part.toString());
    wizard.awaitText("36 × 12 × 8 mm");
    Hands.click(wizard.placeOf("Next >"));
    Hands.fill(wizard, "Cell size", "6");
    Hands.fill(wizard, "Target density", "0.25");
    // That Tab has selected the skin's 0, so typing replaces it.
    Hands.type("0.8");
    Ui.awaitEquals("0.8", () -> wizard.after("Skin", Text.class).getText());
    Hands.click(wizard.placeOf("Finish"));
    EditorPanel editor = EditorPanel.of("link.lattice");
    Hands.focus(Workbench.window());
    return editor;
  }

  private static Source source(OpenDesign design) {
    return Ui.get(
        () ->
            design
                .model()
                .getParts()
                .get(0)
                .getLattices()
                .get(0)
                .getGradations()
                .get(0)
                .getSource());
  }

  /** The link lies on its top, 4 mm above the plate. */
  private static void checkSlices(OpenDesign design) {
    Transform turned = Transform.placement(Vec3.ZERO, design.model().getOrientation());
    try (SliceFile slices =
        OsgiServices.formats()
            .openSlices(design.path().resolveSibling("link-slices.cli"), warning -> {})) {
      assertEquals(120, slices.layerCount());
      assertTrue(
          slices.layer(20).contourCount() > 1 && slices.layer(20).area() < 100,
          "Supports stand under the link");
      Predicate<Vec3> solid =
          point -> holds(slices.layer((int) (10 * (12 - point.z()))), turned.apply(point));
      for (Vec3 hole : List.of(LEFT_HOLE, RIGHT_HOLE)) {
        assertFalse(solid.test(hole.with(2, 4)), "A hole is open");
        for (int step = 0; step < 20; step++) {
          assertTrue(
              solid.test(hole.plus(new Vec3(3.8 * Math.cos(step), 3.8 * Math.sin(step), -4))),
              "Its wall is solid");
        }
      }
      // Each drain, and the skin beside it. Struts may cross a drain, but not fill it.
      assertEquals(
          List.of(false, true),
          IntStream.of(18, 14)
              .mapToObj(
                  x ->
                      Stream.of(-1.2, 0.0, 1.2)
                          .allMatch(off -> solid.test(new Vec3(x + off, 9, 7.9))))
              .toList());
      assertEquals(
          List.of(false, true),
          IntStream.of(15, 19)
              .mapToObj(
                  x ->
                      Stream.of(-1.2, 0.0, 1.2)
                          .allMatch(off -> solid.test(new Vec3(x + off, 0.1, 3))))
              .toList());
    }
  }

  private static boolean holds(Layer layer, Vec3 point) {
    Path2D outline = new Path2D.Float();
    for (int contour = 0; contour < layer.contourCount(); contour++) {
      outline.moveTo(layer.x(layer.start(contour)), layer.y(layer.start(contour)));
      IntStream.range(layer.start(contour), layer.end(contour))
          .forEach(at -> outline.lineTo(layer.x(at), layer.y(at)));
    }
    return outline.contains(point.x(), point.y());
  }

  private static void choose(OpenDesign design, Vec3 point, char letter) {
    ScenePanel view = ScenePanel.model();
    Ui.await("the design to compile", () -> !design.isCompiling());
    view.await("a picture", ModelScene.class, scene -> true);
    Object before = Ui.get(design.domain().getCommandStack()::getUndoCommand);
    Hands.choose(view.onScreen(point), letter);
    Ui.await(
        "the edit " + letter, () -> design.domain().getCommandStack().getUndoCommand() != before);
  }

  private static void optimise(OpenDesign design) {
    Hands.click(Workbench.window().placeOf("Analysis"));
    Ui.awaitEquals("Analysis", () -> Ui.page().getPerspective().getLabel());
    Panel optimisation = Workbench.view(VIEWS + "optimisation");
    Hands.fill(optimisation, "Iterations", "3");
    Hands.click(optimisation.placeOf("Optimise"));
    Hands.click(optimisation.placeOf("Apply"));
    optimisation.awaitText("Applied");
    assertInstanceOf(SampleSource.class, source(design));
  }
}
