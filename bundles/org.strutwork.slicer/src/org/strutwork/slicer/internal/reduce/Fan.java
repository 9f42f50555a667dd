package org.strutwork.slicer.internal.reduce;

import java.util.Arrays;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.slicer.internal.surface.Spot;

/** Triangles round one point that would replace others, and which witness would go to which. */
final class Fan {
  /** Of a triangle: its normal, what gives a point's shares of its two spokes, and those spokes. */
  private static final int NORMAL = 0;

  private static final int FIRST_SHARE = 3;
  private static final int SECOND_SHARE = 6;
  private static final int FIRST = 9;
  private static final int SECOND = 12;
  private static final int STRIDE = 15;

  /** The least cosine between a triangle and the surface at its corners, if that is smooth. */
  private static final double FACING = 0.45;

  private static final double FACING_AT_A_CREASE = 0.1;

  /** A crease bends more tightly than its faces, and so strays further between its witnesses. */
  private static final double ON_A_CREASE = 0.5;

  private static final double ON_A_FACE = 0.7;

  /** In steps. The grid's own triangles cut across creases, and so may others as small. */
  private static final double SMALL = 2.5;

  /**
   * A flat face's triangle keeps this many witnesses, so that a wall costs no more than its rim.
   */
  private static final int ENOUGH = 6;

  private final WorkingMesh mesh;
  private final double leastHeight;
  private final double small;
  private final IntList triangles = new IntList();
  private final IntList witnesses = new IntList();
  private double[] frames = new double[STRIDE * 16];
  private int[] counts = new int[16];
  private int[] hosts = new int[64];
  private float[] misses = new float[64];
  private int apex;
  private int latest;
  private double miss;

  Fan(WorkingMesh mesh, Precision precision) {
    this.mesh = mesh;
    leastHeight = precision.leastHeight();
    small = SMALL * SMALL * precision.step() * precision.step();
  }

  void begin(int point) {
    apex = point;
    latest = 0;
    triangles.clear();
    witnesses.clear();
  }

  /** Plans that a triangle will run from the apex to two points, and says whether it is sound. */
  boolean add(int triangle, int first, int second) {
    int at = STRIDE * triangles.size();
    if (at == frames.length) {
      frames = Arrays.copyOf(frames, 2 * at);
      counts = new int[2 * counts.length];
    }
    triangles.add(triangle);
    float[] p = mesh.points;
    int a = 6 * apex;
    int b = 6 * first;
    int c = 6 * second;
    double ux = (double) p[b] - p[a];
    double uy = (double) p[b + 1] - p[a + 1];
    double uz = (double) p[b + 2] - p[a + 2];
    double vx = (double) p[c] - p[a];
    double vy = (double) p[c + 1] - p[a + 1];
    double vz = (double) p[c + 2] - p[a + 2];
    double nx = uy * vz - uz * vy;
    double ny = uz * vx - ux * vz;
    double nz = ux * vy - uy * vx;
    double squared = nx * nx + ny * ny + nz * nz + Double.MIN_NORMAL;
    double inverse = 1 / squared;
    double unit = Math.sqrt(inverse);
    put(at + NORMAL, nx, ny, nz, unit);
    put(at + FIRST_SHARE, vy * nz - vz * ny, vz * nx - vx * nz, vx * ny - vy * nx, inverse);
    put(at + SECOND_SHARE, ny * uz - nz * uy, nz * ux - nx * uz, nx * uy - ny * ux, inverse);
    put(at + FIRST, ux, uy, uz, 1);
    put(at + SECOND, vx, vy, vz, 1);
    double spokes = ux * ux + uy * uy + uz * uz + vx * vx + vy * vy + vz * vz;
    return squared > spokes * (leastHeight * leastHeight + 1e-7 * spokes)
        && faces(at, first, second, spokes > small);
  }

  private boolean faces(int at, int first, int second, boolean large) {
    double a = facing(at, apex);
    double b = facing(at, first);
    double c = facing(at, second);
    if (mesh.faces[apex] <= Spot.SMOOTH
        && mesh.faces[first] <= Spot.SMOOTH
        && mesh.faces[second] <= Spot.SMOOTH) {
      return a + b + c > 3 * FACING;
    }
    return a + b + c > 3 * FACING_AT_A_CREASE
        && (!large
            || isOnAFace(at, apex, a) && isOnAFace(at, first, b) && isOnAFace(at, second, c));
  }

  /** A triangle that does not follow one of the faces at each corner cuts across a crease. */
  private boolean isOnAFace(int at, int point, double facing) {
    if (mesh.faces[point] != Spot.CREASE) {
      return mesh.faces[point] == Spot.CORNER || facing > ON_A_FACE;
    }
    double x = mesh.spread(point, 0);
    double y = mesh.spread(point, 1);
    double z = mesh.spread(point, 2);
    return facing + Math.abs(dot(at + NORMAL, x, y, z))
        > ON_A_FACE * Math.sqrt(1 + x * x + y * y + z * z);
  }

  private double facing(int at, int point) {
    return dot(
        at + NORMAL,
        mesh.points[6 * point + 3],
        mesh.points[6 * point + 4],
        mesh.points[6 * point + 5]);
  }

  /** Whether all witnesses of a triangle, but one, {@link #hold}. */
  boolean holdsWitnessesOf(int triangle, int except, double limit) {
    for (int point = mesh.firstWitness[triangle];
        point != WorkingMesh.NONE;
        point = mesh.nextWitness[point]) {
      if (point != except && !hold(point, limit)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Finds a point a triangle, and says whether that is within a limit, or no further than before.
   */
  boolean hold(int point, double usualLimit) {
    double limit = mesh.faces[point] > Spot.SMOOTH ? ON_A_CREASE * usualLimit : usualLimit;
    float[] p = mesh.points;
    double x = (double) p[6 * point] - p[6 * apex];
    double y = (double) p[6 * point + 1] - p[6 * apex + 1];
    double z = (double) p[6 * point + 2] - p[6 * apex + 2];
    double allowed = mesh.misses[point] > limit ? mesh.misses[point] : limit;
    if ((limit == Double.POSITIVE_INFINITY || !isOverOne(x, y, z, limit))
        && !isNearOne(x, y, z, allowed)) {
      return false;
    }
    int number = witnesses.size();
    if (number == hosts.length) {
      hosts = Arrays.copyOf(hosts, 2 * number);
      misses = Arrays.copyOf(misses, 2 * number);
    }
    witnesses.add(point);
    hosts[number] = latest;
    misses[number] = (float) miss;
    return true;
  }

  /** The quick way, which starts from the last witness's triangle. */
  private boolean isOverOne(double x, double y, double z, double allowed) {
    int count = triangles.size();
    for (int left = count; left > 0; left--, latest = latest + 1 == count ? 0 : latest + 1) {
      if (isOver(STRIDE * latest, x, y, z)) {
        miss = Math.abs(dot(STRIDE * latest + NORMAL, x, y, z));
        return miss <= allowed;
      }
    }
    return false;
  }

  private boolean isOver(int at, double x, double y, double z) {
    double u = dot(at + FIRST_SHARE, x, y, z);
    double v = dot(at + SECOND_SHARE, x, y, z);
    return u >= -1e-9 & v >= -1e-9 & u + v <= 1 + 1e-9;
  }

  private boolean isNearOne(double x, double y, double z, double allowed) {
    double best = allowed * allowed;
    boolean found = false;
    for (int i = 0; i < triangles.size(); i++) {
      double height = dot(STRIDE * i + NORMAL, x, y, z);
      double squared =
          height * height > best ? Double.NaN : squaredDistance(STRIDE * i, x, y, z, height);
      if (squared <= best) {
        best = squared;
        latest = i;
        found = true;
      }
    }
    miss = Math.sqrt(best);
    return found;
  }

  private double squaredDistance(int at, double x, double y, double z, double height) {
    double[] f = frames;
    double u = dot(at + FIRST_SHARE, x, y, z);
    double v = dot(at + SECOND_SHARE, x, y, z);
    int a = at + FIRST;
    int b = at + SECOND;
    double least = u >= 0 && v >= 0 && u + v <= 1 ? height * height : Double.MAX_VALUE;
    if (v < 0) {
      least = fromEdge(x, y, z, f[a], f[a + 1], f[a + 2], least);
    }
    if (u < 0) {
      least = fromEdge(x, y, z, f[b], f[b + 1], f[b + 2], least);
    }
    if (u + v > 1) {
      least =
          fromEdge(
              x - f[a],
              y - f[a + 1],
              z - f[a + 2],
              f[b] - f[a],
              f[b + 1] - f[a + 1],
              f[b + 2] - f[a + 2],
              least);
    }
    return least;
  }

  private static double fromEdge(
      double x, double y, double z, double ex, double ey, double ez, double least) {
    double share = (x * ex + y * ey + z * ez) / (ex * ex + ey * ey + ez * ez);
    share = share < 0 ? 0 : share > 1 ? 1 : share;
    double dx = x - share * ex;
    double dy = y - share * ey;
    double dz = z - share * ez;
    double squared = dx * dx + dy * dy + dz * dz;
    return squared < least ? squared : least;
  }

  /**
   * Gives the triangles, which by now are as planned, the witnesses that were held, and no others.
   */
  void handOver() {
    for (int i = 0; i < triangles.size(); i++) {
      mesh.firstWitness[triangles.get(i)] = WorkingMesh.NONE;
      counts[i] = 0;
    }
    for (int i = 0; i < witnesses.size(); i++) {
      int point = witnesses.get(i);
      if (++counts[hosts[i]] > ENOUGH
          && misses[i] < leastHeight
          && mesh.faces[point] == Spot.SMOOTH
          && facing(STRIDE * hosts[i], point) > 1 - 1e-6) {
        mesh.forget(point);
      } else {
        mesh.addWitness(triangles.get(hosts[i]), point, misses[i]);
      }
    }
  }

  /** How far a point is from a triangle of the mesh as it is. It gives up any plan. */
  float distance(int point, int triangle) {
    begin(mesh.corners[3 * triangle]);
    add(triangle, mesh.corners[3 * triangle + 1], mesh.corners[3 * triangle + 2]);
    hold(point, Double.POSITIVE_INFINITY);
    return (float) miss;
  }

  private double dot(int at, double x, double y, double z) {
    return frames[at] * x + frames[at + 1] * y + frames[at + 2] * z;
  }

  private void put(int at, double x, double y, double z, double scale) {
    frames[at] = x * scale;
    frames[at + 1] = y * scale;
    frames[at + 2] = z * scale;
  }
}
