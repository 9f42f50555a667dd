package org.strutwork.design.internal.optimise;

import java.util.List;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.tree.FieldNode;
import org.strutwork.design.internal.figures.FillRoom;

/**
 * The nodes at which one fill's density is chosen. It runs linearly between them, which is all the
 * smoothing that the field needs. The nodes of all fills are numbered through.
 */
final class DensityGrid {

  /** Each strut is sized by itself, so a field has some effect even within a cell. */
  private static final double SPACING_OF_PITCH = 0.6;

  private static final int MOST_NODES = 20_000;
  private static final int POINTS_A_NODE = 30;

  final FillRoom fill;
  final FieldNode room;
  final int first;

  private final Box bounds;
  private final int[] counts = new int[3];
  private final double[] volumes;

  /** Takes a node and its weight. */
  @FunctionalInterface
  interface Share {
    void accept(int node, double weight);
  }

  DensityGrid(FillRoom fill, int first) {
    this.fill = fill;
    this.first = first;
    room = fill.depth();
    bounds = fill.shape().bounds();
    for (double spacing = SPACING_OF_PITCH * fill.pitch();
        counts[0] == 0 || (double) counts[0] * counts[1] * counts[2] > MOST_NODES;
        spacing *= 1.1) {
      for (int axis = 0; axis < 3; axis++) {
        counts[axis] = 1 + (int) Math.max(1, Math.round(bounds.size().get(axis) / spacing));
      }
    }
    volumes = new double[counts[0] * counts[1] * counts[2]];
    int points = POINTS_A_NODE * Math.max(1000, volumes.length);
    double each = bounds.volume() / points;
    List<Vec3> inside =
        IntStream.range(0, points)
            .parallel()
            .mapToObj(index -> Survey.spread(bounds, index))
            .filter(point -> room.at(point) > 0)
            .toList();
    for (Vec3 point : inside) {
      spread(point, (node, weight) -> volumes[node - first] += weight * each);
    }
  }

  /** The number after its last node's. */
  int end() {
    return first + volumes.length;
  }

  /** The nodes that have some of the room. */
  IntStream nodes() {
    return IntStream.range(first, end()).filter(node -> volume(node) > 0);
  }

  /** The part of the room that a node stands for. */
  double volume(int node) {
    return volumes[node - first];
  }

  Vec3 position(int node) {
    int own = node - first;
    Vec3 size = bounds.size();
    int row = own / counts[0];
    int layer = row / counts[1];
    return bounds
        .min()
        .plus(
            new Vec3(
                size.x() * (own % counts[0]) / (counts[0] - 1),
                size.y() * (row % counts[1]) / (counts[1] - 1),
                size.z() * layer / (counts[2] - 1)));
  }

  /** Hands over the eight nodes around a point. Their weights add up to 1. */
  void spread(Vec3 point, Share sink) {
    double[] shares = new double[3];
    int lowest = 0;
    for (int axis = 2; axis >= 0; axis--) {
      int steps = counts[axis] - 1;
      double place =
          Math.max(
                  0,
                  Math.min(1, (point.get(axis) - bounds.min().get(axis)) / bounds.size().get(axis)))
              * steps;
      int below = Math.min(steps - 1, (int) place);
      shares[axis] = place - below;
      lowest = lowest * counts[axis] + below;
    }
    for (int corner = 0; corner < 8; corner++) {
      int x = corner & 1;
      int y = corner >> 1 & 1;
      int z = corner >> 2;
      sink.accept(
          first + lowest + x + counts[0] * (y + counts[1] * z),
          Math.abs((1 - x - shares[0]) * (1 - y - shares[1]) * (1 - z - shares[2])));
    }
  }

  /** The value at a point, from those at all nodes. */
  double at(Vec3 point, double[] values) {
    double[] sum = {0};
    spread(point, (node, weight) -> sum[0] += weight * values[node]);
    return sum[0];
  }
}
