package org.strutwork.formats.internal.pictures;

import org.strutwork.formats.internal.png.RunSink;
import org.strutwork.formats.internal.resin.Display;

/** The pictures in an open file. */
public interface Pictures extends AutoCloseable {
  /** What a file says of itself, still to be checked. {@code tops} are the layers' upper faces. */
  record Contents(String format, Display display, double[] tops) {}

  /** Called once, before all else. */
  Contents index();

  /** Safe on many threads at once. */
  void decode(int layer, RunSink sink);

  @Override
  void close();
}
