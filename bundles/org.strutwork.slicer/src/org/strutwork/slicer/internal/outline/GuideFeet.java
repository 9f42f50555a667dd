package org.strutwork.slicer.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.slicer.Layer;

/** A layer's guides, and for each point of one contour the nearest place on any that is near. */
final class GuideFeet {
  private final SegmentCells cells;
  private final double near;
  private final List<Guide> guides = new ArrayList<>();

  /** For each edge in the cells, its guide and its number there. */
  private final IntList edges = new IntList();

  private int[] nearest = {};
  private double[] squared = {};
  private double[] places = {};

  GuideFeet(SegmentCells cells, double near) {
    this.cells = cells;
    this.near = near;
  }

  void begin(List<Guide> ofLayer) {
    cells.clear();
    edges.clear();
    guides.clear();
    for (Guide guide : ofLayer) {
      double[] at = guide.corners;
      for (int edge = 0; edge < guide.size() && guide.size() > 2; edge++) {
        cells.add(
            edges.size(), at[2 * edge], at[2 * edge + 1], at[2 * edge + 2], at[2 * edge + 3], near);
        edges.add(guides.size());
        edges.add(edge);
      }
      guides.add(guide);
    }
  }

  /** Takes a contour in hand, and says whether any of its points is near a guide. */
  boolean find(Layer layer, int contour) {
    int first = layer.start(contour);
    int count = layer.end(contour) - first;
    int far = 0;
    while (far < count
        && cells.first(layer.x(first + far), layer.y(first + far)) == SegmentCells.NONE) {
      far++;
    }
    if (far == count) {
      return false;
    }
    if (count > nearest.length) {
      nearest = new int[2 * count];
      squared = new double[2 * count];
      places = new double[2 * count];
    }
    Arrays.fill(squared, 0, count, near * near);
    boolean any = false;
    for (int point = far; point < count; point++) {
      any |= find(point, layer.x(first + point), layer.y(first + point));
    }
    return any;
  }

  private boolean find(int point, double x, double y) {
    for (int entry = cells.first(x, y); entry != SegmentCells.NONE; entry = cells.next(entry)) {
      Guide guide = guides.get(edges.get(cells.item(entry)));
      int edge = edges.get(cells.item(entry) + 1);
      double own = guide.squaredDistance(edge, x, y);
      if (own < squared[point]) {
        squared[point] = own;
        nearest[point] = edges.get(cells.item(entry));
        places[point] = (edge + guide.share(edge, x, y)) % guide.size();
      }
    }
    return squared[point] < near * near;
  }

  /** No more than what counts as near. The other two need a point that is nearer. */
  double distance(int point) {
    return Math.sqrt(squared[point]);
  }

  Guide guide(int point) {
    return guides.get(nearest[point]);
  }

  double place(int point) {
    return places[point];
  }
}
