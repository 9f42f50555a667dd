package org.strutwork.voxel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.voxel.internal.grid.VoxelGrid;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/** The rigid motions of one piece that its restraints leave free: 3 shifts and 3 turns at most. */
final class FreeMotions {
  private static final double DEPENDENT = 1e-7;

  /** Loads that balance to this share of their sum are taken as balanced. */
  private static final double BALANCED = 1e-6;

  private final VoxelMesh mesh;
  private final int[] nodes;
  private final Vec3 origin;
  private final double size;

  /** Orthonormal over the piece's freedoms. Each is a shift and a turn about the origin. */
  private final List<double[]> motions = new ArrayList<>();

  FreeMotions(VoxelMesh mesh, int[] nodes, BitSet held) {
    this.mesh = mesh;
    this.nodes = nodes;
    origin = mesh.position(nodes[nodes.length / 2]);
    VoxelGrid grid = mesh.grid();
    size = grid.corner(grid.nx(), grid.ny(), grid.nz()).distanceTo(grid.origin());
    List<double[]> basis = new ArrayList<>();
    for (int i = 0; i < 3 * nodes.length && basis.size() < 6; i++) {
      if (held.get(freedom(i))) {
        extend(basis, lever(i), FreeMotions::dot, DEPENDENT);
      }
    }
    int stopped = basis.size();
    for (int i = 0; i < 6; i++) {
      double[] unit = new double[6];
      unit[i] = 1;
      extend(basis, unit, FreeMotions::dot, 0.1);
    }
    if (stopped < 6) {
      double[][] inertia = inertia();
      for (double[] motion : basis.subList(stopped, basis.size())) {
        extend(
            motions,
            motion,
            (a, b) -> IntStream.range(0, 6).mapToDouble(i -> a[i] * dot(inertia[i], b)).sum(),
            0);
      }
    }
  }

  boolean isEmpty() {
    return motions.isEmpty();
  }

  /** Refuses forces that would set the piece moving. */
  void checkBalanced(double[] forces) {
    for (double[] motion : motions) {
      double net = 0;
      double gross = 0;
      double squares = 0;
      for (int i = 0; i < 3 * nodes.length; i++) {
        double moved = dot(motion, lever(i));
        net += moved * forces[freedom(i)];
        gross += Math.abs(forces[freedom(i)]);
        squares += moved * moved;
      }
      if (Math.abs(net) > BALANCED * gross * Math.sqrt(squares / nodes.length)) {
        throw new StrutworkException(
            "The supports leave the material near "
                + words(origin)
                + " free to slide or turn under its loads. Hold it in more directions, or at more"
                + " places.");
      }
    }
  }

  /** Takes the free motions out of displacements, or what would drive them out of forces. */
  void removeFrom(double[] vector) {
    double[] resultant = new double[6];
    for (int i = 0; i < 3 * nodes.length; i++) {
      addTo(resultant, vector[freedom(i)], lever(i));
    }
    double[] found = new double[6];
    for (double[] motion : motions) {
      addTo(found, dot(motion, resultant), motion);
    }
    for (int i = 0; i < 3 * nodes.length; i++) {
      vector[freedom(i)] -= dot(found, lever(i));
    }
  }

  private double[][] inertia() {
    double[][] inertia = new double[6][6];
    for (int i = 0; i < 3 * nodes.length; i++) {
      double[] lever = lever(i);
      for (int row = 0; row < 6; row++) {
        addTo(inertia[row], lever[row], lever);
      }
    }
    return inertia;
  }

  static String words(Vec3 place) {
    return String.format(Locale.ROOT, "(%.2f, %.2f, %.2f)", place.x(), place.y(), place.z());
  }

  private int freedom(int index) {
    return 3 * nodes[index / 3] + index % 3;
  }

  /** How far a freedom moves with each shift and turn. */
  private double[] lever(int index) {
    Vec3 arm = mesh.position(nodes[index / 3]).minus(origin);
    int axis = index % 3;
    double[] lever = new double[6];
    lever[axis] = 1;
    lever[3 + (axis + 1) % 3] = arm.get((axis + 2) % 3) / size;
    lever[3 + (axis + 2) % 3] = -arm.get((axis + 1) % 3) / size;
    return lever;
  }

  /** Adds what is new in a vector to an orthonormal basis. The second pass mends rounding. */
  private static void extend(
      List<double[]> basis,
      double[] vector,
      ToDoubleBiFunction<double[], double[]> product,
      double least) {
    for (int pass = 0; pass < 2; pass++) {
      for (double[] known : basis) {
        addTo(vector, -product.applyAsDouble(known, vector), known);
      }
    }
    double length = Math.sqrt(product.applyAsDouble(vector, vector));
    if (length > least) {
      basis.add(Arrays.stream(vector).map(value -> value / length).toArray());
    }
  }

  private static void addTo(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < 6; i++) {
      sum[i] += factor * vector[i];
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < 6; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
