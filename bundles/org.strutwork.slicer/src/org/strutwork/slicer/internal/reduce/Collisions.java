package org.strutwork.slicer.internal.reduce;

import java.util.Arrays;
import java.util.BitSet;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.internal.shape.NearPairs;
import org.strutwork.core.internal.shape.TriangleTree;

/** Finds the triangles of a mesh that pass through others, or lie on them. */
final class Collisions {
  /** The square of a sine or so under which a point counts as in a plane. */
  private static final double IN_PLANE = 1e-20;

  /**
   * Places in {@link #p}: a triangle's corners, normal and its square; the second; a spare vector.
   */
  private static final int NORMAL = 9;

  private static final int SQUARE = 12;
  private static final int SECOND = 15;
  private static final int SPARE = 30;

  private final double[] p = new double[SPARE + 3];
  private final int[] vertices = new int[SPARE / 3];
  private int inHand = WorkingMesh.NONE;
  private final WorkingMesh mesh;
  private final IntList found = new IntList();

  private Collisions(WorkingMesh mesh) {
    this.mesh = mesh;
  }

  /** Pairs of colliding triangles, of which the first is among some suspects, listed once each. */
  static IntList among(WorkingMesh mesh, int[] suspects) {
    Collisions collisions = new Collisions(mesh);
    if (suspects.length > 0) {
      collisions.search(suspects);
    }
    return collisions.found;
  }

  private void search(int[] suspects) {
    double[] coordinates = new double[9 * suspects.length];
    int[] corners = new int[3 * suspects.length];
    BitSet suspected = new BitSet();
    for (int i = 0; i < corners.length; i++) {
      int at = 6 * mesh.corners[3 * suspects[i / 3] + i % 3];
      coordinates[3 * i] = mesh.points[at];
      coordinates[3 * i + 1] = mesh.points[at + 1];
      coordinates[3 * i + 2] = mesh.points[at + 2];
      corners[i] = i;
      suspected.set(suspects[i / 3]);
    }
    TriangleTree tree = new TriangleTree(new TriangleMesh(coordinates, corners));
    int[] ordered = new int[suspects.length];
    Arrays.setAll(ordered, place -> suspects[tree.source(place)]);
    Box bounds = tree.bounds();
    NearPairs.visit(tree, 0, (one, other) -> test(ordered[one], ordered[other]));
    for (int triangle = 0; triangle < mesh.triangleCount; triangle++) {
      if (mesh.isAlive(triangle) && !suspected.get(triangle) && reachesHeights(triangle, bounds)) {
        int other = triangle;
        tree.visit(boxOf(triangle), at -> test(ordered[at / 9], other));
      }
    }
  }

  private boolean reachesHeights(int triangle, Box box) {
    float a = mesh.z(mesh.corners[3 * triangle]);
    float b = mesh.z(mesh.corners[3 * triangle + 1]);
    float c = mesh.z(mesh.corners[3 * triangle + 2]);
    return Math.max(a, Math.max(b, c)) >= box.min().z()
        && Math.min(a, Math.min(b, c)) <= box.max().z();
  }

  private Box boxOf(int triangle) {
    load(triangle, SECOND);
    return new Box(
        new Vec3(end(SECOND, -1), end(SECOND + 1, -1), end(SECOND + 2, -1)),
        new Vec3(end(SECOND, 1), end(SECOND + 1, 1), end(SECOND + 2, 1)));
  }

  private double end(int axis, int sign) {
    double most = sign * p[axis] > sign * p[3 + axis] ? p[axis] : p[3 + axis];
    return sign * most > sign * p[6 + axis] ? most : p[6 + axis];
  }

  private void test(int one, int other) {
    if (one != inHand) {
      load(one, 0);
      findNormal(0);
      inHand = one;
    }
    load(other, SECOND);
    if (collide()) {
      found.add(one);
      found.add(other);
    }
  }

  private void load(int triangle, int to) {

    for (int corner = 0; corner != 3; corner++) {
      int vertex = mesh.corners[3 * triangle + corner];
      vertices[to / 3 + corner] = vertex;
      p[to + 3 * corner] = mesh.points[6 * vertex];
      p[to + 3 * corner + 1] = mesh.points[6 * vertex + 1];
      p[to + 3 * corner + 2] = mesh.points[6 * vertex + 2];
    }
  }

  private boolean collide() {
    int a = side(SECOND, 0);
    int b = side(SECOND + 3, 0);
    int c = side(SECOND + 6, 0);
    int shared = isShared(SECOND) + isShared(SECOND + 3) + isShared(SECOND + 6);
    // Mostly all of the second's own corners are on one side of the first.
    if (shared < 2 && Math.abs(a + b + c) == 3 - shared) {
      return false;
    }
    findNormal(SECOND);
    return shared >= 2 ? isFolded() : hasEdgeThrough(SECOND, 0) || hasEdgeThrough(0, SECOND);
  }

  private int isShared(int at) {
    int vertex = vertices[at / 3];
    return vertex == vertices[0] | vertex == vertices[1] | vertex == vertices[2] ? 1 : 0;
  }

  /** Neighbours collide only by lying back to back. */
  private boolean isFolded() {
    double product =
        p[NORMAL] * p[SECOND + NORMAL]
            + p[NORMAL + 1] * p[SECOND + NORMAL + 1]
            + p[NORMAL + 2] * p[SECOND + NORMAL + 2];
    return product < 0 && product * product > 0.9999 * p[SQUARE] * p[SECOND + SQUARE];
  }

  /** Whether an edge of one triangle passes through another, or a corner lies on one of its own. */
  private boolean hasEdgeThrough(int one, int other) {
    int before = side(one + 6, other);
    for (int from = one + 6, to = one; to != one + 9; from = to, to += 3) {
      int side = side(to, other);
      if (side * before < 0 ? pierces(from, to, other) : side == 0 && isDouble(to, other)) {
        return true;
      }
      before = side;
    }
    return false;
  }

  private int side(int corner, int triangle) {
    double x = p[corner] - p[triangle];
    double y = p[corner + 1] - p[triangle + 1];
    double z = p[corner + 2] - p[triangle + 2];
    double height =
        x * p[triangle + NORMAL] + y * p[triangle + NORMAL + 1] + z * p[triangle + NORMAL + 2];
    int sign = (int) (Double.doubleToRawLongBits(height) >> 63) | 1;
    return height * height > IN_PLANE * p[triangle + SQUARE] * (x * x + y * y + z * z) ? sign : 0;
  }

  /** A reader would weld such vertices. */
  private boolean isDouble(int corner, int triangle) {
    for (int at = triangle; at != triangle + 9; at += 3) {
      if (p[at] == p[corner]
          && p[at + 1] == p[corner + 1]
          && p[at + 2] == p[corner + 2]
          && vertices[at / 3] != vertices[corner / 3]) {
        return true;
      }
    }
    return false;
  }

  /** Whether the line through two corners passes through a triangle. */
  private boolean pierces(int start, int end, int triangle) {
    boolean left = false;
    boolean right = false;
    for (int from = triangle + 6, to = triangle; to != triangle + 9; from = to, to += 3) {
      cross(start, from, to, SPARE);
      double turn =
          p[SPARE] * (p[end] - p[start])
              + p[SPARE + 1] * (p[end + 1] - p[start + 1])
              + p[SPARE + 2] * (p[end + 2] - p[start + 2]);
      left |= turn > 0;
      right |= turn < 0;
    }
    return !(left && right);
  }

  private void findNormal(int triangle) {
    int at = triangle + NORMAL;
    cross(triangle, triangle + 3, triangle + 6, at);
    p[triangle + SQUARE] = p[at] * p[at] + p[at + 1] * p[at + 1] + p[at + 2] * p[at + 2];
  }

  /** The cross product of the ways from one point to two others. */
  private void cross(int origin, int a, int b, int to) {
    double ux = p[a] - p[origin];
    double uy = p[a + 1] - p[origin + 1];
    double uz = p[a + 2] - p[origin + 2];
    double vx = p[b] - p[origin];
    double vy = p[b + 1] - p[origin + 1];
    double vz = p[b + 2] - p[origin + 2];
    p[to] = uy * vz - uz * vy;
    p[to + 1] = uz * vx - ux * vz;
    p[to + 2] = ux * vy - uy * vx;
  }
}
