package org.strutwork.ui.views.internal.pointing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.strutwork.core.shape.Shape;
import org.strutwork.render.internal.Scene;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.Snapshot;
import org.strutwork.ui.internal.forms.Hiding;
import org.strutwork.ui.views.internal.canvas.Actions;
import org.strutwork.ui.views.internal.canvas.GcPen;
import org.strutwork.ui.views.internal.canvas.Navigator;
import org.strutwork.ui.views.internal.canvas.SceneCanvas;

/** Shares the 3D view's pointer between handles, faces and the ruler. */
public final class Pointing {
  private final SceneCanvas canvas;
  private final Runnable noteChanged;
  private final Probe probe;
  private final HandleTool handles;
  private final Ruler ruler = new Ruler();
  private final MenuManager menu = new MenuManager();
  private final List<FaceMark> picked = new ArrayList<>();
  private Optional<OpenDesign> design = Optional.empty();
  private Probe.Found hovered = Probe.Found.NOTHING;
  private List<Shape> parts = List.of();
  private boolean measuring;

  /** Clicks that are not the ruler's also go to {@code select}. */
  public Pointing(
      SceneCanvas canvas, Navigator navigator, Consumer<Event> select, Runnable noteChanged) {
    this.canvas = canvas;
    this.noteChanged = noteChanged;
    probe = new Probe(canvas);
    handles = new HandleTool(canvas, probe);
    canvas.setDecoration(this::draw);
    canvas.addListener(SWT.MouseMove, this::hover);
    canvas.addListener(SWT.MouseExit, event -> probe.then(() -> setHovered(Probe.Found.NOTHING)));
    canvas.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            forget();
          }
        });
    canvas.addListener(
        SWT.MenuDetect,
        event -> {
          if (event.detail == SWT.MENU_KEYBOARD) {
            openMenu(hovered);
          }
        });
    canvas.addDisposeListener(event -> menu.dispose());
    navigator.onPress(event -> measuring ? Optional.empty() : handles.grab(event));
    navigator.onMenu(event -> probe.insist(event.x, event.y, this::openMenu));
    navigator.onClick(
        event -> {
          boolean adds = (event.stateMask & SWT.MOD1) != 0;
          probe.insist(event.x, event.y, found -> click(found, adds));
          if (!measuring) {
            select.accept(event);
          }
        });
  }

  public void show(Optional<OpenDesign> open) {
    design = open;
    probe.follow(Optional.empty());
    forget();
    update();
  }

  /** The canvas is about to show another state. Faces stay picked while the parts stay the same. */
  public void follow(Snapshot snapshot) {
    probe.follow(Optional.of(snapshot));
    List<Shape> next =
        snapshot.model().getParts().stream()
            .map(part -> snapshot.compiled().shapeOf(part.getGeometry()))
            .toList();
    if (!next.equals(parts)) {
      parts = next;
      forget();
    }
    update();
  }

  /** The model or the selection has changed. */
  public void update() {
    handles.update(design);
  }

  public void toggleRuler() {
    measuring = !measuring;
    forget();
  }

  /** Words for the view's corner. */
  public String note() {
    if (measuring) {
      return ruler.words();
    }
    return picked.isEmpty()
        ? ""
        : (picked.size() == 1 ? picked.get(0).spot().describe() : picked.size() + " faces")
            + ". Right-click to use, Ctrl+click to add.";
  }

  private void hover(Event event) {
    if ((event.stateMask & SWT.BUTTON_MASK) != 0 || !measuring && handles.hover(event.x, event.y)) {
      setHovered(Probe.Found.NOTHING);
    } else {
      probe.ask(event.x, event.y, this::setHovered);
    }
  }

  private void setHovered(Probe.Found found) {
    if (found.snapped().isPresent() || hovered.snapped().isPresent()) {
      canvas.redraw();
    }
    hovered = found;
  }

  private void click(Probe.Found found, boolean adds) {
    if (measuring) {
      ruler.add(found);
    } else {
      if (!adds) {
        picked.clear();
      }
      found.mark().ifPresent(this::toggle);
    }
    changed();
  }

  private void toggle(FaceMark mark) {
    picked.removeIf(
        other -> other.spot().part() != mark.spot().part() || other.spot().isBoundless());
    if (!picked.removeIf(other -> other.covers(mark.spot()))) {
      picked.add(mark);
    }
  }

  private void openMenu(Probe.Found found) {
    if (design.isEmpty()) {
      return;
    }
    OpenDesign open = design.get();
    menu.removeAll();
    found
        .mark()
        .filter(mark -> EcoreUtil.isAncestor(open.model(), mark.spot().part()))
        .ifPresent(
            mark -> {
              if (!picked.removeIf(other -> other.covers(mark.spot()))) {
                picked.clear();
              }
              picked.add(0, mark);
              hovered = Probe.Found.NOTHING;
              changed();
              addFaceEdits(open, picked.stream().map(FaceMark::spot).toList());
            });
    Hiding.actions(open).forEach(menu::add);
    if (!menu.isEmpty()) {
      menu.createContextMenu(canvas).setVisible(true);
    }
  }

  private void addFaceEdits(OpenDesign open, List<Spot> spots) {
    for (FaceEdit edit : FaceEdit.values()) {
      Action action =
          Actions.push(
              edit.label,
              "",
              () -> {
                forget();
                edit.run(open, spots);
              });
      action.setEnabled(edit.applies(spots));
      menu.add(action);
      if (edit == FaceEdit.GRADE || edit == FaceEdit.PRESSURE || edit == FaceEdit.NAME) {
        menu.add(new Separator());
      }
    }
  }

  private void forget() {
    picked.clear();
    ruler.clear();
    hovered = Probe.Found.NOTHING;
    changed();
  }

  private void changed() {
    canvas.redraw();
    noteChanged.run();
  }

  private void draw(GcPen pen, Scene scene) {
    picked.forEach(mark -> mark.draw(pen, scene.viewport(), scene.palette().accent()));
    hovered
        .mark()
        .filter(mark -> picked.stream().noneMatch(other -> other.covers(mark.spot())))
        .ifPresent(mark -> mark.draw(pen, scene.viewport(), scene.palette().outer()));
    if (measuring) {
      ruler.draw(pen, scene, hovered);
    } else {
      handles.draw(pen, scene);
      hovered
          .mark()
          .map(FaceMark::spot)
          .ifPresent(spot -> Sketching.label(pen, scene, spot.centre(), spot.describe()));
    }
  }
}
