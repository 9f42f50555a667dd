package org.strutwork.render.internal.gl;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.strutwork.render.internal.Pixels;
import org.strutwork.render.internal.Scene;

/**
 * Draws one scene after another, and drops those that a newer one has overtaken. A fine frame gives
 * way to another target's quick one, and starts again after it.
 */
public final class Target implements AutoCloseable {
  private final Renderer renderer;
  private final AtomicLong newest = new AtomicLong();
  private Optional<Store> store = Optional.empty();

  Target(Renderer renderer) {
    this.renderer = renderer;
  }

  /**
   * Asks for a picture and returns at once. The result is cancelled if it is overtaken, and fails
   * with a {@link StrutworkException} if OpenGL is missing or cannot make it.
   *
   * @param zoom device pixels a point. A quick frame may come with fewer.
   */
  public CompletableFuture<Pixels> draw(Scene scene, double zoom, Quality quality) {
    return draw(
        scene,
        pixels(scene.viewport().width(), zoom),
        pixels(scene.viewport().height(), zoom),
        quality);
  }

  static int pixels(int points, double zoom) {
    return (int) Math.round(zoom * points);
  }

  CompletableFuture<Pixels> draw(Scene scene, int width, int height, Quality quality) {
    long ticket = newest.incrementAndGet();
    CompletableFuture<Pixels> result = new CompletableFuture<>();
    Runnable work =
        new Runnable() {
          @Override
          public void run() {
            BooleanSupplier overtaken = () -> newest.get() != ticket;
            try {
              if (overtaken.getAsBoolean()) {
                throw new CancellationException();
              }
              if (store.isEmpty()) {
                store = Optional.of(new Store(renderer.device()));
              }
              BooleanSupplier interrupted =
                  () ->
                      quality == Quality.FINE
                          && (overtaken.getAsBoolean() || renderer.hasUrgentWork());
              result.complete(
                  new RenderPass(store.get(), scene, width, height, quality, interrupted).draw());
            } catch (CancellationException e) {
              if (overtaken.getAsBoolean() || !renderer.execute(this)) {
                result.completeExceptionally(e);
              }
            } catch (RuntimeException | OutOfMemoryError e) {
              result.completeExceptionally(e);
            }
          }
        };
    if (!(quality == Quality.QUICK ? renderer.executeUrgently(work) : renderer.execute(work))) {
      result.cancel(false);
    }
    return result;
  }

  /** Gives up the picture that is being drawn. */
  public void abandon() {
    newest.incrementAndGet();
  }

  /** Frees what the device holds for this target. It can be used again. */
  @Override
  public void close() {
    abandon();
    renderer.execute(() -> store.ifPresent(Store::clear));
  }
}
