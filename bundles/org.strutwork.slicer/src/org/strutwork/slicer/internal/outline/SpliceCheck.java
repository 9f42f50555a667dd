package org.strutwork.slicer.internal.outline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.internal.surface.TrueSurface;

/**
 * Finds the splices that would make contours meet, or take one to the other side of another. The
 * rest of a layer is only as exact as its pixels, so a true corner may well poke into it.
 */
final class SpliceCheck {
  private final Layer layer;
  private final List<Splice> splices;
  private final SegmentCells cells;
  private final double gap;
  private final double speck;
  private final double reach;
  private final float[][] ways;

  /** For each new edge, its splice and where it starts in that one's way. */
  private final IntList edges = new IntList();

  /** The points whose edges are replaced. */
  private final BitSet replaced = new BitSet();

  private final BitSet faulty = new BitSet();

  /** Contours round a sample or two in the tip of a corner, which the grid has cut off from it. */
  private final BitSet crumbs = new BitSet();

  private SpliceCheck(Layer layer, List<Splice> splices, SegmentCells cells, double pixel) {
    this.layer = layer;
    this.splices = splices;
    this.cells = cells;
    gap = 0.004 * pixel;
    speck = 0.02 * pixel;
    reach = (TrueSurface.REACH + 1) * pixel;
    ways = new float[splices.size()][];
  }

  /** The splices that can all be made, with an empty one for each crumb that they take in. */
  static List<Splice> sound(Layer layer, List<Splice> splices, SegmentCells cells, double pixel) {
    if (splices.isEmpty()) {
      return splices;
    }
    SpliceCheck check = new SpliceCheck(layer, splices, cells, pixel);
    BitSet faulty = check.run();
    List<Splice> left = new ArrayList<>();
    for (int i = 0; i < splices.size(); i++) {
      if (!faulty.get(i) && !check.crumbs.get(splices.get(i).contour())) {
        left.add(splices.get(i));
      }
    }
    // Without one, its old edges are back, and may be in the way of others.
    if (left.size() < splices.size()) {
      return sound(layer, left, cells, pixel);
    }
    check.crumbs.stream()
        .forEach(
            crumb ->
                left.add(new Splice(crumb, 0, layer.end(crumb) - layer.start(crumb), List.of())));
    left.sort(Comparator.comparingInt(Splice::contour));
    return left;
  }

  private BitSet run() {
    cells.clear();
    for (int i = 0; i < ways.length; i++) {
      add(i);
    }
    for (int contour = 0; contour < layer.contourCount(); contour++) {
      crumbs.set(contour, isCrumb(contour));
    }
    if (splices.stream().anyMatch(splice -> crumbs.get(splice.contour()))) {
      return faulty;
    }
    testDirections();
    for (int edge = 0; edge < edges.size(); edge += 2) {
      float[] way = ways[edges.get(edge)];
      int at = edges.get(edge + 1);
      test(way[at], way[at + 1], way[at + 2], way[at + 3], edge);
    }
    for (int contour = 0; contour < layer.contourCount(); contour++) {
      if (!crumbs.get(contour)) {
        testOld(contour);
      }
    }
    return faulty;
  }

  private void add(int number) {
    Splice splice = splices.get(number);
    float[] way = splice.way(layer);
    ways[number] = way;
    for (int offset = 0; offset <= splice.skipped(); offset++) {
      replaced.set(splice.point(layer, offset));
    }
    for (int at = 0; at + 2 < way.length; at += 2) {
      cells.add(edges.size(), way[at], way[at + 1], way[at + 2], way[at + 3], reach);
      edges.add(number);
      edges.add(at);
    }
  }

  /** A sliver of a contour may be turned inside out without meeting itself. */
  private void testDirections() {
    for (int first = 0, end = 0; first < ways.length; first = end) {
      int contour = splices.get(first).contour();
      float[] whole =
          new Splice(contour, 0, layer.end(contour) - layer.start(contour), List.of())
              .oldWay(layer);
      double before = swept(whole, whole[0], whole[1]);
      double after = before;
      for (; end < ways.length && splices.get(end).contour() == contour; end++) {
        after += gain(end);
      }
      if (after / before < 0.05) {
        faulty.set(first, end);
      }
    }
  }

  /** The area that a splice adds on the left of its contour. */
  private double gain(int number) {
    float[] way = ways[number];
    float[] old = splices.get(number).oldWay(layer);
    return swept(way, way[0], way[1]) - swept(old, way[0], way[1]);
  }

  private static double swept(float[] way, double x, double y) {
    double twice = 0;
    for (int at = 0; at + 2 < way.length; at += 2) {
      twice += (way[at] - x) * (way[at + 3] - y) - (way[at + 2] - x) * (way[at + 1] - y);
    }
    return twice / 2;
  }

  private void testOld(int contour) {
    int first = layer.start(contour);
    int end = layer.end(contour);
    boolean sideIsKnown = false;
    for (int from = end - 1, to = first; to < end; from = to++) {
      float x = layer.x(from);
      float y = layer.y(from);
      boolean near = cells.first(x, y) != SegmentCells.NONE;
      if ((near || Math.abs(layer.x(to) - x) + Math.abs(layer.y(to) - y) > reach - gap)
          && !replaced.get(from)) {
        test(x, y, layer.x(to), layer.y(to), SegmentCells.NONE);
      }
      sideIsKnown |= !near;
    }
    if (!sideIsKnown) {
      sweepers(contour, layer.x(first), layer.y(first)).forEach(faulty::set);
    }
  }

  private void test(float x, float y, float toX, float toY, int own) {
    IntList near = cells.near(x, y, toX, toY);
    for (int i = 0; i != near.size(); i++) {
      int edge = near.get(i);
      if (edge != own && meets(ways[edges.get(edge)], edges.get(edge + 1), x, y, toX, toY)) {
        faulty.set(edges.get(edge));
      }
    }
  }

  /**
   * Whether two edges cross or all but touch. One may go on from the other, if not back along it.
   */
  private boolean meets(float[] way, int at, double x, double y, double toX, double toY) {
    double ax = way[at];
    double ay = way[at + 1];
    double bx = way[at + 2];
    double by = way[at + 3];
    if (ax < x - gap && ax < toX - gap && bx < x - gap && bx < toX - gap
        || ax > x + gap && ax > toX + gap && bx > x + gap && bx > toX + gap
        || ay < y - gap && ay < toY - gap && by < y - gap && by < toY - gap
        || ay > y + gap && ay > toY + gap && by > y + gap && by > toY + gap) {
      return false;
    }
    boolean follows = bx == x && by == y;
    boolean leads = ax == toX && ay == toY;
    double square = gap * gap;
    return !follows
            && (squaredDistance(ax, ay, bx, by, x, y) < square
                || squaredDistance(x, y, toX, toY, bx, by) < square)
        || !leads
            && (squaredDistance(ax, ay, bx, by, toX, toY) < square
                || squaredDistance(x, y, toX, toY, ax, ay) < square)
        || follows && leads
        || !follows
            && !leads
            && separates(ax, ay, bx, by, x, y, toX, toY)
            && separates(x, y, toX, toY, ax, ay, bx, by);
  }

  private boolean isCrumb(int contour) {
    int first = layer.start(contour);
    int count = layer.end(contour) - first;
    float x = 0;
    float y = 0;
    for (int point = first; point < first + count; point++) {
      if (count > 6
          || Math.abs(layer.x(point) - layer.x(first)) + Math.abs(layer.y(point) - layer.y(first))
              > reach * 0.75) {
        return false;
      }
      x += layer.x(point) / count;
      y += layer.y(point) / count;
    }
    return cells.first(x, y) != SegmentCells.NONE
        && (isSpeckOnWay(contour, x, y) || sweepers(contour, x, y).findAny().isPresent());
  }

  /** A sample that lies on an outline is material or not by rounding, and may stand alone. */
  private boolean isSpeckOnWay(int contour, float x, float y) {
    for (int point = layer.start(contour); point < layer.end(contour); point++) {
      if (Math.abs(layer.x(point) - x) + Math.abs(layer.y(point) - y) > speck) {
        return false;
      }
    }
    for (int entry = cells.first(x, y); entry != SegmentCells.NONE; entry = cells.next(entry)) {
      int number = edges.get(cells.item(entry));
      int at = edges.get(cells.item(entry) + 1);
      float[] way = ways[number];
      if (splices.get(number).contour() != contour
          && squaredDistance(way[at], way[at + 1], way[at + 2], way[at + 3], x, y)
              < speck * speck) {
        return true;
      }
    }
    return false;
  }

  /** The splices of other contours whose old way and new way pass on different sides of a point. */
  private IntStream sweepers(int contour, float x, float y) {
    BitSet near = new BitSet();
    for (int entry = cells.first(x, y); entry != SegmentCells.NONE; entry = cells.next(entry)) {
      near.set(edges.get(cells.item(entry)));
    }
    return near.stream()
        .filter(number -> splices.get(number).contour() != contour && isSwept(number, x, y));
  }

  private boolean isSwept(int number, float x, float y) {
    return passesRight(ways[number], x, y) != passesRight(splices.get(number).oldWay(layer), x, y);
  }

  /** Whether a way passes to the right of a point an odd number of times. */
  private static boolean passesRight(float[] way, double x, double y) {
    boolean odd = false;
    for (int at = 0; at + 2 < way.length; at += 2) {
      odd ^=
          way[at + 1] <= y != way[at + 3] <= y
              && way[at] + (way[at + 2] - way[at]) * (y - way[at + 1]) / (way[at + 3] - way[at + 1])
                  > x;
    }
    return odd;
  }

  /** Whether two points are on different sides of the line through two others. */
  private static boolean separates(
      double ax, double ay, double bx, double by, double x, double y, double toX, double toY) {
    return (bx - ax) * (y - ay) > (by - ay) * (x - ax)
        != (bx - ax) * (toY - ay) > (by - ay) * (toX - ax);
  }

  private static double squaredDistance(
      double ax, double ay, double bx, double by, double x, double y) {
    return Guide.squaredDistance(x - ax, y - ay, bx - ax, by - ay);
  }
}
