package org.strutwork.core.internal.gradation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.skeleton.ScalarSamples;

/** A k-d tree that finds the samples nearest to a point. It is an ordering, and has no nodes. */
final class PointTree {
  private static final int LEAF = 8;

  private final ScalarSamples samples;
  private final int[] order;
  private final byte[] axes;

  /** Sample numbers and their squared distances, nearest first. */
  record Nearest(int[] indices, double[] squares) {}

  PointTree(ScalarSamples samples) {
    this.samples = samples;
    order = IntStream.range(0, samples.count()).toArray();
    axes = new byte[order.length];
    build(0, order.length, samples.bounds().size());
  }

  private void build(int from, int to, Vec3 size) {
    if (to - from <= LEAF) {
      return;
    }
    int axis = size.x() >= Math.max(size.y(), size.z()) ? 0 : size.y() >= size.z() ? 1 : 2;
    int middle = (from + to) >>> 1;
    select(from, to - 1, middle, axis);
    axes[middle] = (byte) axis;
    Vec3 half =
        new Vec3(
            size.x() / (axis == 0 ? 2 : 1),
            size.y() / (axis == 1 ? 2 : 1),
            size.z() / (axis == 2 ? 2 : 1));
    build(from, middle, half);
    build(middle + 1, to, half);
  }

  /** Hoare's selection: puts the median at {@code middle}, with nothing greater before it. */
  private void select(int first, int last, int middle, int axis) {
    int low = first;
    int high = last;
    while (low < high) {
      double pivot = samples.coordinate(order[middle], axis);
      int i = low;
      int j = high;
      while (i <= j) {
        while (samples.coordinate(order[i], axis) < pivot) {
          i++;
        }
        while (samples.coordinate(order[j], axis) > pivot) {
          j--;
        }
        if (i <= j) {
          int moved = order[i];
          order[i++] = order[j];
          order[j--] = moved;
        }
      }
      low = j < middle ? i : low;
      high = middle < i ? j : high;
    }
  }

  Nearest nearest(Vec3 point, int count) {
    Nearest found = new Nearest(new int[count], new double[count]);
    Arrays.fill(found.squares, Double.POSITIVE_INFINITY);
    search(0, order.length, point, found);
    return found;
  }

  private void search(int from, int to, Vec3 point, Nearest found) {
    if (to - from <= LEAF) {
      for (int i = from; i < to; i++) {
        offer(order[i], point, found);
      }
      return;
    }
    int middle = (from + to) >>> 1;
    double beyond = point.get(axes[middle]) - samples.coordinate(order[middle], axes[middle]);
    search(beyond < 0 ? from : middle + 1, beyond < 0 ? middle : to, point, found);
    if (beyond * beyond < found.squares[found.squares.length - 1]) {
      offer(order[middle], point, found);
      search(beyond < 0 ? middle + 1 : from, beyond < 0 ? to : middle, point, found);
    }
  }

  private void offer(int sample, Vec3 point, Nearest found) {
    Vec3 offset = samples.point(sample).minus(point);
    double square = offset.dot(offset);
    int at = found.squares.length - 1;
    if (square >= found.squares[at]) {
      return;
    }
    for (; at > 0 && found.squares[at - 1] > square; at--) {
      found.squares[at] = found.squares[at - 1];
      found.indices[at] = found.indices[at - 1];
    }
    found.squares[at] = square;
    found.indices[at] = sample;
  }
}
