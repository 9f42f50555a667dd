package org.strutwork.core.field;

import java.util.List;
import java.util.function.Consumer;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.field.ListedSegments;

/** Segments on demand, so that nothing needs all of them at once. Safe to share between threads. */
public interface SegmentSource {
  /** A box, tight or nearly so, outside which the field of these segments is zero. */
  Box reach();

  /** Roughly how many segments there are, without making them. */
  long estimatedCount();

  /** A usual support radius. It sets the scale of searches and estimates, never a result. */
  double typicalSupport();

  /**
   * Hands over, once each, every segment whose field reaches into the region, and perhaps some near
   * it. Any two segments come in the same order whatever the region: sums of floats depend on it.
   * The work follows the region, not the whole source.
   */
  void collect(Box region, Consumer<Segment> sink);

  /** A source over a list, which may make its elements as they are asked for. */
  static SegmentSource of(List<Segment> segments) {
    return new ListedSegments(segments);
  }
}
