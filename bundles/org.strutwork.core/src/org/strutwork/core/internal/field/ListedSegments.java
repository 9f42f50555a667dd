package org.strutwork.core.internal.field;

import java.util.List;
import java.util.function.Consumer;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.geometry.Box;

/** Explicit segments, found through the boxes of runs of neighbours in the list. */
public final class ListedSegments implements SegmentSource {
  private static final int RUN = 64;

  private final List<Segment> segments;
  private final Box[] runs;
  private final float[] heights;
  private final Box reach;
  private final double typicalSupport;

  public ListedSegments(List<Segment> segments) {
    this.segments = segments;
    int count = segments.size();
    runs = new Box[(count + RUN - 1) / RUN];
    heights = new float[2 * count];
    Box all = Box.EMPTY;
    double supports = 0;
    for (int run = 0; run < runs.length; run++) {
      int first = run * RUN;
      double[] corners = new double[6 * Math.min(RUN, count - first)];
      for (int i = 0; 6 * i < corners.length; i++) {
        supports += measure(first + i, corners, 6 * i);
      }
      Box box = Box.around(corners);
      runs[run] = box;
      all = all.union(box);
    }
    reach = all;
    typicalSupport = supports / Math.max(1, count);
  }

  private double measure(int index, double[] corners, int at) {
    Segment segment = segments.get(index);
    for (int axis = 0; axis < 3; axis++) {
      double start = segment.start().get(axis);
      double end = segment.end().get(axis);
      corners[at + axis] = Math.min(start, end) - segment.support();
      corners[at + 3 + axis] = Math.max(start, end) + segment.support();
    }
    heights[2 * index] = Math.nextDown((float) corners[at + 2]);
    heights[2 * index + 1] = Math.nextUp((float) corners[at + 5]);
    return segment.support();
  }

  @Override
  public Box reach() {
    return reach;
  }

  @Override
  public long estimatedCount() {
    return segments.size();
  }

  @Override
  public double typicalSupport() {
    return typicalSupport;
  }

  @Override
  public void collect(Box region, Consumer<Segment> sink) {
    double bottom = region.min().z();
    double top = region.max().z();
    for (int run = 0; run < runs.length; run++) {
      if (runs[run].intersects(region)) {
        for (int i = run * RUN, end = Math.min(segments.size(), i + RUN); i < end; i++) {
          if (heights[2 * i] <= top && heights[2 * i + 1] >= bottom) {
            sink.accept(segments.get(i));
          }
        }
      }
    }
  }
}
