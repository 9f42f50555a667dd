package org.strutwork.core.internal.tree;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.strutwork.core.Progress;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.tiles.PackedSegments;

/** A tree with the segments that reach a region. Safe to share between threads. */
public final class Slab {
  private final FieldTree tree;
  private final Box region;
  private final Map<StrutSum, StrutColumns> columns = new IdentityHashMap<>();
  private final Map<StrutSum, PackedSegments> segments = new IdentityHashMap<>();

  /** Gives up when the progress is cancelled, since a wide slab takes seconds. */
  public Slab(FieldTree tree, Box region, Progress progress) {
    this.tree = tree;
    this.region = region;
    for (StrutSum struts : tree.struts()) {
      PackedSegments packed = new PackedSegments(region, progress);
      for (SegmentSource source : struts.sources()) {
        source.collect(region, packed::add);
      }
      segments.put(struts, packed);
      columns.put(struts, new StrutColumns(struts, packed, region));
    }
  }

  public FieldTree tree() {
    return tree;
  }

  Box region() {
    return region;
  }

  StrutColumns columnsOf(StrutSum struts) {
    return Objects.requireNonNull(columns.get(struts));
  }

  PackedSegments segmentsOf(StrutSum struts) {
    return Objects.requireNonNull(segments.get(struts));
  }
}
