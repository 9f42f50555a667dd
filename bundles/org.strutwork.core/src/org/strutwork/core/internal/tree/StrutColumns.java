package org.strutwork.core.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.field.SegmentGrid;
import org.strutwork.core.internal.io.Bins;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.internal.tiles.PackedSegments;

/**
 * The segments of a sum in upright columns through a slab. A column is gathered when a point first
 * falls in it, since a slice asks only along its outline. Safe to share between threads.
 */
final class StrutColumns {
  /** A column's side, in support radii. A narrower one would gather each segment many times. */
  private static final double SIDE = 8;

  private static final int MOST_ACROSS = 512;

  private final StrutSum struts;
  private final Box region;
  private final double side;
  private final PackedSegments segments;
  private final int across;
  private final int up;
  private final Map<Integer, Optional<SegmentGrid>> columns = new ConcurrentHashMap<>();
  private @Nullable Bins members;

  StrutColumns(StrutSum struts, PackedSegments segments, Box region) {
    this.struts = struts;
    this.segments = segments;
    this.region = region;
    double support = 0;
    for (SegmentSource source : struts.sources()) {
      support = Math.max(support, source.typicalSupport());
    }
    side = Math.max(SIDE * support, region.diagonal() / MOST_ACROSS) + Double.MIN_NORMAL;
    across = (int) (region.size().x() / side) + 1;
    up = (int) (region.size().y() / side) + 1;
  }

  LocalField newField() {
    return new LocalField() {
      private int inHand = -1;
      private Optional<SegmentGrid> grid = Optional.empty();

      @Override
      public double at(double x, double y, double z, double[] gradient) {
        int column = row(y) * across + column(x);
        if (column != inHand) {
          inHand = column;
          grid = columns.computeIfAbsent(column, StrutColumns.this::gather);
        }
        if (grid.isPresent()) {
          return grid.get().fieldAt(x, y, z, gradient);
        }
        LocalField.put(gradient, 0, 0, 0);
        return 0;
      }
    };
  }

  private int column(double x) {
    return Math.max(0, Math.min(across - 1, (int) ((x - region.min().x()) / side)));
  }

  private int row(double y) {
    return Math.max(0, Math.min(up - 1, (int) ((y - region.min().y()) / side)));
  }

  private Optional<SegmentGrid> gather(int column) {
    Vec3 low = region.min().plus(new Vec3(column % across * side, column / across * side, 0));
    Box box = new Box(low, low.plus(new Vec3(side, side, region.size().z())));
    Bins bins = members();
    List<Segment> own = new ArrayList<>();
    for (int at = bins.starts()[column]; at < bins.starts()[column + 1]; at++) {
      own.add(segments.get(bins.members()[at]));
    }
    return own.isEmpty()
        ? Optional.empty()
        : Optional.of(new SegmentGrid(own, box, 1, 0, struts.nodeBulge()));
  }

  private synchronized Bins members() {
    Bins known = members;
    if (known == null) {
      IntList pairs = new IntList();
      for (int segment = 0; segment < segments.count(); segment++) {
        list(segment, pairs);
      }
      known = Bins.of(across * up, pairs);
      members = known;
    }
    return known;
  }

  private void list(int segment, IntList pairs) {
    int first = column(segments.end(segment, 0, -1));
    int last = column(segments.end(segment, 0, 1));
    for (int row = row(segments.end(segment, 1, -1)), lastRow = row(segments.end(segment, 1, 1));
        row <= lastRow;
        row++) {
      for (int column = first; column <= last; column++) {
        pairs.add(row * across + column);
        pairs.add(segment);
      }
    }
  }
}
