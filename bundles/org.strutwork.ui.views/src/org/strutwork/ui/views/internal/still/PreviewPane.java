package org.strutwork.ui.views.internal.still;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.render.internal.Camera;
import org.strutwork.render.internal.ModelScene;
import org.strutwork.render.internal.Preview;
import org.strutwork.render.internal.Scene;
import org.strutwork.render.internal.Viewport;
import org.strutwork.ui.views.internal.canvas.Navigator;
import org.strutwork.ui.views.internal.canvas.SceneCanvas;
import org.strutwork.ui.views.internal.canvas.Screens;

/** A small 3D picture of one preview, which can be turned and zoomed and has nothing to select. */
public final class PreviewPane {
  private final SceneCanvas canvas;
  private final Navigator navigator;
  private Optional<Preview> preview = Optional.empty();

  public PreviewPane(Composite parent) {
    canvas = new SceneCanvas(parent, Camera.Standard.ISOMETRIC.camera(), this::scene);
    navigator = new Navigator(canvas);
    navigator.orbitAround(point -> preview.map(shown -> shown.bounds().centre()).orElse(Vec3.ZERO));
  }

  public Control control() {
    return canvas;
  }

  /** Shows a preview, whose outline was found off the UI thread, under a caption. */
  public void show(Preview next, List<Vec3> outline, String caption) {
    preview = Optional.of(next);
    navigator.setSubject(outline, next.bounds());
    canvas.setNote(caption);
    canvas.changing();
  }

  /** Puts a sentence in the place of the picture. */
  public void showMessage(String sentence) {
    preview = Optional.empty();
    canvas.setNote(sentence);
    canvas.changing();
  }

  /** Changes the words, and keeps any picture. */
  public void setCaption(String caption) {
    canvas.setNote(caption);
  }

  private Optional<Scene> scene(Viewport viewport) {
    return preview.map(
        shown ->
            new ModelScene(
                viewport,
                Screens.palette(canvas),
                shown,
                Set.of(ModelScene.Element.LATTICE, ModelScene.Element.PART),
                Optional.empty()));
  }
}
