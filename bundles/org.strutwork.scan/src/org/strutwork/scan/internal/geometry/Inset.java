package org.strutwork.scan.internal.geometry;

import java.util.List;
import org.strutwork.core.internal.io.DoubleList;

/**
 * The curves that run at a depth inside an island's outline. Each edge is moved in, and loses what
 * comes closer than the depth to any other edge; what is left is joined end to end.
 */
public final class Inset {
  /** The turn of one corner of a rounded join. It stands 1% of the depth off the true arc. */
  private static final double ARC_STEP = 0.28;

  /** Ends that such corners keep apart are within this share of the depth. */
  private static final double LINK = 0.3;

  /** An edge must not cut its own curve, nor that of an edge in line with it. */
  private static final double SLACK = 1e-8;

  /** Takes a part of an edge, in lengths from its start, that has no room for the curve. */
  @FunctionalInterface
  public interface Crowded {
    void accept(int edge, double from, double to);
  }

  private final LayerEdges edges;
  private final EdgeCells cells;
  private final double depth;
  private final Crowded crowded;
  private final Polylines pieces = new Polylines();
  private final NearEdges near = new NearEdges();
  private final Spans cuts = new Spans();
  private final Spans kept = new Spans();

  private Inset(LayerRegion region, double depth, Crowded crowded) {
    edges = region.edges;
    cells = region.cells;
    this.depth = depth;
    this.crowded = crowded;
  }

  /**
   * The loops as x, y of each point, the first repeated, with the deeper material on their left.
   */
  public static List<double[]> of(Island island, double depth, Crowded crowded) {
    Inset inset = new Inset(island.region(), depth, crowded);
    for (int contour : island.contours()) {
      inset.follow(contour);
    }
    return inset.pieces.joined(LINK * depth + SLACK, false);
  }

  private void follow(int contour) {
    DoubleList corner = new DoubleList();
    int last = edges.starts[contour + 1] - 1;
    join(last, corner);
    for (int edge = edges.starts[contour]; edge <= last; edge++) {
      double x = corner.get(corner.size() - 2);
      double y = corner.get(corner.size() - 1);
      boolean connected = join(edge, corner);
      addPiece(x, y, corner.get(0), corner.get(1), edge);
      for (int at = 2; connected && at < corner.size(); at += 2) {
        addPiece(corner.get(at - 2), corner.get(at - 1), corner.get(at), corner.get(at + 1), -1);
      }
    }
  }

  /**
   * Lists the points from the end of a moved edge to the start of the next, if a curve joins them.
   */
  private boolean join(int edge, DoubleList corner) {
    int next = edges.next[edge];
    double ax = -edges.dy(edge) / edges.length[edge];
    double ay = edges.dx(edge) / edges.length[edge];
    double bx = -edges.dy(next) / edges.length[next];
    double by = edges.dx(next) / edges.length[next];
    double sin = ax * by - ay * bx;
    double cos = ax * bx + ay * by;
    corner.clear();
    double shorter = Math.min(edges.length[edge], edges.length[next]);
    if (sin > 0
        ? cos >= 0 && 2 * depth * sin <= shorter * (1 + cos)
        : cos > 1 - ARC_STEP * ARC_STEP / 2) {
      addCorner(corner, next, (ax + bx) / (1 + cos), (ay + by) / (1 + cos));
      return true;
    }
    if (sin > 0) {
      addCorner(corner, next, ax, ay);
      addCorner(corner, next, bx, by);
      return false;
    }
    double turn = StrictMath.atan2(Math.abs(sin), cos);
    int steps = (int) Math.ceil(turn / ARC_STEP);
    double halfSin = StrictMath.sin(turn / steps / 2);
    double halfCos = Math.sqrt(1 - halfSin * halfSin);
    for (int half = 0; half < 2 * steps; half++) {
      double turnedX = ax * halfCos + ay * halfSin;
      ay = ay * halfCos - ax * halfSin;
      ax = turnedX;
      if (half % 2 == 0) {
        addCorner(corner, next, ax / halfCos, ay / halfCos);
      }
    }
    return true;
  }

  private void addCorner(DoubleList corner, int point, double x, double y) {
    corner.add(edges.x[point] + depth * x);
    corner.add(edges.y[point] + depth * y);
  }

  /** Keeps what has room of a moved edge, or of a piece of a join, whose edge is -1. */
  private void addPiece(double x, double y, double endX, double endY, int edge) {
    double length = Math.sqrt((endX - x) * (endX - x) + (endY - y) * (endY - y));
    if (length < SLACK) {
      return;
    }
    double ux = (endX - x) / length;
    double uy = (endY - y) / length;
    cuts.clear();
    if (depth > SLACK) {
      findCuts(x, y, ux, uy, length);
    }
    kept.clear();
    cuts.normalised().gapsIn(0, length, kept);
    for (int span = 0; span < kept.count(); span++) {
      pieces.add(x + ux * kept.from(span), y + uy * kept.from(span), depth / 500 + SLACK);
      pieces.extend(x + ux * kept.to(span), y + uy * kept.to(span));
    }
    for (int span = 0; edge >= 0 && span < cuts.count(); span++) {
      double shift = (x - edges.x[edge]) * ux + (y - edges.y[edge]) * uy;
      double from = Math.max(0, shift + Math.max(0, cuts.from(span)));
      double to = Math.min(edges.length[edge], shift + Math.min(length, cuts.to(span)));
      if (from < to) {
        crowded.accept(edge, from, to);
      }
    }
  }

  private void findCuts(double x, double y, double ux, double uy, double length) {
    near.clear();
    int steps = 1 + (int) (length / cells.size);
    double step = length / steps;
    double halfX = Math.abs(ux) * step / 2 + depth;
    double halfY = Math.abs(uy) * step / 2 + depth;
    for (int i = 0; i < steps; i++) {
      double middleX = x + ux * step * (i + 0.5);
      double middleY = y + uy * step * (i + 0.5);
      cells.collect(middleX - halfX, middleY - halfY, middleX + halfX, middleY + halfY, near);
    }
    double radius = depth - SLACK;
    for (int i = 0; i < near.size(); i++) {
      int a = near.get(i);
      int b = edges.next[a];
      double av = (edges.y[a] - y) * ux - (edges.x[a] - x) * uy;
      double bv = (edges.y[b] - y) * ux - (edges.x[b] - x) * uy;
      if (av <= -radius && bv <= -radius || av >= radius && bv >= radius) {
        continue;
      }
      double au = (edges.x[a] - x) * ux + (edges.y[a] - y) * uy;
      double bu = (edges.x[b] - x) * ux + (edges.y[b] - y) * uy;
      if ((au > -radius || bu > -radius) && (au < length + radius || bu < length + radius)) {
        Capsule.cut(au, av, bu, bv, edges.length[a], radius, cuts);
      }
    }
  }
}
