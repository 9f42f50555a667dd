package org.strutwork.core.internal.repair;

import java.util.Arrays;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.internal.io.IntList;

/**
 * Which triangles share each edge. A side is 3 × triangle + corner, and runs from that corner to
 * the next. The sides on one edge form a ring.
 */
final class Edges {
  private final TriangleMesh mesh;
  private final int[] ring;
  private final int[] open;
  private boolean crowded;
  private boolean mayRepeat;

  Edges(TriangleMesh mesh) {
    this.mesh = mesh;
    ring = new int[3 * mesh.triangleCount()];
    int[] starts = new int[mesh.vertexCount() + 1];
    for (int side = 0; side < ring.length; side++) {
      starts[lower(side) + 1]++;
    }
    for (int vertex = 1; vertex < starts.length; vertex++) {
      starts[vertex] += starts[vertex - 1];
    }
    int[] filled = starts.clone();
    int[] byLowerEnd = new int[ring.length];
    for (int side = 0; side < ring.length; side++) {
      byLowerEnd[filled[lower(side)]++] = side;
    }
    int[] lastTo = filled;
    Arrays.fill(lastTo, -1);
    for (int side : byLowerEnd) {
      link(side, lastTo);
    }
    IntList found = new IntList();
    for (int side = 0; side < ring.length; side++) {
      survey(side, found);
    }
    open = found.toArray();
  }

  private int lower(int side) {
    return Math.min(from(side), to(side));
  }

  private void link(int side, int[] lastTo) {
    int upper = Math.max(from(side), to(side));
    int last = lastTo[upper];
    if (last >= 0 && lower(last) == lower(side)) {
      ring[side] = ring[last];
      ring[last] = side;
    } else {
      ring[side] = side;
    }
    lastTo[upper] = side;
  }

  private void survey(int side, IntList found) {
    crowded |= ring[ring[side]] != side;
    mayRepeat |= crowded || ring[side] != side && opposite(ring[side]) == opposite(side);
    if (ring[side] >= side && isOpen(side) && isFirst(side)) {
      found.add(side);
    }
  }

  private boolean isFirst(int side) {
    int other = ring[side];
    while (other > side) {
      other = ring[other];
    }
    return other == side;
  }

  int from(int side) {
    return mesh.corner(side / 3, side % 3);
  }

  int to(int side) {
    return mesh.corner(side / 3, (side + 1) % 3);
  }

  /** The triangle's third vertex. */
  int opposite(int side) {
    return mesh.corner(side / 3, (side + 2) % 3);
  }

  /** The next side on the same edge: the side itself if there is no other. */
  int next(int side) {
    return ring[side];
  }

  /** Whether exactly two triangles share this side's edge. */
  boolean isPaired(int side) {
    return ring[side] != side && ring[ring[side]] == side;
  }

  /** Whether no triangle shares this side's edge, other than copies of its own. */
  boolean isOpen(int side) {
    for (int other = ring[side]; other != side; other = ring[other]) {
      if (opposite(other) != opposite(side)) {
        return false;
      }
    }
    return true;
  }

  boolean hasCrowdedEdge() {
    return crowded;
  }

  /** False if no two triangles have the same vertices. */
  boolean mayHaveRepeats() {
    return mayRepeat;
  }

  /** One side of each open edge. */
  int[] open() {
    return open;
  }
}
