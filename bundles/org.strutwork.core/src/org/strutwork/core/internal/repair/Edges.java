package org.strutwork.core.internal.repair;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.TriangleMesh;

/**
 * Which triangles share each edge. A side is 3 × triangle + corner, and runs from that corner to
 * the next. The sides on one edge form a ring.
 */
final class Edges {
  private final TriangleMesh mesh;
  private final int[] ring;

  Edges(TriangleMesh mesh) {
    this.mesh = mesh;
    ring = new int[3 * mesh.triangleCount()];
    int[] starts = new int[mesh.vertexCount() + 1];
    for (int side = 0; side < ring.length; side++) {
      starts[Math.min(from(side), to(side)) + 1]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] filled = starts.clone();
    long[] sorted = new long[ring.length];
    for (int side = 0; side < ring.length; side++) {
      sorted[filled[Math.min(from(side), to(side))]++] =
          (long) Math.max(from(side), to(side)) << 32 | side;
    }
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      int end = starts[vertex + 1];
      Arrays.sort(sorted, starts[vertex], end);
      int first = starts[vertex];
      for (int i = first; i < end; i++) {
        boolean last = i + 1 == end || sorted[i + 1] >>> 32 != sorted[i] >>> 32;
        ring[(int) sorted[i]] = (int) sorted[last ? first : i + 1];
        first = last ? i + 1 : first;
      }
    }
  }

  int from(int side) {
    return mesh.corner(side / 3, side % 3);
  }

  int to(int side) {
    return mesh.corner(side / 3, (side + 1) % 3);
  }

  /** The next side on the same edge: the side itself where the edge is open. */
  int next(int side) {
    return ring[side];
  }

  /** Whether exactly two triangles share this side's edge. */
  boolean isPaired(int side) {
    return ring[side] != side && ring[ring[side]] == side;
  }

  boolean hasCrowdedEdge() {
    return IntStream.range(0, ring.length).anyMatch(side -> ring[ring[side]] != side);
  }

  /** The sides that no other triangle shares. */
  int[] open() {
    return IntStream.range(0, ring.length).filter(side -> ring[side] == side).toArray();
  }
}
