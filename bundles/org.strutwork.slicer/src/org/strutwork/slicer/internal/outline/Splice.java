package org.strutwork.slicer.internal.outline;

import java.util.List;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.slicer.Layer;

/**
 * A new way for a stretch of a contour.
 *
 * @param from the last point before it that stays, counted from the contour's first
 * @param skipped how many points it replaces; all of the contour's if it is a whole loop
 * @param path the points that take their place
 */
record Splice(int contour, int from, int skipped, List<Vec3> path) {
  /** The number, in the layer, of the point so many on from {@link #from}. */
  int point(Layer layer, int offset) {
    return layer.start(contour) + (from + offset) % (layer.end(contour) - layer.start(contour));
  }

  boolean isWhole(Layer layer) {
    return skipped == layer.end(contour) - layer.start(contour);
  }

  /** x and y along the new way, from the point before to the point after, or once round. */
  float[] way(Layer layer) {
    boolean whole = isWhole(layer);
    float[] way = new float[2 * path.size() + (whole ? 2 : 4)];
    int at = whole ? 0 : 2;
    for (Vec3 point : path) {
      way[at++] = (float) point.x();
      way[at++] = (float) point.y();
    }
    if (!whole) {
      way[0] = layer.x(point(layer, 0));
      way[1] = layer.y(point(layer, 0));
    }
    way[at] = whole ? way[0] : layer.x(point(layer, skipped + 1));
    way[at + 1] = whole ? way[1] : layer.y(point(layer, skipped + 1));
    return way;
  }

  /** The same along the way that it replaces. */
  float[] oldWay(Layer layer) {
    float[] way = new float[2 * (skipped + (isWhole(layer) ? 1 : 2))];
    for (int at = 0, point = point(layer, 0); at < way.length; at += 2) {
      way[at] = layer.x(point);
      way[at + 1] = layer.y(point);
      point = point + 1 == layer.end(contour) ? layer.start(contour) : point + 1;
    }
    return way;
  }
}
