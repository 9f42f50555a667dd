package org.strutwork.formats.internal.png;

import org.strutwork.core.geometry.Transform;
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
  /** A layer as an 8-bit PNG in which each pixel is as white as material covers it. */
  public byte[] png(Layer layer) {
    GreyPng png = new GreyPng(this);
    new Coverage(this, layer).paint(png);
    return png.finish();
  }
}
