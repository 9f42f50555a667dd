package org.strutwork.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.render.internal.Camera;
import org.strutwork.render.internal.ColouredStruts;
import org.strutwork.render.internal.Legend;
import org.strutwork.render.internal.ModelScene;
import org.strutwork.render.internal.Overlay;
import org.strutwork.render.internal.Struts;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.PlacedFinding;
import org.strutwork.ui.internal.forms.ElementLabels;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.EditorPanel;
import org.strutwork.ui.tests.driver.Panel;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;
import org.strutwork.ui.views.internal.canvas.SharedRenderer;
import org.strutwork.ui.views.internal.overlay.Overlays;

@ExtendWith(CleanWorkbench.class)
class SceneViewTest {
  private static final double BLUE = 212;
  private static final double ORANGE = 28;
  private static final double RED = 0;

  @Test
  void pickingAndTheEditorShareOneSelection() {
    EditorPanel editor = Workbench.openDesign("rods", Designs.RODS);
    OpenDesign design = editor.design();
    ScenePanel view = front();
    view.awaitHue(BLUE, 8, 0, 8);
    view.awaitBackground(8, 0, 4);

    view.pointer().click(view.place(8, 0, 8), 0);
    Ui.awaitEquals(List.of("high"), () -> selected(design));
    view.awaitNote("Radius 1 mm");
    view.awaitHue(ORANGE, 8, 0, 8);
    view.pointer().click(view.place(16, 0, 0), SWT.MOD1);
    Ui.awaitEquals(List.of("high", "b"), () -> selected(design));

    editor.showPage("Struts");
    editor.selectRows(0);
    view.awaitHue(ORANGE, 8, 0, 0);
    view.awaitHue(BLUE, 8, 0, 8);
  }

  @Test
  void theCameraFollowsTheMouseAndTheKeys() {
    Workbench.openDesign("rods", Designs.RODS);
    ScenePanel view = front();
    Point corner = view.place(16, 0, 8);
    double span = camera(view).span();
    view.pointer().wheel(corner);
    assertEquals(span / 1.2, camera(view).span(), 1e-9);
    assertNear(corner, view.place(16, 0, 8));
    view.pointer().drag(corner, -40, 20, SWT.SHIFT);
    assertNear(new Point(corner.x - 40, corner.y + 20), view.place(16, 0, 8));
    view.pointer().key('f');
    assertNear(corner, view.place(16, 0, 8));
    view.pointer().drag(corner, -50, 25, 0);
    assertEquals(20, camera(view).azimuth(), 1e-9);
    assertEquals(10, camera(view).elevation(), 1e-9);
  }

  @Test
  void aSectionHidesOneSideAndColoursFollowTheGradation() {
    Workbench.openDesign("graded", Designs.GRADED);
    ScenePanel view = front();
    view.chooseFromTool("Colour By", "Gradation");
    try {
      view.awaitHue(225, 0.3, 5, 5);
      view.awaitHue(RED, 9.8, 5, 5);
    } finally {
      view.chooseFromTool("Colour By", "Nothing");
    }
    Workbench.window().click("Section");
    try {
      view.awaitHue(35, 5, 5, 5);
      Scale slider = view.first(Scale.class);
      Ui.run(() -> slider.setSelection(900));
      Panel.send(slider, SWT.Selection);
      view.awaitText("9.00 mm");
      view.awaitBackground(1.5, 5, 5);
      view.awaitHue(35, 5, 5, 5);
    } finally {
      Workbench.window().click("Section");
    }
  }

  @Test
  void anInvalidEditLeavesTheLastPictureAndSaysSo() {
    EditorPanel editor = Workbench.openDesign("rods", Designs.RODS);
    OpenDesign design = editor.design();
    ScenePanel view = front();
    float fresh = view.colourAt(8, 0, 8).getHSB()[1];
    Ui.run(() -> design.edit("Break", () -> design.model().getSkeletons().get(0).setRadius(-1)));
    view.awaitNote("This is the last valid state.");
    Ui.await(
        "a faded rod",
        () -> {
          float[] seen = view.colourAt(8, 0, 8).getHSB();
          return Math.abs(seen[0] - BLUE) < 20 && seen[1] > 0.1 && seen[1] < fresh / 2;
        });
    Ui.run(() -> design.edit("Mend", () -> design.model().getSkeletons().get(0).setRadius(3)));
    view.awaitHue(BLUE, 8, 0, 2.5);
  }

  @Test
  void overlaysAndFindingsAreDrawn() {
    OpenDesign design = Workbench.openDesign("rods", Designs.RODS).design();
    ScenePanel view = front();
    Struts bent = new Struts.Builder().add(new Vec3(0, 0, 4), new Vec3(16, 0, 4), 1).build();
    ColouredStruts result =
        ColouredStruts.of(bent, new Legend("Stress", 0, 1), (strut, share) -> 1);
    Ui.run(
        () ->
            Overlays.of(design)
                .show(
                    "test", new Overlay(List.of(), List.of(), List.of(), Optional.of(result), "")));
    view.awaitHue(RED, 8, 0, 4);
    view.awaitBackground(8, 0, 8);

    PlacedFinding finding = new PlacedFinding(true, "An island", new Vec3(3, 0, 7));
    Ui.run(
        () -> {
          design.setFindings(List.of(finding));
          design.focus(Optional.of(finding));
        });
    view.awaitHue(RED, 3, 0, 7);
    assertEquals(finding.position(), camera(view).centre());
  }

  @Test
  void editsLeaveNoPicturesOrPreviewsBehind() {
    OpenDesign design = Workbench.openDesign("rods", Designs.RODS).design();
    ScenePanel view = front();
    WeakReference<Object> first = new WeakReference<>(view.awaitMesh().preview().struts());
    int before = SharedRenderer.get().objectCount().join();
    try (HandleCount handles = new HandleCount()) {
      for (int edit = 1; edit <= 20; edit++) {
        double radius = 1 + edit / 100.0;
        Ui.run(
            () ->
                design.edit(
                    "Thicken", () -> design.model().getSkeletons().get(0).setRadius(radius)));
        Ui.await(
            "the preview",
            () ->
                view.canvas()
                    .scene()
                    .filter(
                        scene ->
                            Math.abs(((ModelScene) scene).preview().radiusBelow(0.5) - radius)
                                < 1e-3)
                    .isPresent());
      }
      view.awaitMesh();
      assertTrue(handles.growth() <= 2, () -> handles.growth() + " more handles");
    }
    assertTrue(SharedRenderer.get().objectCount().join() <= before + 4);
    Ui.await(
        "the first preview to be collected",
        () -> {
          System.gc();
          return first.get() == null;
        });
  }

  private static ScenePanel front() {
    ScenePanel view = ScenePanel.model();
    view.awaitMesh();
    view.pointer().key('2');
    view.await(
        "the front view", ModelScene.class, scene -> scene.viewport().camera().elevation() == 0);
    return view;
  }

  private static Camera camera(ScenePanel view) {
    return Ui.get(view.canvas()::viewport).camera();
  }

  private static List<String> selected(OpenDesign design) {
    return design.selection().stream().map(ElementLabels::name).toList();
  }

  private static void assertNear(Point expected, Point actual) {
    assertEquals(
        0, Math.hypot(expected.x - actual.x, expected.y - actual.y), 1.5, actual::toString);
  }
}
