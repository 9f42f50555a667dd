package org.strutwork.ui.tests.views;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.render.internal.ModelScene;
import org.strutwork.render.internal.Scene;
import org.strutwork.render.internal.Viewport;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.tests.driver.Panel;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;
import org.strutwork.ui.views.internal.canvas.SceneCanvas;
import org.strutwork.ui.views.internal.pointing.Handle;
import org.strutwork.ui.views.internal.pointing.HandleLook;
import org.strutwork.ui.views.internal.pointing.Handles;

/** The 3D view or the layer view. */
public final class ScenePanel extends Panel {
  private final SceneCanvas canvas = first(SceneCanvas.class);

  private ScenePanel(String id) {
    super(Workbench.view(id).root());
  }

  public static ScenePanel model() {
    return new ScenePanel(ExtensionIds.VIEW_3D);
  }

  public static ScenePanel layers() {
    return new ScenePanel(ExtensionIds.LAYER_VIEW);
  }

  public SceneCanvas canvas() {
    return canvas;
  }

  public Pointer pointer() {
    return new Pointer(canvas);
  }

  /** Waits for the finished picture of a scene that meets a condition. */
  public <T extends Scene> T await(String what, Class<T> type, Predicate<T> condition) {
    return Ui.find(
        what,
        () -> canvas.scene().filter(scene -> canvas.isSettled()).map(type::cast).filter(condition));
  }

  /** Waits for the last and finest picture of a design. */
  public ModelScene awaitMesh() {
    return await(
        "the finest mesh",
        ModelScene.class,
        scene -> scene.preview().mesh().isPresent() && !canvas.note().contains("…"));
  }

  public void awaitNote(String part) {
    Ui.awaitEquals(part, () -> canvas.note().contains(part) ? part : canvas.note());
  }

  /** Where a point of the design is on the canvas. */
  public Point place(double x, double y, double z) {
    Vec3 at = Ui.get(canvas::viewport).project(new Vec3(x, y, z));
    return new Point((int) Math.round(at.x()), (int) Math.round(at.y()));
  }

  /** Where a point of the design is on the screen. */
  public Point onScreen(Vec3 point) {
    return Ui.get(() -> canvas.toDisplay(place(point.x(), point.y(), point.z())));
  }

  /** Where the first handle with a name can be taken, in the design. */
  public Vec3 grip(OpenDesign design, String name) {
    return Ui.find(
        "the handle " + name,
        () ->
            Handles.of(design).all().stream()
                .filter(handle -> handle.name().equals(name))
                .findFirst()
                .map(handle -> freeGrip(handle, Handles.of(design).all())));
  }

  /** At some sizes of the view, a knob lies on the middle of an arrow. */
  private Vec3 freeGrip(Handle handle, List<Handle> all) {
    Viewport viewport = canvas.viewport();
    Vec3 middle = new HandleLook(handle, viewport).grip();
    if (!(handle instanceof Handle.Dial dial) || dial.motion() != Handle.Motion.MOVE) {
      return middle;
    }
    ToDoubleFunction<Vec3> room =
        point ->
            all.stream()
                .filter(other -> !other.name().equals(handle.name()))
                .mapToDouble(
                    other ->
                        viewport
                            .project(new HandleLook(other, viewport).grip())
                            .minus(viewport.project(point))
                            .with(2, 0)
                            .length())
                .min()
                .orElseThrow();
    return Stream.of(0.6, 1.0, 1.4)
        .map(share -> handle.origin().towards(middle, share))
        .max(Comparator.comparingDouble(room))
        .orElseThrow();
  }

  /** The colour that the screen shows at a point of the design. */
  public RGB colourAt(double x, double y, double z) {
    ImageData screen = new Panel(canvas).pixels();
    Point at = place(x, y, z);
    return screen.palette.getRGB(screen.getPixel(at.x, at.y));
  }

  /** Waits until the screen shows a hue, in degrees, at a point of the design. */
  public void awaitHue(double hue, double x, double y, double z) {
    Ui.awaitEquals(
        "hue " + hue,
        () -> {
          float[] seen = colourAt(x, y, z).getHSB();
          boolean near = Math.abs(Math.IEEEremainder(seen[0] - hue, 360)) < 20 && seen[1] > 0.15;
          return near ? "hue " + hue : Arrays.toString(seen);
        });
  }

  /** Waits until the screen shows no material at a point of the design. */
  public void awaitBackground(double x, double y, double z) {
    Ui.await("the background", () -> canvas.isSettled() && colourAt(x, y, z).getHSB()[1] < 0.12);
  }

  /** Opens the menu of a tool, and chooses from it. */
  public void chooseFromTool(String tool, String choice) {
    AtomicReference<Menu> opened = new AtomicReference<>();
    Listener catcher =
        event -> {
          if (event.widget instanceof Menu menu) {
            opened.set(menu);
          }
        };
    Ui.run(() -> Ui.display().addFilter(SWT.Show, catcher));
    Workbench.window().click(tool);
    MenuItem item =
        Ui.find(
            "the choice " + choice,
            () ->
                Stream.ofNullable(opened.get())
                    .flatMap(menu -> Stream.of(menu.getItems()))
                    .filter(each -> each.getText().startsWith(choice))
                    .findFirst());
    Ui.run(
        () -> {
          Ui.display().removeFilter(SWT.Show, catcher);
          item.getParent().setVisible(false);
          item.setSelection(true);
          item.notifyListeners(SWT.Selection, new Event());
        });
  }
}
