package org.strutwork.ui.tests.views;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.model.Fill;
import org.strutwork.model.Gradation;
import org.strutwork.model.Part;
import org.strutwork.model.SphereGeometry;
import org.strutwork.render.internal.Camera;
import org.strutwork.render.internal.LayerScene;
import org.strutwork.render.internal.ModelScene;
import org.strutwork.render.internal.Scene;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.Preferences;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.EditorPanel;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;
import org.strutwork.ui.views.internal.canvas.SharedRenderer;

/** Times the views on the gear example. It runs only when named, and prints what it finds. */
@ExtendWith(CleanWorkbench.class)
class ViewBenchmark {
  private static final int ORBIT_SECONDS = 3;

  private final AtomicLong longestWait = new AtomicLong();

  @BeforeEach
  void useTheUsualQuality() {
    Preferences.store().setToDefault(Preferences.QUALITY);
  }

  @Test
  void timings() {
    EditorPanel editor = Workbench.openExample("gear.lattice");
    OpenDesign design = editor.design();
    ScenePanel view = ScenePanel.model();
    view.awaitMesh();
    // Until the design has been weighed, that takes one core.
    editor.awaitText("density");
    ScheduledExecutorService watch = watchTheUiThread();
    try {
      orbit(view);
      report(
          "Edit to first preview",
          IntStream.range(0, 9).mapToDouble(edit -> millis(() -> edit(design, view, edit))));
      view.awaitMesh();
      report("Refining", DoubleStream.empty());
      Workbench.perspective("Slice");
      ScenePanel layers = ScenePanel.layers();
      layers.await("a layer", LayerScene.class, scene -> true);
      report("First switch to the Slice perspective", DoubleStream.empty());
      report(
          "Jump to a layer",
          IntStream.rangeClosed(1, 20)
              .mapToDouble(jump -> showLayer(design, layers, 37 * jump % 200)));
      report(
          "Step to the next layer",
          IntStream.range(141, 161).mapToDouble(layer -> showLayer(design, layers, layer)));
      Workbench.perspective("Design");
      view.awaitMesh();
      report("Switch back", DoubleStream.empty());
    } finally {
      watch.shutdown();
    }
  }

  /**
   * Hovers and drags a region on the part that -Dstrutwork.benchmark.part names, or an example's.
   */
  @Test
  void pointing(@TempDir Path folder) throws IOException {
    Files.copy(
        Path.of(System.getProperty("strutwork.benchmark.part", "../../examples/parts/bracket.stl")),
        folder.resolve("part.stl"));
    EditorPanel editor =
        Workbench.open(
            Files.writeString(
                folder.resolve("bracket.lattice"),
                """
                <design format="2">
                  <part skin="1">
                    <mesh file="part.stl"/>
                    <fill id="fill" cell="octet" cellSize="4" density="0.25"/>
                    <region id="pad" keep="solid"><sphere radius="6"/></region>
                  </part>
                </design>
                """));
    OpenDesign design = editor.design();
    Part part = design.model().getParts().get(0);
    SphereGeometry pad = (SphereGeometry) part.getRegions().get(0).getGeometry();
    ScenePanel view = ScenePanel.model();
    Vec3 middle = view.awaitMesh().preview().bounds().centre();
    Ui.run(() -> design.edit("Move", () -> pad.setPosition(middle)));
    editor.awaitCompiled();
    view.awaitMesh();
    ScheduledExecutorService watch = watchTheUiThread();
    try {
      Point centre = view.place(middle.x(), middle.y(), middle.z());
      paints(
          "Hovering",
          view,
          step -> view.pointer().hover(new Point(centre.x - 150 + step % 300, centre.y)));
      editor.select("pad");
      view.awaitMesh();
      Vec3 grip = view.grip(design, "Position X");
      Point from = view.pointer().hold(view.place(grip.x(), grip.y(), grip.z()), 8, 0, SWT.MOD1);
      paints(
          "Dragging",
          view,
          step ->
              view.pointer()
                  .moveTo(new Point(from.x + Math.abs(step % 160 - 80), from.y), SWT.MOD1));
      view.pointer().key(SWT.ESC);
      editor.awaitCompiled();
      view.awaitMesh();
      report("Refining", DoubleStream.empty());
      report(
          "A region's move to its preview",
          IntStream.rangeClosed(1, 9)
              .mapToDouble(
                  edit ->
                      millis(
                          () ->
                              untilPainted(
                                  view,
                                  scene -> ((ModelScene) scene).preview().struts(),
                                  () ->
                                      design.edit(
                                          "Move",
                                          () ->
                                              pad.setPosition(
                                                  middle.plus(new Vec3(edit, 0, 0))))))));
      report(
          "A new density to its preview",
          IntStream.rangeClosed(1, 9)
              .mapToDouble(
                  edit ->
                      millis(
                          () ->
                              untilPainted(
                                  view,
                                  scene -> ((ModelScene) scene).preview().struts(),
                                  () ->
                                      design.edit(
                                          "Fill",
                                          () ->
                                              ((Fill) part.getLattices().get(0))
                                                  .setDensity(0.25 + edit / 200.0))))));
    } finally {
      watch.shutdown();
    }
  }

  private ScheduledExecutorService watchTheUiThread() {
    ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
    watch.scheduleWithFixedDelay(
        () -> longestWait.accumulateAndGet(Math.round(millis(() -> Ui.run(() -> {}))), Math::max),
        0,
        5,
        TimeUnit.MILLISECONDS);
    return watch;
  }

  /** Moves the pointer as often as a mouse reports, and counts the frames that follow. */
  private void paints(String what, ScenePanel view, IntConsumer move) {
    AtomicLong frames = new AtomicLong();
    Listener counter = event -> frames.incrementAndGet();
    Ui.run(() -> view.canvas().addListener(SWT.Paint, counter));
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(ORBIT_SECONDS);
    for (int step = 0; System.nanoTime() < end; step++) {
      move.accept(step);
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(8));
    }
    Ui.run(() -> view.canvas().removeListener(SWT.Paint, counter));
    report(what + ", " + frames.get() / ORBIT_SECONDS + " frames a second", DoubleStream.empty());
  }

  @Test
  void leaks() {
    OpenDesign design = Workbench.openExample("gear.lattice").design();
    ScenePanel view = ScenePanel.model();
    IntStream.range(0, 5).forEach(edit -> edit(design, view, edit));
    try (HandleCount handles = new HandleCount()) {
      System.out.println("Before 100 edits: " + holdings(view));
      IntStream.rangeClosed(5, 104).forEach(edit -> edit(design, view, edit));
      System.out.println(
          "After them: " + holdings(view) + ", " + handles.growth() + " more SWT handles");
    }
  }

  private void orbit(ScenePanel view) {
    Point size = Ui.get(view.canvas()::getSize);
    Set<Camera> painted = ConcurrentHashMap.newKeySet();
    Listener counter =
        event -> view.canvas().scene().ifPresent(scene -> painted.add(scene.viewport().camera()));
    Point from = view.pointer().hold(new Point(size.x / 2, size.y / 2), 8, 0, 0);
    Ui.run(() -> view.canvas().addListener(SWT.Paint, counter));
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(ORBIT_SECONDS);
    for (int step = 0; System.nanoTime() < end; step++) {
      view.pointer().moveTo(new Point(from.x + step, from.y), 0);
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(8));
    }
    Ui.run(() -> view.canvas().removeListener(SWT.Paint, counter));
    report(
        "Orbit at "
            + size.x
            + " x "
            + size.y
            + ", "
            + painted.size() / ORBIT_SECONDS
            + " frames a second",
        DoubleStream.empty());
    view.awaitMesh();
  }

  /** Changes the gradation, and so every strut, and waits until the screen shows that. */
  private static void edit(OpenDesign design, ScenePanel view, int number) {
    Gradation gradation =
        design.model().getParts().get(0).getLattices().get(0).getGradations().get(0);
    untilPainted(
        view,
        scene -> ((ModelScene) scene).preview().struts(),
        () -> design.edit("Grade", () -> gradation.setFrom(0.46 + 0.005 * (number % 10))));
  }

  private static double showLayer(OpenDesign design, ScenePanel view, int layer) {
    view.await("rest", LayerScene.class, scene -> true);
    return millis(
        () ->
            untilPainted(
                view, scene -> ((LayerScene) scene).layer(), () -> design.setLayer(layer)));
  }

  /** Makes a change, and waits until a picture is painted in which some content is new. */
  private static void untilPainted(
      ScenePanel view, Function<Scene, Object> content, Runnable change) {
    Object old = content.apply(Ui.find("a picture", view.canvas()::scene));
    CompletableFuture<Boolean> painted = new CompletableFuture<>();
    Listener watcher =
        event ->
            view.canvas()
                .scene()
                .filter(scene -> content.apply(scene) != old)
                .ifPresent(scene -> painted.complete(true));
    Ui.run(
        () -> {
          view.canvas().addListener(SWT.Paint, watcher);
          change.run();
        });
    painted.orTimeout(1, TimeUnit.MINUTES).join();
    Ui.run(() -> view.canvas().removeListener(SWT.Paint, watcher));
  }

  private static String holdings(ScenePanel view) {
    view.awaitMesh();
    Ui.settle();
    System.gc();
    Runtime memory = Runtime.getRuntime();
    return ((memory.totalMemory() - memory.freeMemory()) >> 20)
        + " MB of heap, "
        + SharedRenderer.get().objectCount().join()
        + " OpenGL objects";
  }

  private void report(String what, DoubleStream millis) {
    long[] sorted = millis.mapToLong(Math::round).sorted().toArray();
    String times =
        sorted.length == 0
            ? ""
            : ": median "
                + sorted[sorted.length / 2]
                + " ms, longest "
                + sorted[sorted.length - 1]
                + " ms";
    System.out.println(
        what + times + "; the UI thread answered within " + longestWait.getAndSet(0) + " ms");
  }

  private static double millis(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }
}
