package org.strutwork.core.internal.sampling;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;

/** The segments that reach a region, body by body. Safe to share between threads. */
public final class Slab {
  final Solid solid;
  final CapRuns capRuns;
  final List<PackedSegments> bodies = new ArrayList<>();

  public Slab(Solid solid, Box region) {
    this.solid = solid;
    capRuns = new CapRuns(solid.bodies());
    for (Body body : solid.bodies()) {
      PackedSegments packed = new PackedSegments(region);
      for (SegmentSource source : body.struts()) {
        source.collect(region, packed::add);
      }
      bodies.add(packed);
    }
  }
}
