package org.strutwork.formats.internal.goo;

/** What the writer and the reader both know of a file's layout. */
final class GooLayout {
  static final String VERSION = "V3.0";
  static final long MAGIC = 0x07000000444C5000L;
  static final short DELIMITER = 0x0D0A;
  static final byte PICTURE_START = 0x55;

  /** Where the count of layers stands, with the display's figures after it. */
  static final int SETTINGS = 195_310;

  static final int FIRST_LAYER_POINTER = 195_470;
  static final int HEADER = 195_477;

  /** A layer's settings, and the size of its picture. */
  static final int LAYER_HEADER = 70;

  private GooLayout() {}
}
