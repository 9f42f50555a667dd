package org.strutwork.ui.views.internal.canvas;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.strutwork.render.internal.gl.Renderer;

/** The one renderer of all views, which lives as long as their bundle is active. */
public final class SharedRenderer implements BundleActivator {
  private static Optional<Renderer> renderer = Optional.empty();

  public static synchronized Renderer get() {
    if (renderer.isEmpty()) {
      renderer = Optional.of(new Renderer());
    }
    return renderer.get();
  }

  @Override
  public void start(@Nullable BundleContext context) {}

  @Override
  public void stop(@Nullable BundleContext context) {
    synchronized (SharedRenderer.class) {
      renderer.ifPresent(Renderer::close);
      renderer = Optional.empty();
    }
  }
}
