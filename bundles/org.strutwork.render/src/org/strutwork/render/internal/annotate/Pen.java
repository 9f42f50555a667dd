package org.strutwork.render.internal.annotate;

/** Draws smooth shapes and text. Positions are in points, given as x, y, x, y and so on. */
public interface Pen {
  void line(int colour, double width, double... points);

  void fill(int colour, double opacity, double... points);

  void disc(int colour, double x, double y, double radius);

  /** Writes from {@code x} to the right, with the middle of the line at {@code y}. */
  void text(int colour, String text, double x, double y);

  double widthOf(String text);

  double lineHeight();

  default void rectangle(
      int colour, double opacity, double x, double y, double width, double height) {
    fill(colour, opacity, x, y, x + width, y, x + width, y + height, x, y + height);
  }

  default void centredText(int colour, String text, double x, double y) {
    text(colour, text, x - widthOf(text) / 2, y);
  }
}
