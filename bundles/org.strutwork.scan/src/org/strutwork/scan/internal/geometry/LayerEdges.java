package org.strutwork.scan.internal.geometry;

import org.strutwork.core.internal.io.IntList;
import org.strutwork.slicer.Layer;

/** The edges of a layer's contours, with material on their left. Edge i starts at point i. */
public final class LayerEdges {
  final double[] x;
  final double[] y;
  final double[] length;
  final int[] next;
  final int[] contourOf;

  /** Each contour's first edge, and then the number of edges. */
  final int[] starts;

  /** Leaves out repeated points, and contours that enclose nothing. */
  LayerEdges(Layer layer) {
    x = new double[layer.pointCount()];
    y = new double[x.length];
    length = new double[x.length];
    next = new int[x.length];
    contourOf = new int[x.length];
    IntList firsts = new IntList();
    int count = 0;
    for (int contour = 0; contour < layer.contourCount(); contour++) {
      if (layer.signedArea(contour) == 0) {
        continue;
      }
      int first = count;
      for (int point = layer.start(contour), before = layer.end(contour) - 1;
          point < layer.end(contour);
          before = point++) {
        if (layer.x(point) != layer.x(before) || layer.y(point) != layer.y(before)) {
          x[count] = layer.x(point);
          y[count++] = layer.y(point);
        }
      }
      for (int edge = first; edge < count; edge++) {
        next[edge] = edge + 1 < count ? edge + 1 : first;
        length[edge] = Math.sqrt(dx(edge) * dx(edge) + dy(edge) * dy(edge));
        contourOf[edge] = firsts.size();
      }
      firsts.add(first);
    }
    firsts.add(count);
    starts = firsts.toArray();
  }

  int count() {
    return starts[contourCount()];
  }

  int contourCount() {
    return starts.length - 1;
  }

  double dx(int edge) {
    return x[next[edge]] - x[edge];
  }

  double dy(int edge) {
    return y[next[edge]] - y[edge];
  }

  /** Positive for an outer contour. */
  double area(int contour) {
    int first = starts[contour];
    double twice = 0;
    for (int edge = first; edge < starts[contour + 1]; edge++) {
      twice += (x[edge] - x[first]) * dy(edge) - (y[edge] - y[first]) * dx(edge);
    }
    return twice / 2;
  }

  double squaredDistance(int edge, double px, double py) {
    double fromX = px - x[edge];
    double fromY = py - y[edge];
    double along = (fromX * dx(edge) + fromY * dy(edge)) / (length[edge] * length[edge]);
    along = along < 0 ? 0 : along > 1 ? 1 : along;
    fromX -= along * dx(edge);
    fromY -= along * dy(edge);
    return fromX * fromX + fromY * fromY;
  }
}
