package org.strutwork.formats;

import org.strutwork.core.geometry.Box;
import org.strutwork.slicer.Layer;

/** An open file of slices, in millimetres. Any thread may ask for any layer. */
public interface SliceFile extends AutoCloseable {
  /** The format and its encoding, in words. */
  String description();

  /** Without the empty layer that only marks where the first one starts. */
  int layerCount();

  /** The z of a layer's lower face. */
  double bottom(int layer);

  /** The z of a layer's upper face. */
  double top(int layer);

  /** The box around all layers. */
  Box bounds();

  /** The sum of each layer's area times its thickness. */
  double volume();

  /** A layer's closed contours: outer ones counter-clockwise, holes clockwise. */
  Layer layer(int layer);

  /** A layer's hatches and open lines, as x, y of the start and the end of each straight piece. */
  float[] lines(int layer);

  @Override
  void close();
}
