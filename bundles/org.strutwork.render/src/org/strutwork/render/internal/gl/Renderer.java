package org.strutwork.render.internal.gl;

import com.jogamp.nativewindow.NativeWindowException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.strutwork.core.StrutworkException;
import org.strutwork.render.internal.Pixels;
import org.strutwork.render.internal.Scene;
import org.strutwork.render.internal.Viewport;

/** The render thread and its OpenGL context, which is made when the first frame is asked for. */
public final class Renderer implements AutoCloseable {
  private static final int CLOSING_SECONDS = 10;

  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread render = new Thread(work, "Strutwork renderer");
            render.setDaemon(true);
            return render;
          });

  private final AtomicInteger urgent = new AtomicInteger();
  private Optional<Device> device = Optional.empty();
  private Optional<StrutworkException> failure = Optional.empty();

  /** A place to draw, such as one view. It keeps the geometry of its last scene on the device. */
  public Target newTarget() {
    return new Target(this);
  }

  /**
   * Draws one fine picture, and waits for it.
   *
   * @throws StrutworkException if OpenGL is missing, or cannot make it
   */
  public Pixels picture(Scene scene, double zoom) {
    Viewport viewport = scene.viewport();
    return picture(
        scene, Target.pixels(viewport.width(), zoom), Target.pixels(viewport.height(), zoom));
  }

  /** The same, with exactly this many pixels. */
  public Pixels picture(Scene scene, int width, int height) {
    try (Target target = newTarget()) {
      return await(target.draw(scene, width, height, Quality.FINE));
    }
  }

  /** Waits for the context, so that a missing one is known before a scene is prepared. */
  public void requireDevice() {
    await(objectCount());
  }

  /**
   * How many buffers, textures and framebuffers all targets hold, once earlier requests are done.
   */
  public CompletableFuture<Integer> objectCount() {
    return CompletableFuture.supplyAsync(() -> device().objectCount(), thread);
  }

  /** Releases the context. It waits for that, or JOGL's own shutdown could get there first. */
  @Override
  public void close() {
    execute(() -> device.ifPresent(Device::destroy));
    thread.shutdown();
    try {
      thread.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Queues work, unless the renderer is closed. */
  boolean execute(Runnable work) {
    try {
      thread.execute(work);
      return true;
    } catch (RejectedExecutionException closed) {
      return false;
    }
  }

  /** Queues work that fine frames give way to. */
  boolean executeUrgently(Runnable work) {
    urgent.incrementAndGet();
    return execute(
        () -> {
          urgent.decrementAndGet();
          work.run();
        });
  }

  boolean hasUrgentWork() {
    return urgent.get() > 0;
  }

  Device device() {
    if (device.isEmpty() && failure.isEmpty()) {
      try {
        device = Optional.of(new Device());
      } catch (RuntimeException | LinkageError e) {
        failure = Optional.of(new StrutworkException(whyUnavailable(e), e));
      }
    }
    return device.orElseThrow(failure::get);
  }

  private static String whyUnavailable(Throwable cause) {
    if (cause instanceof NativeWindowException
        && Objects.toString(cause.getMessage(), "").contains("Unable to create a display")
        && !Objects.toString(System.getenv("DISPLAY"), "").isEmpty()) {
      return "The X display "
          + System.getenv("DISPLAY")
          + " does not answer, and OpenGL needs one. Check DISPLAY, or unset it to have 'strutwork"
          + " render' start its own. Run an Xvfb of yours with -noreset.";
    }
    boolean headless =
        System.getProperty("os.name", "").equals("Linux")
            && Objects.toString(System.getenv("DISPLAY"), "").isEmpty();
    return headless
        ? "OpenGL needs an X display, and there is none. Install Xvfb and Mesa (on Debian: xvfb,"
            + " xauth and libgl1-mesa-dri)."
        : "OpenGL 3.3 is not available. Install or update the graphics driver (on Linux, Mesa will"
            + " do).";
  }

  private static <T> T await(CompletableFuture<T> result) {
    try {
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof OutOfMemoryError) {
        throw Device.outOfMemory();
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
