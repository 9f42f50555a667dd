package org.strutwork.formats.internal.png;

import org.strutwork.core.geometry.Transform;
import org.strutwork.formats.internal.resin.Display;
import org.strutwork.formats.internal.resin.Print;
import org.strutwork.slicer.Layer;

/**
 * A picture and where the design lies in it.
 *
 * @param toPixels takes x and y to columns and rows, counted from the top left corner
 * @param pixelWidth the millimetres from one column to the next
 * @param pixelHeight the millimetres from one row to the next
 */
public record PixelGrid(
    int width, int height, Transform toPixels, double pixelWidth, double pixelHeight) {
  /** A printer's display, with the job where it is placed. */
  public static PixelGrid of(Print print) {
    Display display = print.printer().display();
    return new PixelGrid(
        display.columns(),
        display.rows(),
        Transform.translation(print.offset()).then(display.toPixels()),
        display.columnPitch(),
        display.rowPitch());
  }

  /** Each pixel is as white as material covers it. */
  public void paint(Layer layer, RunSink sink) {
    new Coverage(this, layer).paint(sink);
  }

  /** A layer as an 8-bit PNG in which each pixel is as white as material covers it. */
  public byte[] png(Layer layer) {
    GreyPng png = new GreyPng(this);
    paint(layer, png);
    return png.finish();
  }
}
