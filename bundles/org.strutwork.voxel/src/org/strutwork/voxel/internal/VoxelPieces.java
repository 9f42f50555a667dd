package org.strutwork.voxel.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/** The connected pieces of a mesh, by how well they are held. */
final class VoxelPieces {
  /** The nodes of pieces that have no restraint at all. */
  final BitSet loose = new BitSet();

  /** One for each piece that is held, but not in every way. */
  final List<FreeMotions> partlyHeld = new ArrayList<>();

  /** A periodic cell needs no restraints: its loads balance by themselves. */
  VoxelPieces(VoxelMesh mesh, BitSet held) {
    if (mesh.occupancy().periodic) {
      return;
    }
    int[] roots = roots(mesh);
    int[] sizes = new int[roots.length];
    for (int root : roots) {
      sizes[root]++;
    }
    Map<Integer, int[]> members = new TreeMap<>();
    held.stream()
        .forEach(
            freedom -> members.computeIfAbsent(roots[freedom / 3], root -> new int[sizes[root]]));
    for (int node = roots.length - 1; node >= 0; node--) {
      int[] nodes = members.get(roots[node]);
      if (nodes == null) {
        loose.set(node);
      } else {
        nodes[--sizes[roots[node]]] = node;
      }
    }
    for (int[] nodes : members.values()) {
      FreeMotions motions = new FreeMotions(mesh, nodes, held);
      if (!motions.isEmpty()) {
        partlyHeld.add(motions);
      }
    }
  }

  /** The lowest node of each node's piece. */
  private static int[] roots(VoxelMesh mesh) {
    int[] parents = IntStream.range(0, mesh.nodeCount()).toArray();
    for (int voxel = 0; voxel < mesh.voxelCount(); voxel++) {
      int root = root(parents, mesh.node(voxel, 0));
      for (int corner = 1; corner < 8; corner++) {
        int other = root(parents, mesh.node(voxel, corner));
        parents[Math.max(root, other)] = Math.min(root, other);
        root = Math.min(root, other);
      }
    }
    for (int node = 0; node < parents.length; node++) {
      parents[node] = parents[parents[node]];
    }
    return parents;
  }

  private static int root(int[] parents, int node) {
    int at = node;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
