package org.strutwork.core.lattice;

import java.util.function.Consumer;
import org.strutwork.core.Progress;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.geometry.Box;

/** Struts on demand. Immutable, and safe to share between threads. Not for clients to implement. */
public interface Lattice {
  /** The field. It includes struts just outside the part, which add material inside it. */
  SegmentSource segments();

  /** Roughly how many struts there are, without making them. */
  long estimatedCount();

  /**
   * Hands over, once each, the struts that pass through a region and perhaps some near it, cut at
   * the part's surface. Their order does not depend on the region.
   */
  void collect(Box region, Consumer<Strut> sink);

  /** Hands over all struts, cut at the part's surface, without holding them in memory. */
  void forEachStrut(Consumer<Strut> sink, Progress progress);
}
