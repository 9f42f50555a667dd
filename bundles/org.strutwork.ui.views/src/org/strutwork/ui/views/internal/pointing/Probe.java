package org.strutwork.ui.views.internal.pointing;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.render.internal.ModelScene;
import org.strutwork.render.internal.Picker;
import org.strutwork.render.internal.Struts;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.Snapshot;
import org.strutwork.ui.views.internal.canvas.SceneCanvas;

/** Finds out in the background what is under the pointer. Answers come in the order of asking. */
final class Probe {
  private static final double SNAP_POINTS = 9;

  private final SceneCanvas canvas;
  private final BackgroundTask task = BackgroundTask.hidden("Looking under the pointer");
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private Optional<Snapshot> snapshot = Optional.empty();
  private Optional<FaceMark> last = Optional.empty();

  /**
   * What is at a position.
   *
   * @param snapped a hole's centre, a corner or a node nearby; or else the point on the face
   */
  record Found(Optional<FaceMark> mark, Optional<Vec3> snapped) {
    static final Found NOTHING = new Found(Optional.empty(), Optional.empty());
  }

  /** A question that a newer one of its kind makes pointless. */
  private interface Passing extends Runnable {}

  Probe(SceneCanvas canvas) {
    this.canvas = canvas;
    canvas.addDisposeListener(event -> task.cancel());
  }

  /** Sets the state that the canvas shows. */
  void follow(Optional<Snapshot> shown) {
    snapshot = shown;
    last = Optional.empty();
  }

  /** For a moving pointer. It is dropped if another such question comes before its turn. */
  void ask(int x, int y, Consumer<Found> answer) {
    if (waiting.peekLast() instanceof Passing) {
      waiting.removeLast();
    }
    then((Passing) () -> start(x, y, answer));
  }

  /** For a click, which always gets its answer. */
  void insist(int x, int y, Consumer<Found> answer) {
    then(() -> start(x, y, answer));
  }

  /** Runs an action once all questions so far have been answered. */
  void then(Runnable action) {
    waiting.add(action);
    next();
  }

  private void next() {
    while (!task.isRunning() && !waiting.isEmpty()) {
      waiting.remove().run();
    }
  }

  private void start(int x, int y, Consumer<Found> answer) {
    if (snapshot.isEmpty()
        || canvas.scene().isEmpty()
        || !(canvas.scene().get() instanceof ModelScene scene)) {
      answer.accept(Found.NOTHING);
      return;
    }
    Snapshot state = snapshot.get();
    Optional<FaceMark> earlier = last;
    Consumer<Found> deliver =
        found -> {
          last = found.mark.or(() -> last);
          answer.accept(found);
          next();
        };
    task.start(
        progress -> find(state, scene, x, y, earlier),
        deliver,
        logged -> deliver.accept(Found.NOTHING));
  }

  private static Found find(
      Snapshot state, ModelScene scene, int x, int y, Optional<FaceMark> earlier) {
    Optional<FaceMark> mark =
        Spot.under(state, scene, x, y).map(spot -> FaceMark.of(spot, earlier));
    if (mark.isPresent()) {
      Spot spot = mark.get().spot();
      return new Found(
          mark,
          Optional.of(
              spot.hole().isPresent()
                  ? spot.centre()
                  : nearby(mark.get().outline(), scene, x, y).orElse(spot.point())));
    }
    Struts struts = scene.preview().struts();
    return new Found(
        mark,
        Picker.strutAt(scene, x, y)
            .map(
                hit ->
                    nearby(List.of(struts.start(hit.strut()), struts.end(hit.strut())), scene, x, y)
                        .orElse(hit.point())));
  }

  private static Optional<Vec3> nearby(List<Vec3> points, ModelScene scene, int x, int y) {
    ToDoubleFunction<Vec3> miss = point -> Sketching.miss(scene.viewport(), point, x, y);
    return points.stream()
        .filter(point -> miss.applyAsDouble(point) <= SNAP_POINTS)
        .min(Comparator.comparingDouble(miss));
  }
}
