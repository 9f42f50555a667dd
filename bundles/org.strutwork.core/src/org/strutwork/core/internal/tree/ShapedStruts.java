package org.strutwork.core.internal.tree;

import java.util.Optional;
import java.util.function.Consumer;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.shape.Shape;

/**
 * Struts that are shaped in a way of their own, before their body shapes them.
 *
 * @param domain what cuts these struts, and nothing else of the body
 * @param ends segments whose plain union is material too, so that free ends do not draw back
 */
public record ShapedStruts(
    SegmentSource struts, Optional<Shape> domain, Optional<SegmentSource> ends)
    implements SegmentSource {

  @Override
  public Box reach() {
    return struts.reach();
  }

  @Override
  public long estimatedCount() {
    return struts.estimatedCount();
  }

  @Override
  public double typicalSupport() {
    return struts.typicalSupport();
  }

  @Override
  public void collect(Box region, Consumer<Segment> sink) {
    struts.collect(region, sink);
  }
}
