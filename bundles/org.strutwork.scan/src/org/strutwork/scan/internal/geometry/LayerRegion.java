package org.strutwork.scan.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.slicer.Layer;

/** The material of one layer, ready for questions from any thread. */
public final class LayerRegion {
  /**
   * The height in a cell of the line along which inside is known. No level edge is likely there.
   */
  private static final double PHASE = 0.4871236519;

  private static final double SMALLEST_CELL = 0.16;

  final LayerEdges edges;
  final EdgeCells cells;
  private final int[] contours;
  private final Ruling rows;
  private final Sections inside;

  /** Prepares for questions that look about as far as a reach. */
  public LayerRegion(Layer layer, double reach) {
    edges = new LayerEdges(layer);
    cells = new EdgeCells(edges, Math.max(SMALLEST_CELL, reach));
    contours = IntStream.range(0, edges.contourCount()).toArray();
    rows = new Ruling(1, 0, cells.size, PHASE);
    inside = new Sections(edges, contours, rows, 0);
  }

  /** Where lines run through the material, grown by a length. */
  public Sections sections(Ruling ruling, double growth) {
    return new Sections(edges, contours, ruling, growth);
  }

  /**
   * Whether a point lies at least so deep in the material. A negative depth lets it lie outside.
   *
   * @param near room for the search
   */
  public boolean holds(double x, double y, double depth, NearEdges near) {
    double radius = Math.abs(depth);
    near.clear();
    cells.collect(x - radius, y - radius, x + radius, y + radius, near);
    for (int i = 0; i < near.size(); i++) {
      if (edges.squaredDistance(near.get(i), x, y) < radius * radius) {
        return depth < 0;
      }
    }
    int row = cells.cell(y);
    double level = rows.level(row);
    boolean within = inside.on(row).contains(x);
    near.clear();
    cells.collect(x, y, x, y, near);
    for (int i = 0; i < near.size(); i++) {
      int edge = near.get(i);
      if (edges.x[edge] > x != edges.x[edges.next[edge]] > x) {
        double crossing = edges.y[edge] + edges.dy(edge) * (x - edges.x[edge]) / edges.dx(edge);
        within ^= crossing > y != crossing > level;
      }
    }
    return within;
  }

  /** The connected pieces, each an outer contour with its holes. */
  public List<Island> islands() {
    int[] beside = new int[contours.length];
    double leftmost = Arrays.stream(edges.x, 0, edges.count()).min().orElse(0);
    for (int contour : contours) {
      beside[contour] = edges.area(contour) > 0 ? contour : contourLeftOf(contour, leftmost);
    }
    Map<Integer, IntList> members = new TreeMap<>();
    for (int contour : contours) {
      int outer = contour;
      while (beside[outer] != outer) {
        beside[outer] = beside[beside[outer]];
        outer = beside[outer];
      }
      members.computeIfAbsent(outer, key -> new IntList()).add(contour);
    }
    List<Island> islands = new ArrayList<>();
    members.forEach(
        (outer, all) -> {
          if (edges.area(outer) > 0) {
            islands.add(new Island(this, all.toArray()));
          }
        });
    return islands;
  }

  /** Material lies left of a hole, up to its outer contour or a hole that reaches further left. */
  private int contourLeftOf(int hole, double leftmost) {
    int point = edges.starts[hole];
    for (int other = point; other < edges.starts[hole + 1]; other++) {
      point = edges.x[other] < edges.x[point] ? other : point;
    }
    double x = edges.x[point];
    double y = edges.y[point];
    int found = hole;
    double nearest = Double.NEGATIVE_INFINITY;
    NearEdges near = new NearEdges();
    for (double at = x; at + cells.size >= Math.max(nearest, leftmost); at -= cells.size) {
      near.clear();
      cells.collect(at, y, at, y, near);
      for (int i = 0; i < near.size(); i++) {
        int edge = near.get(i);
        if (edges.y[edge] > y && edges.y[edges.next[edge]] <= y && edges.contourOf[edge] != hole) {
          double crossing = edges.x[edge] + edges.dx(edge) * (y - edges.y[edge]) / edges.dy(edge);
          if (crossing <= x && crossing > nearest) {
            nearest = crossing;
            found = edges.contourOf[edge];
          }
        }
      }
    }
    return found;
  }
}
