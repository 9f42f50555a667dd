package org.strutwork.core.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;

/** Splits a mesh into patches, and winds each as the larger part of its area is wound. */
final class PatchFinder {
  private final TriangleMesh mesh;
  private final Edges edges;
  private final int[] copies;
  private final List<Patch> all = new ArrayList<>();
  private final int[] numbers;
  private final boolean[] turned;
  private final double[] areas;
  private final int[] queue;
  private int queued;
  private boolean closed;

  PatchFinder(Repeats distinct) {
    mesh = distinct.mesh();
    edges = distinct.edges();
    copies = distinct.copies();
    numbers = new int[mesh.triangleCount()];
    turned = new boolean[numbers.length];
    areas = new double[numbers.length];
    queue = new int[numbers.length];
    Arrays.fill(numbers, -1);
    for (int seed = 0; seed < numbers.length; seed++) {
      if (numbers[seed] < 0) {
        all.add(grow(seed));
      }
    }
  }

  List<Patch> all() {
    return all;
  }

  TriangleMesh mesh() {
    return mesh;
  }

  Edges edges() {
    return edges;
  }

  /** The number of a triangle's patch. */
  int of(int triangle) {
    return numbers[triangle];
  }

  /** Whether a triangle is wound against its patch. */
  boolean isTurned(int triangle) {
    return turned[triangle];
  }

  /** Whether the file says which way a triangle faces. */
  boolean hasFacing(int triangle) {
    return copies[triangle] > 0;
  }

  double area(int triangle) {
    return areas[triangle];
  }

  /** A triangle's area along the normal of its patch. */
  Vec3 areaVector(int triangle) {
    return mesh.areaVector(triangle).times(turned[triangle] ? -1 : 1);
  }

  /** Whether a patch has a rim at this side, and does not merely touch itself there. */
  boolean endsAt(int side) {
    boolean odd = true;
    for (int other = edges.next(side); other != side; other = edges.next(other)) {
      odd ^= numbers[other / 3] == numbers[side / 3];
    }
    return odd;
  }

  private Patch grow(int seed) {
    queued = 1;
    queue[0] = seed;
    numbers[seed] = all.size();
    closed = true;
    double area = 0;
    double covered = 0;
    double vote = 0;
    for (int i = 0; i < queued; i++) {
      int triangle = queue[i];
      spread(triangle);
      area += areas[triangle];
      covered += copies[triangle] * areas[triangle];
      vote += (turned[triangle] ? -1 : 1) * copies[triangle] * areas[triangle];
    }
    for (int i = 0; i < queued && vote < 0; i++) {
      turned[queue[i]] ^= true;
    }
    int usual = area > 0 ? (int) Math.round(covered / area) : copies[seed];
    return new Patch(Arrays.copyOf(queue, queued), area, usual, closed);
  }

  private void spread(int triangle) {
    areas[triangle] = mesh.areaVector(triangle).length();
    for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
      int other = edges.next(side);
      boolean facing = turned[triangle] ^ (edges.from(other) == edges.from(side));
      if (!edges.isPaired(side)) {
        closed = false;
      } else if (numbers[other / 3] < 0) {
        numbers[other / 3] = numbers[triangle];
        turned[other / 3] = facing;
        queue[queued++] = other / 3;
      } else {
        // A one-sided surface has a seam at which the winding cannot agree.
        closed &= turned[other / 3] == facing;
      }
    }
  }
}
