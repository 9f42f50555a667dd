package org.strutwork.slicer.internal.reduce;

import java.util.Arrays;
import org.strutwork.core.Progress;
import org.strutwork.slicer.internal.surface.Spot;

/**
 * Takes vertices out, each by moving it onto the neighbour towards which the surface bends least.
 */
final class Thinning {
  /**
   * The shares of the tolerance that the rounds may use. Small errors first leave fewer triangles.
   */
  private static final double[] ALLOWANCES = {0.5, 1};

  /** Away from creases, further neighbours are seldom any better, and each takes a trial. */
  private static final int MOST_TRIES = 3;

  private static final int MOST_NEIGHBOURS = 40;
  private static final int SWEEPS_A_ROUND = 3;

  /** So many points, with their triangles, stay in the cache through all their rounds. */
  private static final int AT_ONCE = 4096;

  /** Among equally flat ways the shortest is taken. */
  private static final float PER_SQUARED_LENGTH = 2e-4f;

  private final WorkingMesh mesh;
  private final Fan fan;
  private final Journal journal;
  private final Leeway leeway;
  private final double tolerance;
  private final float step;

  /** For each vertex, how many rounds have failed to take it out since its triangles changed. */
  private byte[] failures;

  private int[] marks;
  private int mark;

  /** For the vertex in hand: its corners, and the two other vertices of each one's triangle. */
  private final int[] ring = new int[MOST_NEIGHBOURS];

  private final int[] ahead = new int[MOST_NEIGHBOURS];
  private final int[] behind = new int[MOST_NEIGHBOURS];
  private final float[] costs = new float[MOST_NEIGHBOURS];
  private int count;
  private boolean nearCrease;

  Thinning(WorkingMesh mesh, Fan fan, Journal journal, Leeway leeway, Precision precision) {
    this.mesh = mesh;
    this.fan = fan;
    this.journal = journal;
    this.leeway = leeway;
    tolerance = precision.tolerance();
    step = (float) precision.step();
    failures = new byte[mesh.faces.length];
    marks = new int[mesh.faces.length];
  }

  /** Leaves a vertex alone until one of its triangles changes. */
  void settle(int vertex) {
    failures[vertex] = Byte.MAX_VALUE;
  }

  /**
   * Goes on until no vertex can be taken out, and first wakes those of triangles changed since some
   * change.
   */
  void run(int since, Progress progress) {
    if (mesh.pointCount > marks.length) {
      failures = Arrays.copyOf(failures, mesh.faces.length);
      marks = Arrays.copyOf(marks, mesh.faces.length);
    }
    for (int corner = 0; since < journal.next() && corner < 3 * mesh.triangleCount; corner++) {
      if (mesh.changes[corner / 3] >= since) {
        failures[mesh.corners[corner]] = 0;
      }
    }
    int[] vertices = new int[2 * AT_ONCE];
    int left = 0;
    int last = ALLOWANCES.length - 1;
    for (int first = 0; first < mesh.pointCount; first += AT_ONCE) {
      progress.checkCancelled();
      int from = left;
      if (left + AT_ONCE >= vertices.length) {
        vertices = Arrays.copyOf(vertices, 2 * vertices.length);
      }
      for (int point = first, end = Math.min(mesh.pointCount, first + AT_ONCE);
          point < end;
          point++) {
        vertices[left] = point;
        left += mesh.isVertex(point) && !mesh.locked[point] ? 1 : 0;
      }
      for (int sweep = 0; sweep < SWEEPS_A_ROUND * ALLOWANCES.length; sweep++) {
        left = sweep(vertices, from, left, sweep / SWEEPS_A_ROUND);
      }
    }
    // A vertex may sit out one sweep, so it takes two idle ones to know that all is done.
    for (int idle = 0; idle < 2; ) {
      progress.checkCancelled();
      int before = left;
      left = sweep(vertices, 0, left, last);
      idle = left == before ? idle + 1 : 0;
    }
  }

  /** Moves the vertices that are left to the front, and returns where they end. */
  private int sweep(int[] vertices, int from, int to, int round) {
    int left = from;
    for (int i = from; i < to; i++) {
      int vertex = vertices[i];
      if (failures[vertex] < 0) {
        failures[vertex] = 0;
      } else if (failures[vertex] <= round) {
        if (takeOut(vertex, round)) {
          continue;
        }
        failures[vertex] = (byte) (round + 1);
      }
      vertices[left++] = vertex;
    }
    return left;
  }

  private boolean takeOut(int vertex, int round) {

    if (!gather(vertex)) {
      return false;
    }
    double limit = ALLOWANCES[round] * tolerance;
    for (int tries = round == ALLOWANCES.length - 1 ? count : 1; tries > 0; tries--) {
      int least = Integer.MAX_VALUE;
      for (int i = 0; i < count; i++) {
        // Costs are not negative, so their bits compare as they do, and with no branch.
        least = Math.min(least, Float.floatToRawIntBits(costs[i]) & -64 | i);
      }
      int best = least & 63;
      if (costs[best] == Float.MAX_VALUE
          || count - tries >= MOST_TRIES && round > 0 && !nearCrease) {
        return false;
      }
      costs[best] = Float.MAX_VALUE;

      if (fits(vertex, best, limit)) {

        collapse(vertex, ahead[best]);
        return true;
      }
    }
    return false;
  }

  private boolean gather(int vertex) {
    count = 0;
    nearCrease = false;
    mark++;
    for (int corner = mesh.firstCorner[vertex];
        corner != WorkingMesh.NONE;
        corner = mesh.nextCorner[corner]) {
      int neighbour = mesh.corners[WorkingMesh.next(corner)];
      if (count == MOST_NEIGHBOURS || mesh.z(neighbour) < leeway.floor()) {
        return false;
      }
      marks[neighbour] = mark;
      nearCrease |= mesh.faces[neighbour] > Spot.SMOOTH;
      ring[count] = corner;
      ahead[count] = neighbour;
      behind[count] = mesh.corners[WorkingMesh.previous(corner)];
      costs[count++] = cost(vertex, neighbour);
    }
    return mesh.z(vertex) >= leeway.floor();
  }

  /** A crease's vertex goes only along a crease, and a corner only to its double. */
  private float cost(int vertex, int neighbour) {
    float squared = mesh.squaredDistance(vertex, neighbour);
    if (mesh.faces[neighbour] < mesh.faces[vertex]
        || mesh.faces[vertex] == Spot.CORNER && squared > tolerance * tolerance) {
      return Float.MAX_VALUE;
    }
    return mesh.sag(vertex, neighbour) + PER_SQUARED_LENGTH * squared / step;
  }

  private boolean fits(int vertex, int way, double limit) {
    int target = ahead[way];
    for (int i = 0; i < count; i++) {
      if (i != way
          && ahead[i] != behind[way]
          && behind[i] != target
          && !mayJoin(target, ahead[i], limit)) {
        return false;
      }
    }
    fan.begin(target);
    for (int i = 0; i < count; i++) {
      if (i != way && behind[i] != target && !fan.add(ring[i] / 3, ahead[i], behind[i])) {
        return false;
      }
    }
    mesh.misses[vertex] = 0;
    if (mesh.faces[vertex] != WorkingMesh.ADRIFT && !fan.hold(vertex, limit)
        || !keepsTopology(target)) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      if (!fan.holdsWitnessesOf(ring[i] / 3, WorkingMesh.NONE, limit)) {
        return false;
      }
    }
    return true;
  }

  /** Most edges that would stray too far show it by the normals at their ends. */
  private boolean mayJoin(int a, int b, double limit) {
    return (mesh.sag(a, b) + mesh.wave(a, b) < 1.05 * limit
            || mesh.faces[a] > Spot.SMOOTH
            || mesh.faces[b] > Spot.SMOOTH)
        && leeway.admitsEdge(mesh, a, b);
  }

  /** The two may share no neighbours but those beside their edge, nor be all of a tetrahedron. */
  private boolean keepsTopology(int target) {
    int shared = 0;
    int neighbours = 0;
    for (int corner = mesh.firstCorner[target];
        corner != WorkingMesh.NONE;
        corner = mesh.nextCorner[corner]) {
      neighbours++;
      // Only round a locked vertex can a neighbour be behind a corner and ahead of none.
      int last = mesh.corners[WorkingMesh.previous(corner)];
      shared += marks[mesh.corners[WorkingMesh.next(corner)]] == mark ? 1 : 0;
      shared +=
          mesh.locked[target] && marks[last] == mark && mesh.edge(target, last) == WorkingMesh.NONE
              ? 1
              : 0;
    }
    int after = neighbours + count - 4;
    return shared == 2 && (after >= 3 || mesh.locked[target]) && after < MOST_NEIGHBOURS;
  }

  private void collapse(int vertex, int target) {
    journal.collapse(vertex, target, count);
    fan.handOver();
    for (int i = 0; i < count; i++) {
      failures[ahead[i]] = failures[ahead[i]] < 0 ? failures[ahead[i]] : 0;
    }
    // It sits out its next turn, or one vertex would be handed on along a whole row.
    failures[target] = -1;
  }
}
