package org.strutwork.slicer.internal.reduce;

import java.util.Arrays;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.slicer.internal.surface.Spot;

/**
 * A piece of mesh while it is being changed. A point is either a vertex, a witness of one triangle,
 * or forgotten. Corner 3 t + k is the kth of triangle t. The arrays grow, so do not keep them.
 */
final class WorkingMesh {
  static final int NONE = -1;

  /** For {@link #faces}: a vertex that is not on the true surface, and so is no witness. */
  static final int ADRIFT = 0;

  private static final int GONE = -2;
  private static final double SPREAD_UNITS = 1000;

  /** For each point: x, y, z, and then its normal. */
  float[] points = {};

  /** For a point of a crease, its {@link Spot#spread}, as three shorts. */
  long[] spreads = {};

  /** As in {@link Spot}. */
  byte[] faces = {};

  /** Whether a vertex is on a plane at which the mesh goes on in another piece. */
  boolean[] locked = {};

  /** How far a witness is from its triangle, at the most. */
  float[] misses = {};

  /** A vertex's corners, and a triangle's witnesses, are linked lists. */
  int[] firstCorner = {};

  int[] nextWitness = {};
  int pointCount;

  int[] corners = {};
  int[] nextCorner = {};
  int[] firstWitness = {};

  /** The last change to each triangle, as {@link Journal} numbers them. */
  int[] changes = {};

  int triangleCount;

  /** The entries of the {@link Journal}. */
  final IntList history = new IntList();

  WorkingMesh(int pointRoom, int triangleRoom) {
    reset(pointRoom, triangleRoom);
  }

  /** Empties the mesh, and makes room for about so many points and triangles. */
  void reset(int pointRoom, int triangleRoom) {

    pointCount = 0;
    triangleCount = 0;
    reservePoints(pointRoom + pointRoom / 16);
    reserveTriangles(triangleRoom + triangleRoom / 16);
  }

  void reservePoints(int count) {
    if (count > faces.length) {
      int room = count + count / 8 + 16;
      points = Arrays.copyOf(points, 6 * room);
      faces = Arrays.copyOf(faces, room);
      spreads = Arrays.copyOf(spreads, room);
      locked = Arrays.copyOf(locked, room);
      misses = Arrays.copyOf(misses, room);
      firstCorner = Arrays.copyOf(firstCorner, room);
      nextWitness = Arrays.copyOf(nextWitness, room);
    }
  }

  void reserveTriangles(int count) {
    if (count > changes.length) {
      int room = count + count / 8 + 16;
      corners = Arrays.copyOf(corners, 3 * room);
      nextCorner = Arrays.copyOf(nextCorner, 3 * room);
      firstWitness = Arrays.copyOf(firstWitness, room);
      changes = Arrays.copyOf(changes, room);
    }
  }

  // Without a branch: which corner of its triangle one is cannot be predicted.
  static int next(int corner) {
    return corner + 1 - 3 * (corner % 3 >> 1);
  }

  static int previous(int corner) {
    return corner - 1 + (corner % 3 - 1 >> 2 & 3);
  }

  /** Adds a point that is so far neither a vertex nor a witness. */
  int addPoint() {
    reservePoints(pointCount + 1);
    locked[pointCount] = false;
    misses[pointCount] = 0;
    firstCorner[pointCount] = NONE;
    nextWitness[pointCount] = GONE;
    return pointCount++;
  }

  int addPoint(Spot spot) {
    int point = addPoint();
    for (int axis = 0; axis < 3; axis++) {
      points[6 * point + axis] = (float) spot.point().get(axis);
      points[6 * point + 3 + axis] = (float) spot.normal().get(axis);
      spreads[point] =
          spreads[point] << 16
              | Math.round(SPREAD_UNITS * Math.max(-30, Math.min(30, spot.spread().get(axis))))
                  & 0xFFFF;
    }
    faces[point] = (byte) spot.faces();
    return point;
  }

  int addPoint(WorkingMesh source, int original) {
    int point = addPoint();
    System.arraycopy(source.points, 6 * original, points, 6 * point, 3);
    takeFaces(point, source, original);
    locked[point] = source.locked[original];
    misses[point] = source.misses[original];
    return point;
  }

  /** Gives a point the normal and the sharpness of another. */
  void takeFaces(int point, WorkingMesh source, int original) {
    System.arraycopy(source.points, 6 * original + 3, points, 6 * point + 3, 3);
    faces[point] = source.faces[original];
    if (faces[point] == Spot.CREASE) {
      spreads[point] = source.spreads[original];
    }
  }

  /** One coordinate of a crease's {@link Spot#spread}. */
  double spread(int point, int axis) {
    return (short) (spreads[point] >> 32 - 16 * axis) / SPREAD_UNITS;
  }

  int addTriangle(int a, int b, int c) {
    reserveTriangles(triangleCount + 1);
    int triangle = triangleCount++;
    corners[3 * triangle] = a;
    corners[3 * triangle + 1] = b;
    corners[3 * triangle + 2] = c;
    changes[triangle] = NONE;
    revive(triangle);
    return triangle;
  }

  boolean isVertex(int point) {
    return firstCorner[point] != NONE;
  }

  boolean isAlive(int triangle) {
    return firstWitness[triangle] != GONE;
  }

  /** Takes a triangle that has no witnesses out of the mesh. It keeps its corners. */
  void remove(int triangle) {
    firstWitness[triangle] = GONE;
    unlink(3 * triangle);
    unlink(3 * triangle + 1);
    unlink(3 * triangle + 2);
  }

  void revive(int triangle) {
    firstWitness[triangle] = NONE;
    link(3 * triangle);
    link(3 * triangle + 1);
    link(3 * triangle + 2);
  }

  /** Gives a corner another vertex. */
  void move(int corner, int vertex) {
    unlink(corner);
    corners[corner] = vertex;
    link(corner);
  }

  /** The corner at one vertex whose triangle goes on to another, or {@link #NONE}. */
  int edge(int from, int to) {
    int corner = firstCorner[from];
    while (corner != NONE && corners[next(corner)] != to) {
      corner = nextCorner[corner];
    }
    return corner;
  }

  boolean isWitness(int point) {
    return nextWitness[point] != GONE;
  }

  void addWitness(int triangle, int point, float miss) {
    nextWitness[point] = firstWitness[triangle];
    firstWitness[triangle] = point;
    misses[point] = miss;
  }

  void removeWitness(int triangle, int point) {
    if (firstWitness[triangle] == point) {
      firstWitness[triangle] = nextWitness[point];
      return;
    }
    int before = firstWitness[triangle];
    while (nextWitness[before] != point) {
      before = nextWitness[before];
    }
    nextWitness[before] = nextWitness[point];
  }

  /** For a point whose list has been given up. */
  void forget(int point) {
    nextWitness[point] = GONE;
  }

  float z(int point) {
    return points[6 * point + 2];
  }

  Vec3 point(int point) {
    return new Vec3(points[6 * point], points[6 * point + 1], points[6 * point + 2]);
  }

  Spot spot(int point) {
    return new Spot(
        point(point),
        new Vec3(points[6 * point + 3], points[6 * point + 4], points[6 * point + 5]),
        faces[point]);
  }

  /** The cosine of the angle between two points' normals. */
  float agreement(int a, int b) {
    float[] p = points;
    return p[6 * a + 3] * p[6 * b + 3] + p[6 * a + 4] * p[6 * b + 4] + p[6 * a + 5] * p[6 * b + 5];
  }

  /** About how far a smooth surface rises over the middle of the way between two of its points. */
  float sag(int a, int b) {
    float[] p = points;
    int i = 6 * a;
    int j = 6 * b;
    return Math.abs(
            (p[i] - p[j]) * (p[i + 3] - p[j + 3])
                + (p[i + 1] - p[j + 1]) * (p[i + 4] - p[j + 4])
                + (p[i + 2] - p[j + 2]) * (p[i + 5] - p[j + 5]))
        / 8;
  }

  /** How much further it strays where it bends first one way and then the other. */
  float wave(int a, int b) {
    float[] p = points;
    int i = 6 * a;
    int j = 6 * b;
    return 0.048f
        * Math.abs(
            (p[i] - p[j]) * (p[i + 3] + p[j + 3])
                + (p[i + 1] - p[j + 1]) * (p[i + 4] + p[j + 4])
                + (p[i + 2] - p[j + 2]) * (p[i + 5] + p[j + 5]));
  }

  float squaredDistance(int a, int b) {
    float x = points[6 * a] - points[6 * b];
    float y = points[6 * a + 1] - points[6 * b + 1];
    float z = points[6 * a + 2] - points[6 * b + 2];
    return x * x + y * y + z * z;
  }

  private void link(int corner) {
    nextCorner[corner] = firstCorner[corners[corner]];
    firstCorner[corners[corner]] = corner;
  }

  private void unlink(int corner) {
    int before = firstCorner[corners[corner]];
    if (before == corner) {
      firstCorner[corners[corner]] = nextCorner[corner];
      return;
    }
    while (nextCorner[before] != corner) {
      before = nextCorner[before];
    }
    nextCorner[before] = nextCorner[corner];
  }
}
