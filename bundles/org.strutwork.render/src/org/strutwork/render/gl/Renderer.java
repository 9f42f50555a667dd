package org.strutwork.render.gl;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.strutwork.core.StrutworkException;
import org.strutwork.render.Pixels;
import org.strutwork.render.Scene;

/** The render thread and its OpenGL context, which is made when the first frame is asked for. */
public final class Renderer implements AutoCloseable {
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread render = new Thread(work, "Strutwork renderer");
            render.setDaemon(true);
            return render;
          });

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
    try (Target target = newTarget()) {
      return target.draw(scene, zoom, Quality.FINE).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : Device.outOfMemory();
    }
  }

  /**
   * How many buffers, textures and framebuffers all targets hold, once earlier requests are done.
   */
  public CompletableFuture<Integer> objectCount() {
    return CompletableFuture.supplyAsync(() -> device().objectCount(), thread);
  }

  /** Releases the context once earlier requests are done, without waiting for that. */
  @Override
  public void close() {
    execute(() -> device.ifPresent(Device::destroy));
    thread.shutdown();
  }

  void execute(Runnable work) {
    if (!thread.isShutdown()) {
      thread.execute(work);
    }
  }

  Device device() {
    if (device.isEmpty() && failure.isEmpty()) {
      try {
        device = Optional.of(new Device());
      } catch (RuntimeException | LinkageError e) {
        failure =
            Optional.of(
                new StrutworkException(
                    "OpenGL 3.3 is not available. Install or update the graphics driver (on Linux,"
                        + " Mesa will do).",
                    e));
      }
    }
    return device.orElseThrow(failure::get);
  }
}
