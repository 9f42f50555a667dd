package org.strutwork.formats;

/** A reader or writer of one format. Making one must cost next to nothing. */
public interface FormatService {
  Format format();
}
