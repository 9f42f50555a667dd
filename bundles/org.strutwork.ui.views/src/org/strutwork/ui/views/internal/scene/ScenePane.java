package org.strutwork.ui.views.internal.scene;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.render.internal.Camera;
import org.strutwork.render.internal.ModelScene;
import org.strutwork.render.internal.ModelScene.Element;
import org.strutwork.render.internal.Picker;
import org.strutwork.render.internal.Preview;
import org.strutwork.render.internal.Scene;
import org.strutwork.render.internal.Surface;
import org.strutwork.render.internal.Viewport;
import org.strutwork.render.internal.preview.ColourBy;
import org.strutwork.render.internal.preview.Previews;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.Preferences;
import org.strutwork.ui.internal.forms.ElementLabels;
import org.strutwork.ui.views.internal.canvas.Actions;
import org.strutwork.ui.views.internal.canvas.Navigator;
import org.strutwork.ui.views.internal.canvas.SceneCanvas;
import org.strutwork.ui.views.internal.canvas.Screens;
import org.strutwork.ui.views.internal.canvas.WhenVisible;
import org.strutwork.ui.views.internal.overlay.Overlays;
import org.strutwork.ui.views.internal.pointing.Pointing;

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
  private final BackgroundTask cutting = BackgroundTask.hidden("Cutting the section");
  private final SceneSelection selection;
  private final Pointing pointing;
  private final Action seeThrough;
  private Optional<OpenDesign> design = Optional.empty();
  private Optional<Previewer.Result> shown = Optional.empty();

  private Surface cutWalls = Surface.NONE;

  /** Marks the plane of a layer whenever {@code layerHeights} gives one. */
  ScenePane(Composite parent, Function<OpenDesign, OptionalDouble> layerHeights) {
    this.layerHeights = layerHeights;
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    canvas = new SceneCanvas(body, Camera.Standard.ISOMETRIC.camera(), this::scene);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    sectionBar = new SectionBar(body, this::updateSection);
    navigator = new Navigator(canvas);
    navigator.orbitAround(this::pivotAt);
    selection = new SceneSelection(canvas, this::updateNote);
    pointing = new Pointing(canvas, navigator, selection::pick, this::updateNote);
    previewer = new Previewer(canvas, this::previewArrived, this::updateNote);
    previewing = new WhenVisible(canvas, this::preview);
    seeThrough = Actions.toggle("See Through the Skin", "see-through", previewing::request);
    switches.put(
        Element.LATTICE, Actions.remembered("Show Lattice", "lattice", true, canvas::changing));
    switches.put(
        Element.SKELETON, Actions.remembered("Show Skeleton", "skeleton", false, canvas::changing));
    switches.put(Element.PART, Actions.remembered("Show Part", "part", true, canvas::changed));
    switches.put(Element.GRID, Actions.remembered("Show Grid", "", true, canvas::changed));
    Overlays.onChange(
        canvas,
        () -> {
          updateLegend();
          updateNote();
          canvas.changing();
        });
    Preferences.onChange(canvas, previewing::request);
    canvas.addDisposeListener(event -> cutting.cancel());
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
    tools.add(seeThrough);
    tools.add(new Separator());
    tools.add(Actions.toggle("Measure", "measure", pointing::toggleRuler));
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
    selection.clear();
    pointing.show(next);
    navigator.restart(next.map(cameras::get));
    previewer.show(Optional.empty());
    previewing.request();
    updateSection();
    updateNote();
  }

  void update(OpenDesign changed, DesignChange change) {
    if (change == DesignChange.MODEL) {
      selection.forgetSpot();
      previewer.stopRefining();
      canvas.postponeFineFrame();
      pointing.update();
    } else if (change == DesignChange.SNAPSHOT
        || change == DesignChange.SKETCH
        || change == DesignChange.VISIBILITY) {
      previewing.request();
    } else if (change == DesignChange.SELECTION) {
      selection.update();
      pointing.update();
    } else if (change == DesignChange.FINDINGS) {
      changed
          .focusedFinding()
          .ifPresentOrElse(
              finding -> navigator.moveTo(canvas.viewport().camera().centredOn(finding.position())),
              canvas::changed);
    }
    updateNote();
  }

  private void preview() {
    previewer.show(design.flatMap(open -> Subject.of(open, seeThrough.isChecked())));
  }

  private Optional<Scene> scene(Viewport viewport) {
    if (design.isEmpty() || shown.isEmpty() || shown.get().preview().bounds().isEmpty()) {
      return Optional.empty();
    }
    Preview preview = shown.get().preview();
    Set<Element> elements =
        switches.entrySet().stream()
            .filter(
                entry ->
                    entry.getValue().isChecked()
                        || entry.getKey() == Element.PART && seeThrough.isChecked())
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
            cutWalls,
            selection.highlight(),
            Overlays.combined(design.get()),
            layer));
  }

  private void previewArrived(Previewer.Result result) {
    boolean edited = shown.isEmpty() || shown.get().solid() != result.solid();
    shown = Optional.of(result);
    updateLegend();
    if (edited) {
      pointing.follow(result.snapshot());
      updateSection();
      navigator.setSubject(result.outline(), result.preview().bounds());
      design.ifPresent(
          open -> selection.follow(open, new SelectionLink(result.snapshot(), result.preview())));
    } else {
      canvas.changed();
    }
  }

  /** Whether an overlay has taken the lattice's place. */
  private boolean showsResult() {
    return design.filter(open -> Overlays.combined(open).hasResult()).isPresent();
  }

  private void updateLegend() {
    navigator.setLegend(
        shown.flatMap(result -> result.preview().colours()).isPresent() || showsResult());
  }

  private void updateSection() {
    cutWalls = Surface.NONE;
    cutting.cancel();
    shown
        .filter(result -> !result.preview().bounds().isEmpty())
        .ifPresent(
            result ->
                sectionBar
                    .section(result.preview().bounds())
                    .ifPresent(
                        section ->
                            cutting.start(
                                progress -> Previews.cutWalls(result.solid(), section, progress),
                                faces -> {
                                  cutWalls = faces;
                                  canvas.changed();
                                },
                                canvas::setNote)));
    canvas.changing();
  }

  private void updateNote() {
    Optional<String> failure = design.flatMap(OpenDesign::failure);
    canvas.setStale(failure.isPresent());
    if (shown.isEmpty()) {
      canvas.setNote(
          failure
              .map(cause -> "The design cannot be shown yet. " + cause)
              .orElse(previewer.status()));
    } else {
      canvas.setNote(
          failure
              .map(cause -> "This is the last valid state. " + cause)
              .orElse(
                  Stream.of(
                          showsResult() ? "" : previewer.status(),
                          omissions(),
                          selection.spot(),
                          pointing.note())
                      .filter(line -> !line.isEmpty())
                      .collect(Collectors.joining("\n"))));
    }
  }

  /** What the design has, and the picture has not. */
  private String omissions() {
    OpenDesign open = design.orElseThrow();
    String hidden =
        open.hidden().stream().map(ElementLabels::name).sorted().collect(Collectors.joining(", "));
    return ((open.sketch().equals(open.snapshot()) ? "" : "Supports and filled voids follow… ")
            + (hidden.isEmpty() ? "" : "Hidden: " + hidden))
        .strip();
  }

  private Vec3 pivotAt(Point at) {
    if (canvas.scene().isPresent() && canvas.scene().get() instanceof ModelScene scene) {
      return Picker.strutAt(scene, at.x, at.y)
          .map(Picker.Hit::point)
          .orElse(scene.preview().bounds().centre());
    }
    return canvas.viewport().camera().centre();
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
