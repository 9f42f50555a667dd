package org.strutwork.surfaces.internal.tetrahedra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.IntList;

/**
 * The Delaunay tetrahedra of some points, by Bowyer and Watson's method. The points are shaken a
 * little first, so that no five lie on a sphere and plain doubles can tell each case.
 */
final class Delaunay {
  static final int NONE = -1;

  /** The corners of the face opposite each corner, counter-clockwise from outside. */
  static final int[][] FACES = {{1, 2, 3}, {0, 3, 2}, {0, 1, 3}, {0, 2, 1}};

  /** How far away the four points are that enclose all others, in diagonals. */
  private static final double OUTSIDE = 20;

  private final Vec3[] points;
  private final int real;
  private final IntList free = new IntList();
  private final BitSet alive = new BitSet();
  private int[] corners = new int[4 * 1024];
  private int[] neighbours = new int[4 * 1024];
  private int count;
  private int latest;

  /** Quickest if points that follow each other are close. */
  Delaunay(List<Vec3> given, double shake, Progress progress) {
    real = given.size();
    points = new Vec3[real + 4];
    SplittableRandom random = new SplittableRandom(1);
    Box bounds = Box.EMPTY;
    for (int i = 0; i < real; i++) {
      points[i] =
          given
              .get(i)
              .plus(
                  new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble())
                      .times(shake));
      bounds = bounds.union(new Box(points[i], points[i]));
    }
    Box far = new Box(bounds.centre(), bounds.centre()).grown(OUTSIDE * bounds.diagonal());
    int[] alternate = {0, 3, 6, 5};
    for (int i = 0; i < 4; i++) {
      points[real + i] = far.corner(alternate[i]);
    }
    Arrays.fill(neighbours, 0, 4, NONE);
    create(real, real + 1, real + 2, real + 3);
    for (int i = 0; i < real; i++) {
      progress.checkCancelled();
      insert(i);
    }
  }

  /** The numbers of the tetrahedra between the given points. */
  IntStream tetrahedra() {
    return alive.stream()
        .filter(each -> IntStream.range(0, 4).allMatch(i -> corner(each, i) < real));
  }

  int corner(int tetrahedron, int corner) {
    return corners[4 * tetrahedron + corner];
  }

  /** The one beyond the face opposite a corner, or {@link #NONE}. */
  int neighbour(int tetrahedron, int face) {
    return neighbours[4 * tetrahedron + face];
  }

  private void insert(int point) {
    List<Integer> cavity = new ArrayList<>(List.of(locate(points[point])));
    alive.clear(cavity.get(0));
    for (int i = 0; i < 4 * cavity.size(); i++) {
      int other = neighbour(cavity.get(i / 4), i % 4);
      // Rounding must not leave a face that the point cannot see.
      if (other != NONE
          && alive.get(other)
          && (encloses(other, points[point])
              || beyond(cavity.get(i / 4), i % 4, points[point]) >= 0)) {
        alive.clear(other);
        cavity.add(other);
      }
    }
    IntList walls = new IntList();
    for (int i = 0; i < 4 * cavity.size(); i++) {
      int other = neighbour(cavity.get(i / 4), i % 4);
      if (other == NONE || alive.get(other)) {
        walls.add(4 * cavity.get(i / 4) + i % 4);
      }
    }
    Map<Long, Integer> unmatched = new HashMap<>();
    for (int i = 0; i < walls.size(); i++) {
      raise(walls.get(i) / 4, walls.get(i) % 4, point, unmatched);
    }
    cavity.forEach(free::add);
  }

  /** Makes the tetrahedron from a face of the cavity to the new point. */
  private void raise(int old, int face, int point, Map<Long, Integer> unmatched) {
    int[] base = FACES[face];
    int made = create(point, corner(old, base[0]), corner(old, base[1]), corner(old, base[2]));
    int outer = neighbour(old, face);
    neighbours[4 * made] = outer;
    for (int side = 0; side < 4 && outer != NONE; side++) {
      neighbours[4 * outer + side] = neighbour(outer, side) == old ? made : neighbour(outer, side);
    }
    for (int side = 1; side < 4; side++) {
      int one = corner(made, side % 3 + 1);
      int other = corner(made, (side + 1) % 3 + 1);
      Integer match =
          unmatched.put(
              (long) Math.min(one, other) * points.length + Math.max(one, other), 4 * made + side);
      if (match != null) {
        neighbours[4 * made + side] = match / 4;
        neighbours[match] = made;
      }
    }
  }

  private int create(int... four) {
    if (free.size() > 0) {
      latest = free.get(free.size() - 1);
      free.truncate(free.size() - 1);
    } else {
      latest = count++;
    }
    if (4 * count > corners.length) {
      corners = Arrays.copyOf(corners, 2 * corners.length);
      neighbours = Arrays.copyOf(neighbours, corners.length);
    }
    System.arraycopy(four, 0, corners, 4 * latest, 4);
    alive.set(latest);
    return latest;
  }

  /** Walks from the latest tetrahedron towards a point. */
  private int locate(Vec3 point) {
    int here = latest;
    for (int face = 0, clear = 0; clear < 4; face = (face + 1) % 4) {
      if (beyond(here, face, point) > 0) {
        here = neighbour(here, face);
        clear = 0;
      } else {
        clear++;
      }
    }
    return here;
  }

  /** Positive if a point is on the outer side of a face. */
  private double beyond(int tetrahedron, int face, Vec3 point) {
    int[] base = FACES[face];
    return way(tetrahedron, base[0], point)
        .dot(way(tetrahedron, base[2], point).cross(way(tetrahedron, base[1], point)));
  }

  /** Whether a point is in the sphere through a tetrahedron's corners. */
  private boolean encloses(int tetrahedron, Vec3 point) {
    double sum = 0;
    for (int corner = 0; corner < 4; corner++) {
      Vec3 way = way(tetrahedron, corner, point);
      sum -= way.dot(way) * beyond(tetrahedron, corner, point);
    }
    return sum > 0;
  }

  private Vec3 way(int tetrahedron, int corner, Vec3 from) {
    return points[corner(tetrahedron, corner)].minus(from);
  }
}
