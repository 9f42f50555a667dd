package org.strutwork.core.skeleton;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.IntList;

/** Collects nodes and struts. All struts of a skeleton are sized in the same way. */
public final class SkeletonBuilder {
  /** Points closer than this, in millimetres along each axis, are one node to {@link #nodeAt}. */
  public static final double SAME_NODE = 1e-6;

  private final Skeleton.Sizing sizing;
  private final DoubleList coordinates = new DoubleList();
  private final IntList ends = new IntList();
  private final DoubleList sizes = new DoubleList();
  private final BitSet flatEnds = new BitSet();
  private final List<Skeleton.Ball> balls = new ArrayList<>();
  private final NodeIndex index = new NodeIndex(coordinates, SAME_NODE);

  public SkeletonBuilder(Skeleton.Sizing sizing) {
    this.sizing = sizing;
  }

  /** Adds a node that {@link #nodeAt} will not find, and returns its number. */
  public int addNode(double x, double y, double z) {
    coordinates.add(x, y, z);
    return nodeCount() - 1;
  }

  /** The number of the node at a point, which is added if there is none yet. */
  public int nodeAt(double x, double y, double z) {
    int node = index.find(x, y, z);
    if (node < 0) {
      node = addNode(x, y, z);
      index.add(node);
    }
    return node;
  }

  public int nodeAt(Vec3 point) {
    return nodeAt(point.x(), point.y(), point.z());
  }

  public int strutCount() {
    return ends.size() / 2;
  }

  public void addStrut(int start, int end) {
    join(start, end, Skeleton.Sizing.NONE);
  }

  public void addStrut(int start, int end, double startRadius, double endRadius) {
    join(start, end, Skeleton.Sizing.RADII);
    sizes.add(startRadius);
    sizes.add(endRadius);
  }

  public void addStrut(int start, int end, Skeleton.WeightCurve curve) {
    join(start, end, Skeleton.Sizing.WEIGHT_CURVES);
    sizes.add(curve.support(), curve.ya(), curve.yb());
    sizes.add(curve.theta1());
    sizes.add(curve.theta2());
  }

  /** Says which ends of the latest strut are round, as both are at first, and which are flat. */
  public void roundEnds(boolean start, boolean end) {
    flatEnds.set(ends.size() - 2, !start);
    flatEnds.set(ends.size() - 1, !end);
  }

  public void addBall(int node, double radius) {
    balls.add(new Skeleton.Ball(Objects.checkIndex(node, nodeCount()), radius));
  }

  public Skeleton build() {
    return new Skeleton(
        coordinates.toArray(),
        ends.toArray(),
        sizing,
        sizes.toArray(),
        (BitSet) flatEnds.clone(),
        balls);
  }

  private int nodeCount() {
    return coordinates.size() / 3;
  }

  private void join(int start, int end, Skeleton.Sizing given) {
    if (given != sizing) {
      throw new IllegalStateException("The skeleton's sizing is " + sizing + ", not " + given);
    }
    ends.add(Objects.checkIndex(start, nodeCount()));
    ends.add(Objects.checkIndex(end, nodeCount()));
  }
}
