package org.strutwork.ui.views.internal.scene;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IActionBars;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.render.Camera;
import org.strutwork.render.ModelScene;
import org.strutwork.render.ModelScene.Element;
import org.strutwork.render.ModelScene.Highlight;
import org.strutwork.render.Picker;
import org.strutwork.render.Preview;
import org.strutwork.render.Scene;
import org.strutwork.render.Viewport;
import org.strutwork.render.preview.ColourBy;
import org.strutwork.ui.BackgroundTask;
import org.strutwork.ui.DesignChange;
import org.strutwork.ui.OpenDesign;
import org.strutwork.ui.Preferences;
import org.strutwork.ui.views.Overlays;
import org.strutwork.ui.views.internal.canvas.Actions;
import org.strutwork.ui.views.internal.canvas.Navigator;
import org.strutwork.ui.views.internal.canvas.SceneCanvas;
import org.strutwork.ui.views.internal.canvas.Screens;
import org.strutwork.ui.views.internal.canvas.WhenVisible;

/** The 3D view's canvas and controls, and the scene that they make of a design. */
final class ScenePane {
  private final SceneCanvas canvas;
  private final Navigator navigator;
  private final SectionBar sectionBar;
  private final Previewer previewer;
  private final WhenVisible previewing;
  private final Function<OpenDesign, OptionalDouble> layerHeights;
  private final Map<Element, Action> switches = new EnumMap<>(Element.class);
  private final Map<OpenDesign, Camera> cameras = new WeakHashMap<>();
  private final BackgroundTask highlighting = BackgroundTask.hidden("Finding the selection");
  private final BackgroundTask picking = BackgroundTask.hidden("Picking");
  private Optional<OpenDesign> design = Optional.empty();
  private Optional<Previewer.Result> shown = Optional.empty();
  private Highlight highlight = Highlight.NONE;
  private String picked = "";

  /** Marks the plane of a layer whenever {@code layerHeights} gives one. */
  ScenePane(Composite parent, Function<OpenDesign, OptionalDouble> layerHeights) {
    this.layerHeights = layerHeights;
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    canvas = new SceneCanvas(body, Camera.Standard.ISOMETRIC.camera(), this::scene);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    sectionBar = new SectionBar(body, canvas::changing);
    navigator = new Navigator(canvas);
    navigator.orbitAround(this::pivotAt);
    navigator.onClick(this::pick);
    previewer = new Previewer(canvas, this::previewArrived, this::updateNote);
    previewing =
        new WhenVisible(canvas, () -> previewer.show(design.flatMap(OpenDesign::snapshot)));
    switches.put(
        Element.LATTICE, Actions.remembered("Show Lattice", "lattice", true, canvas::changing));
    switches.put(
        Element.SKELETON, Actions.remembered("Show Skeleton", "skeleton", false, canvas::changing));
    switches.put(Element.PART, Actions.remembered("Show Part", "part", true, canvas::changed));
    switches.put(Element.GRID, Actions.remembered("Show Grid", "", true, canvas::changed));
    Overlays.onChange(canvas, canvas::changing);
    Preferences.onChange(canvas, previewing::request);
    canvas.addDisposeListener(
        event -> {
          highlighting.cancel();
          picking.cancel();
        });
  }

  SceneCanvas canvas() {
    return canvas;
  }

  void contributeTo(IActionBars bars) {
    IToolBarManager tools = bars.getToolBarManager();
    tools.add(Actions.push("Fit (F)", "fit", navigator::fit));
    tools.add(
        Actions.menu(
            "Standard Views",
            "viewpoint",
            canvas,
            () -> Stream.of(Camera.Standard.values()).map(this::lookAction).toList()));
    tools.add(new Separator());
    Stream.of(Element.LATTICE, Element.SKELETON, Element.PART)
        .map(switches::get)
        .forEach(tools::add);
    tools.add(new Separator());
    tools.add(Actions.toggle("Section", "section", sectionBar::toggle));
    tools.add(
        Actions.menu(
            "Colour By",
            "colour",
            canvas,
            () -> Stream.of(ColourBy.values()).map(this::colourAction).toList()));
    bars.getMenuManager().add(switches.get(Element.GRID));
    bars.getMenuManager()
        .add(
            Actions.push(
                "Save Picture…",
                "",
                () -> design.ifPresent(open -> PictureFile.save(canvas, open.path()))));
  }

  void show(Optional<OpenDesign> next) {
    design.ifPresent(
        old ->
            navigator
                .chosenCamera()
                .ifPresentOrElse(camera -> cameras.put(old, camera), () -> cameras.remove(old)));
    design = next;
    shown = Optional.empty();
    highlight = Highlight.NONE;
    picked = "";
    highlighting.cancel();
    picking.cancel();
    navigator.restart(next.map(cameras::get));
    previewer.show(Optional.empty());
    previewing.request();
    canvas.changing();
    updateNote();
  }

  void update(OpenDesign changed, DesignChange change) {
    if (change == DesignChange.MODEL) {
      picked = "";
      previewer.stopRefining();
    } else if (change == DesignChange.SNAPSHOT) {
      previewing.request();
    } else if (change == DesignChange.SELECTION) {
      picked = "";
      updateHighlight();
    } else if (change == DesignChange.LAYER && layerHeights.apply(changed).isPresent()) {
      canvas.changing();
    } else if (change == DesignChange.FINDINGS) {
      changed
          .focusedFinding()
          .ifPresentOrElse(
              finding -> navigator.moveTo(canvas.viewport().camera().centredOn(finding.position())),
              canvas::changed);
    }
    updateNote();
  }

  private Optional<Scene> scene(Viewport viewport) {
    if (design.isEmpty() || shown.isEmpty() || shown.get().preview().bounds().isEmpty()) {
      return Optional.empty();
    }
    Preview preview = shown.get().preview();
    Set<Element> elements =
        switches.entrySet().stream()
            .filter(entry -> entry.getValue().isChecked())
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    OptionalDouble layer = layerHeights.apply(design.get());
    return Optional.of(
        new ModelScene(
            viewport,
            Screens.palette(canvas),
            preview,
            elements,
            sectionBar.section(preview.bounds()),
            highlight,
            Overlays.combined(design.get()),
            layer));
  }

  private void previewArrived(Previewer.Result result) {
    boolean edited = shown.isEmpty() || shown.get().snapshot() != result.snapshot();
    shown = Optional.of(result);
    if (edited) {
      navigator.setSubject(result.outline(), result.preview().bounds());
      updateHighlight();
      canvas.changing();
    } else {
      canvas.changed();
    }
  }

  private void updateHighlight() {
    if (design.isPresent() && shown.isPresent()) {
      SelectionLink link = new SelectionLink(shown.get().snapshot(), shown.get().preview());
      List<EObject> selection = design.get().selection();
      highlighting.start(
          progress -> link.highlight(selection, progress),
          found -> {
            if (!found.equals(highlight)) {
              highlight = found;
              canvas.changed();
            }
          },
          canvas::setNote);
    }
  }

  private void updateNote() {
    Optional<String> failure = design.flatMap(OpenDesign::failure);
    if (shown.isEmpty()) {
      canvas.setNote(
          failure
              .map(cause -> "The design cannot be shown yet. " + cause)
              .orElse(previewer.status()));
    } else {
      canvas.setNote(
          failure
              .map(cause -> "This is the last valid state. " + cause)
              .orElse(previewer.status() + "\n" + picked)
              .strip());
    }
  }

  private Vec3 pivotAt(Point at) {
    if (canvas.scene().isPresent() && canvas.scene().get() instanceof ModelScene scene) {
      return Picker.strutAt(scene, at.x, at.y)
          .map(Picker.Hit::point)
          .orElse(scene.preview().bounds().centre());
    }
    return canvas.viewport().camera().centre();
  }

  private void pick(Event click) {
    if (design.isEmpty()
        || shown.isEmpty()
        || !(scene(canvas.viewport()).isPresent()
            && scene(canvas.viewport()).get() instanceof ModelScene scene)) {
      return;
    }
    OpenDesign open = design.get();
    SelectionLink link = new SelectionLink(shown.get().snapshot(), scene.preview());
    boolean adds = (click.stateMask & SWT.MOD1) != 0;
    Point at = new Point(click.x, click.y);
    picking.start(
        progress -> link.pick(scene, at.x, at.y),
        found -> {
          List<EObject> selection = new ArrayList<>(adds ? open.selection() : List.of());
          selection.remove(open.model());
          found
              .element()
              .filter(
                  element ->
                      EcoreUtil.isAncestor(open.model(), element) && !selection.remove(element))
              .ifPresent(selection::add);
          open.select(selection);
          picked = found.description();
          updateNote();
        },
        canvas::setNote);
  }

  private Action lookAction(Camera.Standard standard) {
    return Actions.push(
        nameOf(standard) + "\t" + (standard.ordinal() + 1), "", () -> navigator.look(standard));
  }

  private Action colourAction(ColourBy colours) {
    return Actions.radio(
        nameOf(colours), colours == previewer.colours(), () -> previewer.setColours(colours));
  }

  private static String nameOf(Enum<?> choice) {
    return choice.name().charAt(0) + choice.name().substring(1).toLowerCase(Locale.ROOT);
  }
}
