package org.strutwork.core.field;

import java.util.List;
import org.strutwork.core.geometry.Box;

/**
 * The union of some bodies: all that slicing and meshing need to know of a design.
 *
 * @param threshold material is where the field is at least this
 * @param nodeBulge from 0, the exact union of round-ended struts, to 1, the plain sum
 */
public record Solid(List<Body> bodies, double threshold, double nodeBulge) {
  public Solid {
    bodies = List.copyOf(bodies);
    if (!(threshold > 0 && nodeBulge >= 0 && nodeBulge <= 1)) {
      throw new IllegalArgumentException("threshold " + threshold + ", node bulge " + nodeBulge);
    }
  }

  /** A solid of bare struts. */
  public static Solid of(List<Segment> segments, double threshold, double nodeBulge) {
    return new Solid(List.of(Body.of(SegmentSource.of(segments))), threshold, nodeBulge);
  }

  /** A box with no material outside it. It includes the struts' support, so it is not tight. */
  public Box reach() {
    Box reach = Box.EMPTY;
    for (Body body : bodies) {
      reach = reach.union(body.reach());
    }
    return reach;
  }
}
