package org.strutwork.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tree.BodyRule;
import org.strutwork.core.internal.tree.BodyRule.Leaves;
import org.strutwork.model.BoxGeometry;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.Snapshot;
import org.strutwork.ui.tests.Samples;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.EditorPanel;
import org.strutwork.ui.tests.driver.Panel;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;
import org.strutwork.ui.views.internal.overlay.Overlays;
import org.strutwork.ui.views.internal.pointing.FaceEdit;
import org.strutwork.ui.views.internal.pointing.Spot;

@ExtendWith(CleanWorkbench.class)
class PointingTest {
  private static final double BLUE = 212;

  private static final String BLOCK =
      """
      <design format="2">
        <part id="block" skin="1">
          <box size="20 20 10"/>
          <fill id="fill" radius="0.6" cell="cubic" cellSize="10"/>
          <region id="pad" keep="solid"><box size="6 4 2" position="2 3 4"/></region>
        </part>
      </design>
      """;

  private static BoxGeometry pad(OpenDesign design) {
    return (BoxGeometry) design.model().getParts().get(0).getRegions().get(0).getGeometry();
  }

  private static ScenePanel looking(char key) {
    ScenePanel view = ScenePanel.model();
    view.awaitMesh();
    view.pointer().key(key);
    view.awaitMesh();
    return view;
  }

  private static Point at(ScenePanel view, Vec3 point) {
    return view.place(point.x(), point.y(), point.z());
  }

  private static void drag(ScenePanel view, Vec3 from, Vec3 by) {
    Point start = at(view, from);
    Point end = at(view, from.plus(by));
    view.pointer().drag(start, end.x - start.x, end.y - start.y, 0);
  }

  @Test
  void aDragSnapsAndIsOneUndoStepAndEscTakesItBack() {
    EditorPanel editor = Workbench.openDesign("block", BLOCK);
    OpenDesign design = editor.design();
    editor.select("pad");
    ScenePanel view = looking('6');
    drag(view, view.grip(design, "Position X"), new Vec3(5, 1, 0));
    Ui.awaitEquals(new Vec3(7, 3, 4), pad(design)::getPosition);
    Ui.settle();
    editor.undo();
    Ui.await("the saved state", () -> !design.isDirty());

    view.pointer().hold(at(view, view.grip(design, "Position Y")), 0, -60, 0);
    Ui.await("the region to follow", () -> pad(design).getPosition().y() > 4);
    view.pointer().key(SWT.ESC);
    assertEquals(new Vec3(2, 3, 4), Ui.get(pad(design)::getPosition));
    assertFalse(editor.isDirty());
  }

  @Test
  void aDesignCanBeClosedInTheMiddleOfADrag() {
    EditorPanel editor = Workbench.openDesign("block", BLOCK);
    OpenDesign design = editor.design();
    editor.select("pad");
    ScenePanel view = looking('6');
    view.pointer().hold(at(view, view.grip(design, "Position Y")), 0, -60, 0);
    Ui.await("the region to follow", () -> pad(design).getPosition().y() > 4);
    Ui.run(() -> Ui.page().closeAllEditors(false));
    Ui.await("the drag to be taken back", () -> pad(design).getPosition().y() == 3);
  }

  @Test
  void sizingKeepsTheOtherEndAndTurningKeepsTheMiddle() {
    EditorPanel editor = Workbench.openDesign("block", BLOCK);
    OpenDesign design = editor.design();
    editor.select("pad");
    ScenePanel view = looking('6');
    drag(view, new Vec3(2, 5, 5), new Vec3(-1, 0, 0));
    Ui.awaitEquals(
        List.of(new Vec3(1, 3, 4), new Vec3(7, 4, 2)),
        () -> List.of(pad(design).getPosition(), pad(design).getSize()));

    view.pointer().click(at(view, view.grip(design, "Turn about Z")), 0);
    Text box = new Panel(view.canvas()).first(Text.class);
    Ui.run(() -> box.setText("180/2"));
    Panel.send(box, SWT.DefaultSelection);
    Ui.awaitEquals(
        List.of(new Vec3(6.5, 1.5, 4), new Vec3(0, 0, 90)),
        () -> List.of(pad(design).getPosition(), pad(design).getRotation()));
  }

  @Test
  void theRulerSnapsToTheCentresOfHoles(@TempDir Path folder) throws IOException {
    openLink(folder, "");
    ScenePanel view = looking('1');
    Workbench.window().click("Measure");
    try {
      view.pointer().click(view.place(6.5, 6.3, 8), 0);
      view.pointer().click(view.place(29.4, 6, 8), 0);
      view.awaitNote("Distance 24 mm: x 24, y 0, z 0.");
    } finally {
      Workbench.window().click("Measure");
    }
    view.pointer().click(view.place(18, 0, 4), 0);
    view.awaitNote("Plane, 288 mm²");
    view.pointer().click(view.place(6, 6, 8), 0);
    view.awaitNote("Hole, ⌀ 4 mm, 8 mm deep");
  }

  @Test
  void faceEditsLandOnTheFacesOfATurnedDesign(@TempDir Path folder) throws IOException {
    EditorPanel editor = openLink(folder, "orientation='90 0 0'");
    OpenDesign design = editor.design();
    Transform turned = Transform.placement(Vec3.ZERO, new Vec3(90, 0, 0));
    Predicate<Vec3> solid =
        point ->
            design.snapshot().orElseThrow().compiled().solid().bodies().stream()
                .anyMatch(
                    body -> BodyRule.of(body).walls(Leaves.EXACT).at(turned.apply(point)) > 0);
    List<Vec3> probes =
        List.of(
            new Vec3(9.5, 6, 4),
            new Vec3(26.5, 6, 4),
            new Vec3(18, 6, 7.5),
            new Vec3(18, 0.5, 4),
            new Vec3(18, 11.5, 4));
    assertEquals(
        List.of(false, false, true, true, true), probes.stream().map(solid::test).toList());

    edit(editor, FaceEdit.KEEP_SOLID, turned.apply(new Vec3(8, 6, 4)));
    edit(editor, FaceEdit.DRAIN, turned.apply(new Vec3(18, 6, 8)));
    edit(editor, FaceEdit.OPEN, turned.apply(new Vec3(18, 0, 4)));
    assertEquals(
        List.of(true, false, false, false, true), probes.stream().map(solid::test).toList());

    edit(editor, FaceEdit.LAY_ON_PLATE, turned.apply(new Vec3(0, 6, 4)));
    Vec3 down =
        Transform.placement(Vec3.ZERO, design.model().getOrientation())
            .direction(new Vec3(-1, 0, 0));
    assertEquals(-1, down.z(), 1e-9);
  }

  @Test
  void theSkinCanBeSeenThroughAndAFillHidden() {
    EditorPanel editor = Workbench.openDesign("block", BLOCK);
    ScenePanel view = looking('6');
    view.awaitHue(BLUE, 15, 15, 10);
    Workbench.window().click("See Through the Skin");
    try {
      view.awaitBackground(15, 15, 10);
      view.awaitHue(BLUE, 10, 15, 10);
      editor.select("fill");
      editor.contextMenu("Hide");
      view.awaitNote("Hidden: fill");
      view.awaitBackground(10, 15, 10);
      view.awaitHue(BLUE, 5, 5, 6);
      assertFalse(editor.isDirty());
      editor.contextMenu("Show All");
      view.awaitHue(BLUE, 10, 15, 10);
    } finally {
      Workbench.window().click("See Through the Skin");
    }
  }

  @Test
  void aLoadOnASideIsDrawnOnThePartAlone() {
    EditorPanel editor =
        Workbench.openDesign(
            "tube",
            """
            <design format="2">
              <part><cylinder radius="10" height="20"/><fill radius="0.6" cell="cubic" cellSize="10"/></part>
              <loadCase id="case"><support><side face="z-min"/></support><force total="0 0 -1"><side face="z-max"/></force></loadCase>
            </design>
            """);
    editor.select("case");
    TriangleMesh faces =
        Ui.find(
                "the support",
                () -> Overlays.combined(editor.design()).regions().stream().findFirst())
            .shape()
            .surface();
    assertEquals(
        -100 * Math.PI,
        IntStream.range(0, faces.triangleCount())
            .mapToDouble(each -> faces.areaVector(each).z())
            .sum(),
        1);
  }

  private static EditorPanel openLink(Path folder, String attributes) throws IOException {
    Samples.link(folder.resolve("link.stl"));
    return Workbench.open(
        Files.writeString(
            folder.resolve("link.lattice"),
            "<design format='2' "
                + attributes
                + "><part skin='1'><mesh file='link.stl'/><fill radius='0.6' cell='cubic'"
                + " cellSize='6'/></part></design>"));
  }

  private static void edit(EditorPanel editor, FaceEdit edit, Vec3 point) {
    Snapshot state = Ui.find("a snapshot", editor.design()::snapshot);
    Spot spot = Spot.nearest(state, state.model().getParts().get(0), point);
    Ui.run(() -> edit.run(editor.design(), List.of(spot)));
    editor.awaitCompiled();
    assertEquals(Optional.empty(), Ui.get(editor.design()::failure));
  }
}
