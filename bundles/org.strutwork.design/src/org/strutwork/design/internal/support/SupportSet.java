package org.strutwork.design.internal.support;

import java.util.List;
import java.util.Optional;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tree.RetunedStruts;
import org.strutwork.core.lattice.Beam;
import org.strutwork.core.lattice.LatticeBuilder;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;

/**
 * A design's supports.
 *
 * @param slabs its walls and its raft: the size of each box, and where that stands
 * @param plate the height at which they are cut off
 */
public record SupportSet(List<Beam> struts, List<SupportSet.Slab> slabs, double plate) {
  public static final SupportSet NONE = new SupportSet(List.of(), List.of(), 0);

  /** A box that runs from the origin to its size before it is placed. */
  public record Slab(Vec3 size, Transform placement) {}

  /** Moved, as a body for a solid of some threshold. Its struts unite without a bulge. */
  public Optional<Body> body(Vec3 shift, double threshold) {
    if (struts.isEmpty()) {
      return Optional.empty();
    }
    List<Beam> moved =
        struts.stream()
            .map(
                beam ->
                    new Beam(
                        beam.start().plus(shift),
                        beam.end().plus(shift),
                        beam.profile(),
                        beam.roundStart(),
                        beam.roundEnd()))
            .toList();
    SegmentSource source =
        RetunedStruts.of(
            LatticeBuilder.of(moved).build(threshold, 0, Progress.NONE).segments(), 1, 0);
    List<Shape> boxes =
        slabs.stream()
            .map(slab -> Shapes.box(slab.size, slab.placement.then(Transform.translation(shift))))
            .toList();
    Box reach = source.reach().grown(1);
    Box below = new Box(reach.min(), reach.max().with(2, plate + shift.z()));
    List<Shape> cut = below.size().z() > 0 ? List.of(Shapes.box(below)) : List.of();
    return Optional.of(new Body(List.of(source), Optional.empty(), 0, 0, boxes, cut, List.of()));
  }
}
