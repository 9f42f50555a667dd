package org.strutwork.scan.internal.geometry;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.internal.io.DoubleList;

/** Where the lines of a ruling run through a region that has been grown or shrunk. */
public final class Sections {
  private static final Spans NONE = new Spans();

  private final Ruling ruling;
  private final int first;
  private final @Nullable Spans[] lines;

  /**
   * Cuts the region that some contours enclose.
   *
   * @param growth how far its outline moves out, with round corners; negative to move it in
   */
  Sections(LayerEdges edges, int[] contours, Ruling ruling, double growth) {
    this.ruling = ruling;
    double radius = Math.abs(growth);
    double low = contours.length == 0 ? 0 : Double.POSITIVE_INFINITY;
    double high = -low;
    for (int contour : contours) {
      for (int point = edges.starts[contour]; point < edges.starts[contour + 1]; point++) {
        double v = across(edges, point);
        low = v < low ? v : low;
        high = v > high ? v : high;
      }
    }
    first = ruling.lineAbove(low - radius);
    lines = new @Nullable Spans[ruling.lineAbove(high + radius) - first];
    @Nullable DoubleList[] crossings = new @Nullable DoubleList[lines.length];
    for (int contour : contours) {
      for (int edge = edges.starts[contour]; edge < edges.starts[contour + 1]; edge++) {
        addEdge(edges, edge, radius, crossings);
      }
    }
    for (int line = 0; line < lines.length; line++) {
      DoubleList found = crossings[line];
      lines[line] = combined(found == null ? new double[0] : found.toArray(), lines[line], growth);
    }
  }

  public int firstLine() {
    return first;
  }

  public int endLine() {
    return first + lines.length;
  }

  /** The intervals of u on a line. They must not be changed. */
  public Spans on(int line) {
    Spans spans = line < first || line >= endLine() ? null : lines[line - first];
    return spans == null ? NONE : spans;
  }

  /** The parts of an interval on a line that lie outside any of some regions. */
  public static void outside(List<Sections> regions, int line, double from, double to, Spans gaps) {
    gaps.clear();
    for (Sections region : regions) {
      region.on(line).gapsIn(from, to, gaps);
    }
    gaps.normalised();
  }

  private double across(LayerEdges edges, int point) {
    return edges.y[point] * ruling.cos() - edges.x[point] * ruling.sin();
  }

  private void addEdge(
      LayerEdges edges, int edge, double radius, @Nullable DoubleList[] crossings) {
    int end = edges.next[edge];
    double au = edges.x[edge] * ruling.cos() + edges.y[edge] * ruling.sin();
    double bu = edges.x[end] * ruling.cos() + edges.y[end] * ruling.sin();
    double av = across(edges, edge);
    double bv = across(edges, end);
    // Both edges at a point put it on the same side of each line, so crossings come in pairs.
    int lineA = ruling.lineAbove(av);
    int lineB = ruling.lineAbove(bv);
    for (int line = Math.min(lineA, lineB); line < Math.max(lineA, lineB); line++) {
      DoubleList found = crossings[line - first];
      if (found == null) {
        found = new DoubleList();
        crossings[line - first] = found;
      }
      double share = (ruling.level(line) - av) / (bv - av);
      found.add(au + (bu - au) * (share < 0 ? 0 : share > 1 ? 1 : share));
    }
    if (radius > 0) {
      int past = ruling.lineAbove((av > bv ? av : bv) + radius);
      for (int line = ruling.lineAbove((av < bv ? av : bv) - radius); line < past; line++) {
        Spans near = lines[line - first];
        if (near == null) {
          near = new Spans();
          lines[line - first] = near;
        }
        double v = ruling.level(line);
        Capsule.cut(au, av - v, bu, bv - v, edges.length[edge], radius, near);
      }
    }
  }

  private static @Nullable Spans combined(double[] crossings, @Nullable Spans near, double growth) {
    if (crossings.length == 0 && near == null) {
      return null;
    }
    Arrays.sort(crossings);
    Spans rim = near == null ? new Spans() : near;
    if (growth >= 0) {
      for (int at = 0; at < crossings.length; at += 2) {
        rim.add(crossings[at], crossings[at + 1]);
      }
      return rim.normalised();
    }
    rim.normalised();
    Spans inner = new Spans();
    for (int at = 0; at < crossings.length; at += 2) {
      rim.gapsIn(crossings[at], crossings[at + 1], inner);
    }
    return inner;
  }
}
