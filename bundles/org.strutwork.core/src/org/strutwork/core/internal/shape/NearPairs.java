package org.strutwork.core.internal.shape;

/** Finds the pairs of a tree's triangles whose boxes come close to each other. */
public final class NearPairs {
  /** Takes each pair once, by the triangles' places in the tree's order. */
  public interface Visitor {
    void pair(int first, int second);
  }

  private final double[] nodes;
  private final double[] triangles;
  private final double margin;
  private final Visitor visitor;

  private NearPairs(TriangleTree tree, double margin, Visitor visitor) {
    this.margin = margin;
    this.visitor = visitor;
    nodes = tree.boxes;
    triangles = new double[6 * tree.count];
    for (int triangle = 0; triangle < tree.count; triangle++) {
      tree.enclose(triangle, triangle + 1, triangles, 6 * triangle);
    }
  }

  public static void visit(TriangleTree tree, double margin, Visitor visitor) {
    new NearPairs(tree, margin, visitor).within(0, 0, tree.count);
  }

  private void within(int node, int from, int to) {
    if (to - from <= TriangleTree.LEAF) {
      for (int triangle = from; triangle < to; triangle++) {
        against(triangle, triangle + 1, to);
      }
      return;
    }
    int middle = (from + to) >>> 1;
    within(2 * node + 1, from, middle);
    within(2 * node + 2, middle, to);
    between(2 * node + 1, from, middle, 2 * node + 2, middle, to);
  }

  private void between(int node, int from, int to, int other, int otherFrom, int otherTo) {
    if (!meet(nodes, 6 * node, nodes, 6 * other)) {
      return;
    }
    if (to - from > TriangleTree.LEAF && to - from >= otherTo - otherFrom) {
      int middle = (from + to) >>> 1;
      between(2 * node + 1, from, middle, other, otherFrom, otherTo);
      between(2 * node + 2, middle, to, other, otherFrom, otherTo);
    } else if (otherTo - otherFrom > TriangleTree.LEAF) {
      int middle = (otherFrom + otherTo) >>> 1;
      between(node, from, to, 2 * other + 1, otherFrom, middle);
      between(node, from, to, 2 * other + 2, middle, otherTo);
    } else {
      for (int triangle = from; triangle < to; triangle++) {
        if (meet(triangles, 6 * triangle, nodes, 6 * other)) {
          against(triangle, otherFrom, otherTo);
        }
      }
    }
  }

  private void against(int triangle, int from, int to) {
    for (int other = from; other < to; other++) {
      if (meet(triangles, 6 * triangle, triangles, 6 * other)) {
        visitor.pair(triangle, other);
      }
    }
  }

  // No short cuts: each would be a branch that is often mispredicted.
  private boolean meet(double[] a, int i, double[] b, int j) {
    return a[i] - b[j + 3] <= margin
        & b[j] - a[i + 3] <= margin
        & a[i + 1] - b[j + 4] <= margin
        & b[j + 1] - a[i + 4] <= margin
        & a[i + 2] - b[j + 5] <= margin
        & b[j + 2] - a[i + 5] <= margin;
  }
}
