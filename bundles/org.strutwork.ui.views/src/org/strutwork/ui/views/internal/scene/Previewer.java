package org.strutwork.ui.views.internal.scene;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.CompiledLattice;
import org.strutwork.render.internal.Preview;
import org.strutwork.render.internal.Scales;
import org.strutwork.render.internal.preview.ColourBy;
import org.strutwork.render.internal.preview.Previews;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.internal.Preferences;
import org.strutwork.ui.internal.Snapshot;
import org.strutwork.ui.views.internal.canvas.SceneCanvas;

/** Makes the previews of a snapshot in the background: a draft, and then finer and finer meshes. */
final class Previewer {
  /** Meshing waits this long, since one edit is often followed by another. */
  private static final int PAUSE_MILLIS = 350;

  private final SceneCanvas owner;
  private final Consumer<Result> arrived;
  private final Runnable statusChanged;
  private final BackgroundTask shaping = BackgroundTask.hidden("Making the preview");
  private final BackgroundTask colouring = BackgroundTask.hidden("Colouring the preview");
  private final Runnable afterPause = this::planMeshes;
  private Optional<Result> plain = Optional.empty();
  private Optional<Subject> wanted = Optional.empty();
  private int budget;
  private boolean stopped;
  private ColourBy colours = ColourBy.NOTHING;
  private String status = "";

  /** A preview, with the points that a camera is fitted to. */
  record Result(Snapshot snapshot, Solid solid, Preview preview, List<Vec3> outline) {
    Result with(Preview other) {
      return new Result(snapshot, solid, other, outline);
    }
  }

  Previewer(SceneCanvas owner, Consumer<Result> arrived, Runnable statusChanged) {
    this.owner = owner;
    this.arrived = arrived;
    this.statusChanged = statusChanged;
    owner.addDisposeListener(event -> cancel());
  }

  /** Starts on a subject, unless that is under way or done at the present quality. */
  void show(Optional<Subject> subject) {
    int triangles = Preferences.quality().triangleBudget();
    if (subject.isPresent() && subject.equals(wanted) && triangles == budget) {
      if (stopped) {
        planMeshes();
      }
      return;
    }
    cancel();
    wanted = subject;
    budget = triangles;
    plain = Optional.empty();
    stopped = false;
    setStatus("Making the preview…");
    subject.ifPresent(
        state ->
            shaping.start(
                progress -> {
                  Solid solid = state.solid();
                  Preview draft =
                      Previews.draft(
                          solid,
                          source ->
                              state
                                  .snapshot()
                                  .compiled()
                                  .latticeOf(source)
                                  .map(CompiledLattice::struts),
                          triangles,
                          progress);
                  return new Result(state.snapshot(), solid, draft, draft.outline());
                },
                draft -> {
                  deliver(draft);
                  setStatus(
                      draft.preview().bounds().isEmpty()
                          ? state.hidden().isEmpty()
                              ? "The design has no material yet. Add a part with a fill, or a"
                                  + " skeleton."
                              : "Nothing is left to show."
                          : "Draft, refining…");
                  if (!draft.preview().bounds().isEmpty()) {
                    owner.getDisplay().timerExec(PAUSE_MILLIS, afterPause);
                  }
                },
                this::setStatus));
  }

  /** Frees the processor for the draft that an edit is about to need. */
  void stopRefining() {
    if (plain.isPresent() && status.endsWith("…")) {
      owner.getDisplay().timerExec(-1, afterPause);
      shaping.cancel();
      stopped = true;
    }
  }

  ColourBy colours() {
    return colours;
  }

  void setColours(ColourBy chosen) {
    colours = chosen;
    plain.ifPresent(this::deliver);
  }

  /** What is on show, in words. It ends in an ellipsis while there is more to come. */
  String status() {
    return status;
  }

  private void planMeshes() {
    stopped = false;
    int triangles = budget;
    plain
        .filter(draft -> owner.canDraw())
        .ifPresent(
            draft ->
                shaping.start(
                    progress ->
                        Previews.voxelSizes(
                            draft.solid(),
                            draft.preview(),
                            OsgiServices.slicer(),
                            triangles,
                            progress),
                    sizes -> {
                      if (sizes.isEmpty()) {
                        setStatus(
                            draft.preview().complete()
                                ? "Draft: the true surface needs a finer preview quality"
                                : "Partial draft: there are too many struts to show them all");
                      } else {
                        mesh(draft, sizes);
                      }
                    },
                    this::setStatus));
  }

  private void mesh(Result draft, List<Double> voxelSizes) {
    Solid solid = draft.solid();
    double voxel = voxelSizes.get(0);
    shaping.start(
        progress ->
            OsgiServices.computing()
                .run(
                    solid,
                    voxel,
                    evaluator ->
                        Previews.mesh(solid, voxel, OsgiServices.slicer(), evaluator, progress)),
        mesh -> {
          deliver(draft.with(draft.preview().withMesh(mesh)));
          boolean last = voxelSizes.size() == 1;
          setStatus(
              String.format(
                  Locale.ROOT,
                  "%,d triangles at %s mm%s",
                  mesh.surface().triangleCount(),
                  Scales.text(voxel, 2),
                  last ? "" : ", refining…"));
          if (!last) {
            mesh(draft, voxelSizes.subList(1, voxelSizes.size()));
          }
        },
        this::setStatus);
  }

  private void deliver(Result result) {
    plain = Optional.of(result);
    colouring.cancel();
    ColourBy quantity = colours;
    CompiledDesign design = result.snapshot().compiled();
    if (quantity == ColourBy.NOTHING) {
      arrived.accept(result);
    } else {
      colouring.start(
          progress ->
              result.with(
                  quantity.apply(
                      result.preview(),
                      result.solid(),
                      source -> design.latticeOf(source).flatMap(CompiledLattice::shade),
                      progress)),
          arrived,
          this::setStatus);
    }
  }

  private void setStatus(String text) {
    status = text;
    statusChanged.run();
  }

  private void cancel() {
    owner.getDisplay().timerExec(-1, afterPause);
    shaping.cancel();
    colouring.cancel();
  }
}
