package org.strutwork.formats.internal.png;

/** Takes a picture as runs of equal pixels, row by row from the top left. */
@FunctionalInterface
public interface RunSink {
  /** A run may be empty. */
  void add(int grey, int count);

  /** Only a painter tells of rows; a decoder's runs may go on into the next. */
  default void startRow() {}
}
