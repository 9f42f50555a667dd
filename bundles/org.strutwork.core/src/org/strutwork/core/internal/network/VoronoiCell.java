package org.strutwork.core.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.lattice.Profile;

/**
 * The space that is nearer to one seed than to any other. It starts as a large tetrahedron, and
 * each neighbour cuts some away. A corner is known by the three neighbours whose faces meet there.
 */
final class VoronoiCell {
  /**
   * Three neighbours, in the same turning order at every corner.
   *
   * @param x with y and z, the corner's position from the seed
   */
  private record Corner(int a, int b, int c, double x, double y, double z) {
    double dot(Vec3 way) {
      return x * way.x() + y * way.y() + z * way.z();
    }

    double squaredDistance() {
      return x * x + y * y + z * z;
    }

    boolean has(int from, int to) {
      return a == from && b == to || b == from && c == to || c == from && a == to;
    }

    int face(int index) {
      return index % 3 == 0 ? a : index % 3 == 1 ? b : c;
    }
  }

  private final Vec3 seed;
  private final List<Vec3> neighbours = new ArrayList<>();
  private final List<Corner> corners = new ArrayList<>();
  private final List<Corner> lost = new ArrayList<>();
  private double squaredRadius;

  /** A cell that will end up well within {@code bound} of its seed. */
  VoronoiCell(Vec3 seed, double bound) {
    this.seed = seed;
    for (Vec3 way :
        List.of(new Vec3(1, 1, 1), new Vec3(1, -1, -1), new Vec3(-1, 1, -1), new Vec3(-1, -1, 1))) {
      neighbours.add(seed.plus(way.times(2 * bound)));
    }
    corners.addAll(List.of(corner(0, 1, 2), corner(0, 2, 3), corner(0, 3, 1), corner(1, 3, 2)));
    squaredRadius = Double.POSITIVE_INFINITY;
  }

  /** No seed further away than this can cut the cell. */
  double range() {
    return 2 * Math.sqrt(squaredRadius);
  }

  /** Lets the seeds between two distances cut the cell, nearest first, until none can reach it. */
  void cutByNearest(double[] seeds, double from, double to) {
    // Sorting by the leading bits of the distance is enough, and needs no objects.
    long[] order = new long[seeds.length / 3];
    int count = 0;
    for (int at = 0; at < seeds.length; at += 3) {
      double x = seeds[at] - seed.x();
      double y = seeds[at + 1] - seed.y();
      double z = seeds[at + 2] - seed.z();
      double square = x * x + y * y + z * z;
      if (square > from * from && square <= to * to) {
        order[count++] = (long) Float.floatToIntBits((float) square) << Integer.SIZE | at;
      }
    }
    Arrays.sort(order, 0, count);
    for (int i = 0;
        i < count
            && Float.intBitsToFloat((int) (order[i] >>> Integer.SIZE)) < 4.001 * squaredRadius;
        i++) {
      int at = (int) order[i];
      cutBy(new Vec3(seeds[at], seeds[at + 1], seeds[at + 2]));
    }
  }

  private void cutBy(Vec3 neighbour) {
    Vec3 offset = neighbour.minus(seed);
    double limit = offset.dot(offset) / 2;
    lost.clear();
    for (int i = corners.size() - 1; i >= 0; i--) {
      if (corners.get(i).dot(offset) > limit) {
        lost.add(corners.remove(i));
      }
    }
    if (lost.isEmpty()) {
      return;
    }
    neighbours.add(neighbour);
    for (Corner corner : lost) {
      for (int side = 0; side < 3; side++) {
        if (find(lost, corner.face(side + 1), corner.face(side)) < 0) {
          corners.add(corner(corner.face(side), corner.face(side + 1), neighbours.size() - 1));
        }
      }
    }
    squaredRadius = 0;
    for (Corner corner : corners) {
      squaredRadius = Math.max(squaredRadius, corner.squaredDistance());
    }
  }

  private static int find(List<Corner> among, int from, int to) {
    for (int i = 0; i < among.size(); i++) {
      if (among.get(i).has(from, to)) {
        return i;
      }
    }
    return -1;
  }

  private Corner corner(int a, int b, int c) {
    Vec3 offset = centreFrom(seed, neighbours.get(a), neighbours.get(b), neighbours.get(c));
    return new Corner(a, b, c, offset.x(), offset.y(), offset.z());
  }

  /** The centre of the sphere through four points, from the first of them. */
  private static Vec3 centreFrom(Vec3 first, Vec3 second, Vec3 third, Vec3 fourth) {
    Vec3 u = second.minus(first);
    Vec3 v = third.minus(first);
    Vec3 w = fourth.minus(first);
    Vec3 sum =
        v.cross(w)
            .times(u.dot(u))
            .plus(w.cross(u).times(v.dot(v)))
            .plus(u.cross(v).times(w.dot(w)));
    return sum.times(0.5 / u.dot(v.cross(w)));
  }

  /**
   * Adds the edges that belong to this cell: three cells share each, and the lowest seed owns it.
   */
  void addOwnEdges(Profile profile, List<Member> beams) {
    for (Corner corner : corners) {
      for (int side = 0; side < 3; side++) {
        int from = corner.face(side);
        int to = corner.face(side + 1);
        int other = from < to && isAbove(from) && isAbove(to) ? find(corners, to, from) : -1;
        if (other >= 0) {
          Member beam = Tiles.upwards(node(corner), node(corners.get(other)), profile);
          if (beam.length() > 0) {
            beams.add(beam);
          }
        }
      }
    }
  }

  private boolean isAbove(int neighbour) {
    return Tiles.UPWARDS.compare(seed, neighbours.get(neighbour)) < 0;
  }

  /** Computed from the four seeds in a fixed order, so that all their cells get the same bits. */
  private Vec3 node(Corner corner) {
    Vec3[] four = {
      seed, neighbours.get(corner.a), neighbours.get(corner.b), neighbours.get(corner.c)
    };
    Arrays.sort(four, Tiles.UPWARDS);
    return four[0].plus(centreFrom(four[0], four[1], four[2], four[3]));
  }
}
