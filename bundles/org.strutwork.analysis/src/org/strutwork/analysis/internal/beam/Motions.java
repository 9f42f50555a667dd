package org.strutwork.analysis.internal.beam;

import static org.strutwork.analysis.internal.solver.Blocks.SIDE;

import org.strutwork.core.geometry.Vec3;

/** Reads and writes arrays of six numbers a node: a translation or force, a rotation or moment. */
public final class Motions {
  private Motions() {}

  public static Vec3 translation(double[] values, int node) {
    return new Vec3(values[SIDE * node], values[SIDE * node + 1], values[SIDE * node + 2]);
  }

  public static Vec3 rotation(double[] values, int node) {
    return new Vec3(values[SIDE * node + 3], values[SIDE * node + 4], values[SIDE * node + 5]);
  }

  public static void add(double[] values, int node, Vec3 force, Vec3 moment) {
    for (int axis = 0; axis < 3; axis++) {
      values[SIDE * node + axis] += force.get(axis);
      values[SIDE * node + 3 + axis] += moment.get(axis);
    }
  }
}
