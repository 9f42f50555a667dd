package org.strutwork.ui.views.internal.canvas;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.strutwork.render.internal.Palette;
import org.strutwork.render.internal.Pixels;
import org.strutwork.ui.internal.Preferences;

/** What a picture must know of the screen it appears on. */
public final class Screens {
  /** The layout of {@link Pixels}, which is also that of the toolkit's own surfaces. */
  private static final PaletteData BLUE_GREEN_RED = new PaletteData(0xFF00, 0xFF0000, 0xFF000000);

  private Screens() {}

  /** The colours that suit a control: dark by preference, or because the desktop's theme is. */
  public static Palette palette(Control control) {
    Color background = control.getShell().getBackground();
    return Preferences.dark()
            || background.getRed() + background.getGreen() + background.getBlue() < 3 * 128
        ? Palette.DARK
        : Palette.LIGHT;
  }

  /** Device pixels a point. */
  public static double zoom(Control control) {
    return Math.max(1, control.getMonitor().getZoom() / 100.0);
  }

  /** An image that has exactly these pixels on a control's screen. The caller disposes of it. */
  public static Image image(Control control, Pixels pixels) {
    return new Image(control.getDisplay(), zoomed(pixels, (int) Math.round(100 * zoom(control))));
  }

  /**
   * Pixels that were drawn for one zoom, in percent. SWT wants an image's size to follow the zoom,
   * and always wants 100%. It makes any other zoom itself.
   */
  public static ImageDataProvider zoomed(Pixels pixels, int drawnFor) {
    ImageData drawn = data(pixels);
    ImageData inPoints = drawnFor == 100 ? drawn : data(shrunk(pixels, drawnFor));
    return zoom -> zoom == drawnFor ? drawn : zoom == 100 ? inPoints : null;
  }

  /** Draws a whole image into a rectangle. */
  public static void draw(GC gc, Image image, Rectangle into) {
    gc.setInterpolation(SWT.LOW);
    gc.drawImage(image, into.x, into.y, into.width, into.height);
  }

  static ImageData data(Pixels pixels) {
    return new ImageData(pixels.width(), pixels.height(), 32, BLUE_GREEN_RED, 4, pixels.bytes());
  }

  /** By picking pixels, which is quick enough for every frame. A zoomed screen never shows it. */
  private static Pixels shrunk(Pixels pixels, int zoom) {
    int width = Math.max(1, Math.round(pixels.width() * 100f / zoom));
    int height = Math.max(1, Math.round(pixels.height() * 100f / zoom));
    IntBuffer from = ByteBuffer.wrap(pixels.bytes()).asIntBuffer();
    ByteBuffer to = ByteBuffer.allocate(Integer.BYTES * width * height);
    for (int y = 0; y < height; y++) {
      int row = y * pixels.height() / height * pixels.width();
      for (int x = 0; x < width; x++) {
        to.putInt(from.get(row + x * pixels.width() / width));
      }
    }
    return new Pixels(width, height, to.array());
  }

  public static Color colour(int rgb) {
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }
}
