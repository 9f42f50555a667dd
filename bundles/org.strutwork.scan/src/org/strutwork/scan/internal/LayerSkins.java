package org.strutwork.scan.internal;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.scan.internal.geometry.LayerRegion;
import org.strutwork.scan.internal.geometry.NearEdges;
import org.strutwork.scan.internal.geometry.Polylines;
import org.strutwork.scan.internal.geometry.Ruling;
import org.strutwork.scan.internal.geometry.Sections;
import org.strutwork.scan.internal.order.Route;
import org.strutwork.scan.internal.paths.Block;
import org.strutwork.scan.internal.paths.VectorKind;

/**
 * Tells down-skin and up-skin from the rest. A place is skin where one of the nearest layers below
 * or above, grown by what a surface at the skin angle moves over that height, does not reach it.
 *
 * @param below the layers under this one, nearest first; the build plate is none
 * @param above those over it, with empty ones past the top
 * @param step how far such a surface moves in one layer
 */
record LayerSkins(List<LayerRegion> below, List<LayerRegion> above, double step) {
  /** The grown layers of one side, along the lines of a ruling. */
  List<Sections> sections(List<LayerRegion> side, Ruling ruling) {
    List<Sections> sections = new ArrayList<>();
    for (LayerRegion region : side) {
      sections.add(region.sections(ruling, (sections.size() + 1) * step));
    }
    return sections;
  }

  /** Adds a border at a depth, cut where the outline beside it passes from one skin to another. */
  void addBorder(double[] points, double depth, double resolution, Route route) {
    double length = Polylines.length(points);
    int stretches = Math.max(4, (int) (length / resolution));
    double half = length / stretches / 2;
    NearEdges near = new NearEdges();
    DoubleList block = new DoubleList();
    block.add(points[0]);
    block.add(points[1]);
    VectorKind kind = VectorKind.BORDER;
    int passed = 2;
    int at = 2;
    double before = 0;
    int cutAt = 2;
    double cutX = 0;
    double cutY = 0;
    // Each stretch is judged at its middle, and a cut falls on its start.
    for (int mark = 1; mark < 2 * stretches; mark++) {
      double piece = pieceLength(points, at);
      while (at + 2 < points.length && before + piece < mark * half) {
        before += piece;
        at += 2;
        piece = pieceLength(points, at);
      }
      double share = piece > 0 ? (mark * half - before) / piece : 0;
      double x = points[at - 2] + share * (points[at] - points[at - 2]);
      double y = points[at - 1] + share * (points[at + 1] - points[at - 1]);
      if (mark % 2 == 0) {
        cutAt = at;
        cutX = x;
        cutY = y;
        continue;
      }
      VectorKind here =
          bare(below, x, y, depth, near)
              ? VectorKind.DOWN_BORDER
              : bare(above, x, y, depth, near) ? VectorKind.UP_BORDER : VectorKind.BORDER;
      if (mark > 1 && here != kind) {
        while (passed < cutAt) {
          block.add(points[passed++]);
        }
        block.add(cutX);
        block.add(cutY);
        route.add(kind, Block.Form.POLYLINE, block.toArray());
        block.clear();
        block.add(cutX);
        block.add(cutY);
      }
      kind = here;
    }
    while (passed < points.length) {
      block.add(points[passed++]);
    }
    route.add(kind, Block.Form.POLYLINE, block.toArray());
  }

  private static double pieceLength(double[] points, int end) {
    return Polylines.distance(points[end - 2], points[end - 1], points[end], points[end + 1]);
  }

  private boolean bare(List<LayerRegion> side, double x, double y, double depth, NearEdges near) {
    for (int away = 1; away <= side.size(); away++) {
      if (!side.get(away - 1).holds(x, y, depth - away * step, near)) {
        return true;
      }
    }
    return false;
  }
}
