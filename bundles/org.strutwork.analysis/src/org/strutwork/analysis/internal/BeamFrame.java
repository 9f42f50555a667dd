package org.strutwork.analysis.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.skeleton.Skeleton;

/** Straight round struts between shared nodes. Immutable. */
public final class BeamFrame {
  private final double[] coordinates;
  private final int[] ends;
  private final double[][] radii;

  /**
   * Takes over the arrays.
   *
   * @param coordinates x, y, z of each node
   * @param ends the start node and the end node of each strut
   * @param radii for each strut, one radius, or several at even steps with straight lines between
   */
  public BeamFrame(double[] coordinates, int[] ends, double[][] radii) {
    this.coordinates = coordinates;
    this.ends = ends;
    this.radii = radii;
  }

  /** The struts of a skeleton that has radii. */
  public static BeamFrame of(Skeleton skeleton) {
    double[] coordinates = new double[3 * skeleton.nodeCount()];
    Arrays.setAll(coordinates, i -> skeleton.node(i / 3).get(i % 3));
    int[] ends = new int[2 * skeleton.strutCount()];
    Arrays.setAll(ends, i -> i % 2 == 0 ? skeleton.startNode(i / 2) : skeleton.endNode(i / 2));
    double[][] radii = new double[skeleton.strutCount()][];
    Arrays.setAll(
        radii,
        strut ->
            DoubleStream.of(skeleton.startRadius(strut), skeleton.endRadius(strut))
                .distinct()
                .toArray());
    return new BeamFrame(coordinates, ends, radii);
  }

  /** The same struts with other radii, which it takes over. */
  public BeamFrame withRadii(double[][] others) {
    return new BeamFrame(coordinates, ends, others);
  }

  public int nodeCount() {
    return coordinates.length / 3;
  }

  public int strutCount() {
    return radii.length;
  }

  public Vec3 node(int node) {
    return new Vec3(coordinates[3 * node], coordinates[3 * node + 1], coordinates[3 * node + 2]);
  }

  public int start(int strut) {
    return ends[2 * strut];
  }

  public int end(int strut) {
    return ends[2 * strut + 1];
  }

  /** For each node, how many struts meet there. */
  public int[] degrees() {
    int[] degrees = new int[nodeCount()];
    for (int node : ends) {
      degrees[node]++;
    }
    return degrees;
  }

  /** For each node, one of the struts that meet there. */
  public int[] someStrutAtEachNode() {
    int[] struts = new int[nodeCount()];
    for (int end = 0; end < ends.length; end++) {
      struts[ends[end]] = end / 2;
    }
    return struts;
  }

  /** The vector from a strut's start to its end. */
  public Vec3 span(int strut) {
    return node(end(strut)).minus(node(start(strut)));
  }

  public double length(int strut) {
    return span(strut).length();
  }

  /** The point on a strut's axis at a share of its length. */
  public Vec3 point(int strut, double share) {
    return node(start(strut)).towards(node(end(strut)), share);
  }

  /** The number of even steps over which a strut's radius is given: 0 if it is constant. */
  public int steps(int strut) {
    return radii[strut].length - 1;
  }

  /** A copy of a strut's radii at those steps. */
  public double[] radii(int strut) {
    return radii[strut].clone();
  }

  /** A strut's radius at a share of its length. */
  public double radius(int strut, double share) {
    double[] profile = radii[strut];
    if (profile.length == 1) {
      return profile[0];
    }
    double position = share * (profile.length - 1);
    int step = Math.max(0, Math.min(profile.length - 2, (int) position));
    return profile[step] + (position - step) * (profile[step + 1] - profile[step]);
  }

  /** A strut's volume from node to node. */
  public double volume(int strut) {
    double[] profile = radii[strut];
    double squares = profile.length == 1 ? profile[0] * profile[0] : 0;
    for (int step = 1; step < profile.length; step++) {
      double before = profile[step - 1];
      double after = profile[step];
      squares += (before * before + before * after + after * after) / (3 * (profile.length - 1));
    }
    return Math.PI * squares * length(strut);
  }

  /** The sum of the struts' volumes. It counts the material at a node once for each strut there. */
  public double volume() {
    double sum = 0;
    for (int strut = 0; strut < radii.length; strut++) {
      sum += volume(strut);
    }
    return sum;
  }

  /** The radius of a cylinder with the strut's length and volume. */
  public double meanRadius(int strut) {
    return steps(strut) == 0
        ? radii[strut][0]
        : Math.sqrt(volume(strut) / (Math.PI * length(strut)));
  }

  /** The box around the nodes. */
  public Box bounds() {
    return Box.around(coordinates);
  }
}
