package org.strutwork.formats.internal.table;

import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.core.skeleton.SkeletonBuilder;

/**
 * Nodes that edges refer to by number.
 *
 * @param radii one for each node; NaN where nodes have none
 */
record IndexedNodes(DoubleList coordinates, DoubleList radii) {
  /**
   * The edges between these nodes. Edges that have no thickness take their nodes' radii; on other
   * edges, a node that is thicker than they are becomes a ball.
   *
   * @param edges struts whose node numbers count these nodes from {@code first}
   */
  Skeleton place(Skeleton edges, int first) {
    boolean hasRadii = radii.size() > 0 && !Double.isNaN(radii.get(0));
    SkeletonBuilder builder =
        new SkeletonBuilder(
            hasRadii && edges.sizing() == Skeleton.Sizing.NONE
                ? Skeleton.Sizing.RADII
                : edges.sizing());
    double[] thickest = new double[radii.size()];
    for (int strut = 0; strut < edges.strutCount(); strut++) {
      int from = edges.startNode(strut) - first;
      int to = edges.endNode(strut) - first;
      if (edges.sizing() == Skeleton.Sizing.WEIGHT_CURVES) {
        builder.addStrut(node(builder, from), node(builder, to), edges.weightCurve(strut));
      } else if (edges.sizing() == Skeleton.Sizing.RADII) {
        builder.addStrut(
            node(builder, from),
            node(builder, to),
            edges.startRadius(strut),
            edges.endRadius(strut));
        thickest[from] = Math.max(thickest[from], edges.startRadius(strut));
        thickest[to] = Math.max(thickest[to], edges.endRadius(strut));
      } else if (hasRadii) {
        builder.addStrut(node(builder, from), node(builder, to), radii.get(from), radii.get(to));
      } else {
        builder.addStrut(node(builder, from), node(builder, to));
      }
    }
    for (int node = 0; node < thickest.length && edges.sizing() != Skeleton.Sizing.NONE; node++) {
      if (radii.get(node) > thickest[node]) {
        builder.addBall(node(builder, node), radii.get(node));
      }
    }
    return builder.build();
  }

  private int node(SkeletonBuilder builder, int node) {
    return builder.nodeAt(
        coordinates.get(3 * node), coordinates.get(3 * node + 1), coordinates.get(3 * node + 2));
  }
}
