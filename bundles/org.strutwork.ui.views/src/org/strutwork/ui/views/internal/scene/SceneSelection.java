package org.strutwork.ui.views.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.strutwork.render.internal.ModelScene;
import org.strutwork.render.internal.ModelScene.Highlight;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.views.internal.canvas.SceneCanvas;

/** Selects what is clicked in the 3D view, and keeps the highlight of what is selected. */
final class SceneSelection {
  private final SceneCanvas canvas;
  private final Runnable spotChanged;
  private final BackgroundTask highlighting = BackgroundTask.hidden("Finding the selection");
  private final BackgroundTask picking = BackgroundTask.hidden("Picking");
  private Optional<Followed> followed = Optional.empty();
  private Highlight highlight = Highlight.NONE;
  private String spot = "";

  private record Followed(OpenDesign design, SelectionLink link) {}

  SceneSelection(SceneCanvas canvas, Runnable spotChanged) {
    this.canvas = canvas;
    this.spotChanged = spotChanged;
    canvas.addDisposeListener(event -> clear());
  }

  Highlight highlight() {
    return highlight;
  }

  /** Words about the spot that was last clicked; none once anything else has changed. */
  String spot() {
    return spot;
  }

  void forgetSpot() {
    spot = "";
  }

  void clear() {
    highlighting.cancel();
    picking.cancel();
    followed = Optional.empty();
    highlight = Highlight.NONE;
    forgetSpot();
  }

  void follow(OpenDesign design, SelectionLink link) {
    followed = Optional.of(new Followed(design, link));
    update();
  }

  /** Highlights the design's present selection. */
  void update() {
    forgetSpot();
    followed.ifPresent(
        current -> {
          List<EObject> selection = current.design().selection();
          highlighting.start(
              progress -> current.link().highlight(selection, progress),
              found -> {
                if (!found.equals(highlight)) {
                  highlight = found;
                  canvas.changed();
                }
              },
              canvas::setNote);
        });
  }

  void pick(Event click) {
    if (followed.isPresent()
        && canvas.scene().isPresent()
        && canvas.scene().get() instanceof ModelScene scene
        && scene.preview().struts() == followed.get().link().preview().struts()) {
      Followed current = followed.get();
      boolean adds = (click.stateMask & SWT.MOD1) != 0;
      int x = click.x;
      int y = click.y;
      picking.start(
          progress -> current.link().pick(scene, x, y),
          found -> select(current.design(), found, adds),
          canvas::setNote);
    }
  }

  private void select(OpenDesign design, SelectionLink.Picked found, boolean adds) {
    List<EObject> selection = new ArrayList<>(adds ? design.selection() : List.of());
    selection.remove(design.model());
    found
        .element()
        .filter(
            element -> EcoreUtil.isAncestor(design.model(), element) && !selection.remove(element))
        .ifPresent(selection::add);
    design.select(selection);
    spot = found.description();
    spotChanged.run();
  }
}
