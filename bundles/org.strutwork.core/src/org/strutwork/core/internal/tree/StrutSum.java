package org.strutwork.core.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.field.ExactField;
import org.strutwork.core.internal.tiles.Footprints;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.TileBins;
import org.strutwork.core.internal.tiles.TileSource;

/** The field of struts that blend with each other. */
public record StrutSum(List<SegmentSource> sources, double nodeBulge) implements FieldNode {
  @Override
  public double at(Vec3 point) {
    List<Segment> near = new ArrayList<>();
    for (SegmentSource source : sources) {
      source.collect(new Box(point, point), near::add);
    }
    return ExactField.at(near, nodeBulge, point);
  }

  @Override
  public Interval over(Box box) {
    return bounds(0).intersects(box) ? Interval.FINITE : Interval.of(0);
  }

  @Override
  public Box bounds(double level) {
    Box reach = level < 0 ? EVERYWHERE : Box.EMPTY;
    for (SegmentSource source : sources) {
      reach = reach.union(source.reach());
    }
    return reach;
  }

  @Override
  public TileSource on(SampledPlane plane) {
    Footprints footprints = plane.data().footprints;
    int first = footprints.count;
    footprints.add(plane.segmentsOf(this), plane.bands(), plane.z());
    TileBins bins = new TileBins(footprints.rectangles, first, footprints.count, plane.bands());
    return (tileColumn, band, program) -> {
      int bin = bins.binOf(tileColumn, band);
      if (bin == TileBins.NONE) {
        program.constant(0);
      } else {
        program.struts(bins, bin, nodeBulge);
      }
    };
  }

  @Override
  public LocalField within(Slab slab) {
    return slab.columnsOf(this).newField();
  }
}
