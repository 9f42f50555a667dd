package org.strutwork.slicer.internal.reduce;

import org.strutwork.core.internal.io.IntList;

/**
 * Makes the changes to a mesh, and keeps them so that any one can be undone. A change either takes
 * a vertex out by moving it onto a neighbour, or is the reverse of that. Its number is its place in
 * the journal.
 */
final class Journal {
  /**
   * A change is these, and then each corner that the vertex has when it is in, with its triangle's
   * last change.
   */
  private static final int VERTEX = 0;

  private static final int NEIGHBOUR = 1;

  /** Negative if the vertex was put in. */
  private static final int COUNT = 2;

  private static final int CORNERS = 3;

  private final WorkingMesh mesh;
  private final Fan fan;
  private final IntList entries;

  Journal(WorkingMesh mesh, Fan fan) {
    this.mesh = mesh;
    this.fan = fan;
    entries = mesh.history;
    entries.clear();
  }

  /** The number that the next change will have. */
  int next() {
    return entries.size();
  }

  void collapse(int vertex, int neighbour, int cornerCount) {
    takeOut(record(vertex, neighbour, cornerCount));
  }

  /** Splits the edge that leaves one corner and, the other way, another. It adds two triangles. */
  void split(int corner, int opposite, int point) {
    int end = mesh.corners[opposite];
    int left = mesh.corners[WorkingMesh.previous(corner)];
    int right = mesh.corners[WorkingMesh.previous(opposite)];
    mesh.move(WorkingMesh.next(corner), point);
    mesh.move(opposite, point);
    mesh.addTriangle(point, end, left);
    mesh.addTriangle(point, right, end);
    record(point, end, -4);
  }

  /**
   * Undoes a triangle's last change, after all later ones that rest on it, and lists the triangles
   * that this alters.
   */
  void undoLast(int triangle, IntList altered) {
    IntList waiting = new IntList();
    waiting.add(mesh.changes[triangle]);
    while (waiting.size() > 0) {
      int change = waiting.get(waiting.size() - 1);
      int later = inTheWayOf(change);
      if (later != WorkingMesh.NONE) {
        waiting.add(later);
      } else {
        waiting.truncate(waiting.size() - 1);
        undo(change, altered);
      }
    }
  }

  /** Whether a triangle's last change took a vertex out. */
  boolean wasThinned(int triangle) {
    return mesh.changes[triangle] != WorkingMesh.NONE
        && entries.get(mesh.changes[triangle] + COUNT) > 0;
  }

  private int record(int vertex, int neighbour, int count) {
    int change = entries.size();
    entries.add(vertex, neighbour, count);
    for (int corner = mesh.firstCorner[vertex];
        corner != WorkingMesh.NONE;
        corner = mesh.nextCorner[corner]) {
      entries.add(corner);
      entries.add(mesh.changes[corner / 3]);
      mesh.changes[corner / 3] = change;
    }
    return change;
  }

  private int inTheWayOf(int change) {
    int neighbour = entries.get(change + NEIGHBOUR);
    for (int at = change + CORNERS; at < end(change); at += 2) {
      if (mesh.changes[entries.get(at) / 3] != change) {
        return mesh.changes[entries.get(at) / 3];
      }
    }
    // The edge that was split may have been made again elsewhere, in a thin tube.
    for (int at = change + CORNERS; entries.get(change + COUNT) < 0 && at < end(change); at += 2) {
      int corner = entries.get(at);
      int start = mesh.corners[WorkingMesh.next(corner)];
      boolean across =
          !touches(corner, neighbour)
              && !touches(mesh.edge(entries.get(change + VERTEX), neighbour), start)
              && !touches(
                  WorkingMesh.next(mesh.edge(neighbour, entries.get(change + VERTEX))), start);
      int twin = across ? mesh.edge(start, neighbour) : WorkingMesh.NONE;
      if (twin != WorkingMesh.NONE) {
        return Math.max(mesh.changes[twin / 3], mesh.changes[mesh.edge(neighbour, start) / 3]);
      }
    }
    return WorkingMesh.NONE;
  }

  private void undo(int change, IntList altered) {
    int vertex = entries.get(change + VERTEX);
    boolean wasPutIn = entries.get(change + COUNT) < 0;
    IntList witnesses = new IntList();
    for (int at = change + CORNERS; at < end(change); at += 2) {
      int triangle = entries.get(at) / 3;
      mesh.changes[triangle] = entries.get(at + 1);
      for (int point = mesh.firstWitness[triangle]; point >= 0; point = mesh.nextWitness[point]) {
        witnesses.add(point);
      }
    }
    if (wasPutIn) {
      takeOut(change);
    } else {
      putIn(change);
    }
    if (wasPutIn && !mesh.isWitness(vertex) && mesh.faces[vertex] != WorkingMesh.ADRIFT) {
      witnesses.add(vertex);
    }
    fan.begin(wasPutIn ? entries.get(change + NEIGHBOUR) : vertex);
    for (int at = change + CORNERS; at < end(change); at += 2) {
      int corner = entries.get(at);
      if (mesh.isAlive(corner / 3)) {
        fan.add(
            corner / 3,
            mesh.corners[WorkingMesh.next(corner)],
            mesh.corners[WorkingMesh.previous(corner)]);
        altered.add(corner / 3);
      }
    }
    for (int i = 0; i < witnesses.size(); i++) {
      fan.hold(witnesses.get(i), Double.POSITIVE_INFINITY);
    }
    fan.handOver();
  }

  private void takeOut(int change) {
    int neighbour = entries.get(change + NEIGHBOUR);
    for (int at = change + CORNERS, end = end(change); at < end; at += 2) {
      int corner = entries.get(at);
      if (touches(corner, neighbour)) {
        mesh.remove(corner / 3);
      } else {
        mesh.move(corner, neighbour);
      }
    }
  }

  private void putIn(int change) {
    for (int at = change + CORNERS; at < end(change); at += 2) {
      int corner = entries.get(at);
      if (mesh.isAlive(corner / 3)) {
        mesh.move(corner, entries.get(change + VERTEX));
      } else {
        mesh.revive(corner / 3);
      }
    }
  }

  /** Whether a vertex is at one of the other two corners of a triangle. */
  private boolean touches(int corner, int vertex) {
    return mesh.corners[WorkingMesh.next(corner)] == vertex
        || mesh.corners[WorkingMesh.previous(corner)] == vertex;
  }

  private int end(int change) {
    return change + CORNERS + 2 * Math.abs(entries.get(change + COUNT));
  }
}
