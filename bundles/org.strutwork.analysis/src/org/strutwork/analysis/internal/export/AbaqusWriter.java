package org.strutwork.analysis.internal.export;

import org.osgi.service.component.annotations.Component;
import org.strutwork.formats.Format;
import org.strutwork.formats.SkeletonWriter;

/** Writes a beam model for Abaqus. */
@Component(service = SkeletonWriter.class)
public final class AbaqusWriter extends DeckWriter {
  public AbaqusWriter() {
    super(new Format("inp-abaqus", "Abaqus beam model", "inp"), Dialect.ABAQUS);
  }
}
