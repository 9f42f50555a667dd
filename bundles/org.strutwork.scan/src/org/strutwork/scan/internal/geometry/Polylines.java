package org.strutwork.scan.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.scan.internal.order.NearestPoints;

/** Collects pieces of curves, and joins those whose ends lie close together. */
public final class Polylines {
  private final List<double[]> pieces = new ArrayList<>();
  private final DoubleList open = new DoubleList();

  /** The length of a polyline that is given as x, y of each point. */
  public static double length(double[] points) {
    double sum = 0;
    for (int at = 2; at < points.length; at += 2) {
      sum += distance(points[at - 2], points[at - 1], points[at], points[at + 1]);
    }
    return sum;
  }

  public static double distance(double ax, double ay, double bx, double by) {
    return Math.sqrt((bx - ax) * (bx - ax) + (by - ay) * (by - ay));
  }

  /** Starts a piece at a point, unless the present one ends within reach of it. */
  void add(double x, double y, double reach) {
    int size = open.size();
    if (size == 0 || distance(open.get(size - 2), open.get(size - 1), x, y) > reach) {
      endPiece();
      extend(x, y);
    }
  }

  void extend(double x, double y) {
    open.add(x);
    open.add(y);
  }

  /**
   * Joins each end to the nearest start within reach, and closes a curve whose own start that is.
   *
   * @param turning whether a piece may be joined backwards
   */
  List<double[]> joined(double reach, boolean turning) {
    endPiece();
    int ends = turning ? 2 : 1;
    double[] places = new double[2 * ends * pieces.size()];
    for (int end = 0; end < places.length / 2; end++) {
      double[] piece = pieces.get(end / ends);
      System.arraycopy(piece, end % ends * (piece.length - 2), places, 2 * end, 2);
    }
    NearestPoints free = new NearestPoints(places);
    List<double[]> curves = new ArrayList<>();
    for (int piece = 0; piece < pieces.size(); piece++) {
      if (free.has(piece * ends)) {
        take(piece * ends, ends, free);
        if (!grow(free, places, ends, reach) && turning) {
          double[] half = open.toArray();
          open.clear();
          append(half, true);
          grow(free, places, ends, reach);
        }
        curves.add(open.toArray());
        open.clear();
      }
    }
    return curves;
  }

  /** Adds pieces to the open curve while there are any, and says whether it closed. */
  private boolean grow(NearestPoints free, double[] places, int ends, double reach) {
    while (true) {
      double x = open.get(open.size() - 2);
      double y = open.get(open.size() - 1);
      double home = distance(x, y, open.get(0), open.get(1));
      int end = free.nearest(x, y, reach);
      boolean mayClose =
          home <= reach && open.size() > 4 && (ends == 1 || length(open.toArray()) > 4 * reach);
      if (mayClose && (end < 0 || home <= distance(x, y, places[2 * end], places[2 * end + 1]))) {
        if (home > 0) {
          extend(open.get(0), open.get(1));
        }
        return true;
      }
      if (end < 0) {
        return false;
      }
      take(end, ends, free);
    }
  }

  private void take(int end, int ends, NearestPoints free) {
    for (int each = 0; each < ends; each++) {
      free.remove(end / ends * ends + each);
    }
    append(pieces.get(end / ends), end % ends == 1);
  }

  private void append(double[] piece, boolean backwards) {
    for (int i = 0; i < piece.length; i += 2) {
      int at = backwards ? piece.length - 2 - i : i;
      extend(piece[at], piece[at + 1]);
    }
  }

  private void endPiece() {
    if (open.size() > 0) {
      pieces.add(open.toArray());
      open.clear();
    }
  }
}
