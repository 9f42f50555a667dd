package org.strutwork.ui.views.internal.canvas;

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

  /** An image with exactly these pixels, whatever the screen's zoom. The caller disposes of it. */
  public static Image image(Control control, Pixels pixels) {
    ImageData data =
        new ImageData(pixels.width(), pixels.height(), 32, BLUE_GREEN_RED, 4, pixels.bytes());
    ImageDataProvider atAnyZoom = zoom -> data;
    return new Image(control.getDisplay(), atAnyZoom);
  }

  /** Draws a whole image into a rectangle. */
  public static void draw(GC gc, Image image, Rectangle into) {
    Rectangle all = image.getBounds();
    gc.setInterpolation(SWT.LOW);
    gc.drawImage(image, 0, 0, all.width, all.height, into.x, into.y, into.width, into.height);
  }

  public static Color colour(int rgb) {
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }
}
