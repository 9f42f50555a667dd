package org.strutwork.analysis.internal.export;

import org.osgi.service.component.annotations.Component;
import org.strutwork.formats.Format;
import org.strutwork.formats.SkeletonWriter;

/** Writes a beam model for CalculiX. */
@Component(service = SkeletonWriter.class)
public final class CalculixWriter extends DeckWriter {
  public CalculixWriter() {
    super(new Format("inp", "CalculiX beam model", "inp"), Dialect.CALCULIX);
  }
}
