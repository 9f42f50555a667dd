package org.strutwork.formats.internal.sl1;

import org.osgi.service.component.annotations.Component;
import org.strutwork.formats.SliceWriter;

/** Writes .sl1s files. */
@Component(service = SliceWriter.class)
public final class Sl1sWriter extends ResinWriter {
  public Sl1sWriter() {
    super("sl1s");
  }
}
