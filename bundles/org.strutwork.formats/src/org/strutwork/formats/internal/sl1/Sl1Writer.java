package org.strutwork.formats.internal.sl1;

import org.osgi.service.component.annotations.Component;
import org.strutwork.formats.SliceWriter;

/** Writes .sl1 files. */
@Component(service = SliceWriter.class)
public final class Sl1Writer extends ResinWriter {
  public Sl1Writer() {
    super("sl1");
  }
}
