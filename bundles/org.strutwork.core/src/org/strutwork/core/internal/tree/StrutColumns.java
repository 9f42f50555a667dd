package org.strutwork.core.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.field.SegmentGrid;

/**
 * The segments of a sum in upright columns through a slab. A column is gathered when a point first
 * falls in it, since a slice asks only along its outline. Safe to share between threads.
 */
final class StrutColumns {
  /** A column's side, in support radii. A narrower one would gather each segment many times. */
  private static final double SIDE = 12;

  private final StrutSum struts;
  private final Box region;
  private final double side;
  private final Map<Long, Optional<SegmentGrid>> columns = new ConcurrentHashMap<>();

  StrutColumns(StrutSum struts, Box region) {
    this.struts = struts;
    this.region = region;
    double support = 0;
    for (SegmentSource source : struts.sources()) {
      support = Math.max(support, source.typicalSupport());
    }
    side = support > 0 ? SIDE * support : 1;
  }

  LocalField newField() {
    return new LocalField() {
      private long inHand = Long.MIN_VALUE;
      private Optional<SegmentGrid> grid = Optional.empty();

      @Override
      public double at(double x, double y, double z, double[] gradient) {
        // The shift keeps the points just outside the slab positive, too.
        int column = (int) ((x - region.min().x()) / side + 2);
        int row = (int) ((y - region.min().y()) / side + 2);
        long key = (long) row << 20 ^ column;
        if (key != inHand) {
          inHand = key;
          grid = columns.computeIfAbsent(key, unknown -> gather(column - 2, row - 2));
        }
        if (grid.isPresent()) {
          return grid.get().fieldAt(x, y, z, gradient);
        }
        LocalField.put(gradient, 0, 0, 0);
        return 0;
      }
    };
  }

  private Optional<SegmentGrid> gather(int column, int row) {
    Vec3 low = region.min().plus(new Vec3(column * side, row * side, 0));
    Box box = new Box(low, low.plus(new Vec3(side, side, region.size().z())));
    List<Segment> segments = new ArrayList<>();
    for (SegmentSource source : struts.sources()) {
      source.collect(box, segments::add);
    }
    return segments.isEmpty()
        ? Optional.empty()
        : Optional.of(new SegmentGrid(segments, box, 1, 0, struts.nodeBulge()));
  }
}
