package org.strutwork.core.skeleton;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;

/** An immutable graph of nodes and straight struts. Make one with {@link SkeletonBuilder}. */
public final class Skeleton {
  /** What a skeleton says of its struts' thickness. */
  public enum Sizing {
    /** Nothing: the design's own profile applies. */
    NONE(0),
    /** A radius at each end, and a straight taper between them. */
    RADII(2),
    /** A support radius and a weight curve. */
    WEIGHT_CURVES(5);

    final int valuesPerStrut;

    Sizing(int valuesPerStrut) {
      this.valuesPerStrut = valuesPerStrut;
    }
  }

  /** A strut's support radius and weight curve, with the tangent angles in degrees. */
  public record WeightCurve(double support, double ya, double yb, double theta1, double theta2) {}

  /** A sphere of material around a node. */
  public record Ball(int node, double radius) {}

  private final double[] coordinates;
  private final int[] ends;
  private final Sizing sizing;
  private final double[] sizes;
  private final BitSet flatEnds;
  private final List<Ball> balls;

  Skeleton(
      double[] coordinates,
      int[] ends,
      Sizing sizing,
      double[] sizes,
      BitSet flatEnds,
      List<Ball> balls) {
    this.coordinates = coordinates;
    this.ends = ends;
    this.sizing = sizing;
    this.sizes = sizes;
    this.flatEnds = flatEnds;
    this.balls = List.copyOf(balls);
  }

  public int nodeCount() {
    return coordinates.length / 3;
  }

  public int strutCount() {
    return ends.length / 2;
  }

  public Vec3 node(int node) {
    return new Vec3(coordinates[3 * node], coordinates[3 * node + 1], coordinates[3 * node + 2]);
  }

  public int startNode(int strut) {
    return ends[2 * strut];
  }

  public int endNode(int strut) {
    return ends[2 * strut + 1];
  }

  public Vec3 start(int strut) {
    return node(startNode(strut));
  }

  public Vec3 end(int strut) {
    return node(endNode(strut));
  }

  public Sizing sizing() {
    return sizing;
  }

  /** Only for {@link Sizing#RADII}. */
  public double startRadius(int strut) {
    return sizes[firstSize(strut, Sizing.RADII)];
  }

  /** Only for {@link Sizing#RADII}. */
  public double endRadius(int strut) {
    return sizes[firstSize(strut, Sizing.RADII) + 1];
  }

  /** Only for {@link Sizing#WEIGHT_CURVES}. */
  public WeightCurve weightCurve(int strut) {
    int at = firstSize(strut, Sizing.WEIGHT_CURVES);
    return new WeightCurve(sizes[at], sizes[at + 1], sizes[at + 2], sizes[at + 3], sizes[at + 4]);
  }

  /** Whether a strut starts with a half sphere, as most do, or is cut off flat. */
  public boolean roundStart(int strut) {
    return !flatEnds.get(2 * strut);
  }

  public boolean roundEnd(int strut) {
    return !flatEnds.get(2 * strut + 1);
  }

  public List<Ball> balls() {
    return balls;
  }

  /** The box around the nodes. */
  public Box bounds() {
    return Box.around(coordinates);
  }

  /**
   * The mapped graph. Struts stay round: radii and supports follow the map's mean scale, and
   * weights stay as they are.
   */
  public Skeleton transformed(Transform transform) {
    double[] mapped = new double[coordinates.length];
    for (int node = 0; node < nodeCount(); node++) {
      Vec3 point = transform.apply(node(node));
      mapped[3 * node] = point.x();
      mapped[3 * node + 1] = point.y();
      mapped[3 * node + 2] = point.z();
    }
    double scale = Math.cbrt(Math.abs(transform.determinant()));
    double[] scaled = sizes.clone();
    int step = sizing == Sizing.WEIGHT_CURVES ? sizing.valuesPerStrut : 1;
    for (int i = 0; i < scaled.length; i += step) {
      scaled[i] *= scale;
    }
    List<Ball> scaledBalls = new ArrayList<>();
    for (Ball ball : balls) {
      scaledBalls.add(new Ball(ball.node(), ball.radius() * scale));
    }
    return new Skeleton(mapped, ends, sizing, scaled, flatEnds, scaledBalls);
  }

  private int firstSize(int strut, Sizing expected) {
    if (sizing != expected) {
      throw new IllegalStateException("The skeleton's sizing is " + sizing + ", not " + expected);
    }
    return strut * sizing.valuesPerStrut;
  }
}
