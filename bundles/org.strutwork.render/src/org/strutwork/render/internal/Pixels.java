package org.strutwork.render.internal;

/**
 * A finished picture.
 *
 * @param bytes blue, green, red and an unused byte for each pixel, row after row from the top
 */
public record Pixels(int width, int height, byte[] bytes) {
  public int colourAt(int x, int y) {
    int at = 4 * (y * width + x);
    return (bytes[at + 2] & 0xFF) << 16 | (bytes[at + 1] & 0xFF) << 8 | bytes[at] & 0xFF;
  }
}
