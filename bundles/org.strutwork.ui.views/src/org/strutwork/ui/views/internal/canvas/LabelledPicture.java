package org.strutwork.ui.views.internal.canvas;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Display;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.render.internal.Pixels;
import org.strutwork.render.internal.Scene;
import org.strutwork.render.internal.annotate.Annotations;

/** A picture with its scene's axes, scale and legend on it, as the views draw them. */
public record LabelledPicture(ImageData data) {
  /** Call this on the UI thread. */
  public static LabelledPicture of(Display display, Pixels pixels, Scene scene) {
    Image image = new Image(display, Screens.data(pixels));
    GC gc = new GC(image);
    Transform toPixels = new Transform(display);
    try {
      try {
        float zoom = (float) pixels.width() / scene.viewport().width();
        toPixels.scale(zoom, zoom);
        gc.setTransform(toPixels);
        Annotations.draw(scene, new GcPen(gc));
      } finally {
        gc.dispose();
      }
      return new LabelledPicture(image.getImageData());
    } finally {
      toPixels.dispose();
      image.dispose();
    }
  }

  /** Writes a PNG file, on any thread. */
  public Path write(Path file) {
    ImageLoader png = new ImageLoader();
    png.data = new ImageData[] {data};
    // In memory, since SWT would wrap a failure of the file in an exception of its own.
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    png.save(bytes, SWT.IMAGE_PNG);
    AtomicFile.write(file, bytes::writeTo);
    return file;
  }
}
