package org.strutwork.core.internal.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.internal.shape.PlaneCuts;
import org.strutwork.core.internal.shape.TriangleTree;

/**
 * Decides which way each shell faces. One that lies in no other is solid, however it is wound. One
 * within a solid is a cavity if it is wound against it, or if the winding of either is in doubt.
 */
final class Nesting {
  private static final int TESTED_VERTICES = 64;

  private final List<Shell> shells;
  private final Map<Integer, TriangleTree> trees = new HashMap<>();

  private Nesting(List<Shell> shells) {
    this.shells =
        shells.stream()
            .sorted(Comparator.comparingDouble(shell -> -Math.abs(shell.volume())))
            .toList();
  }

  /** The shells' meshes, solids facing out and cavities facing in. */
  static List<TriangleMesh> orient(List<Shell> shells, Consumer<String> warnings) {
    return new Nesting(shells).orient(warnings);
  }

  private List<TriangleMesh> orient(Consumer<String> warnings) {
    List<TriangleMesh> meshes = new ArrayList<>();
    boolean[] cavity = new boolean[shells.size()];
    int turned = 0;
    for (int i = 0; i < cavity.length; i++) {
      Shell shell = shells.get(i);
      int parent = smallestAround(i);
      if (parent >= 0 && !cavity[parent]) {
        Shell outer = shells.get(parent);
        cavity[i] =
            outer.volume() > 0 != shell.volume() > 0
                || outer.hasDoubtfulFacing()
                || shell.hasDoubtfulFacing();
      }
      boolean reverse = cavity[i] == shell.volume() > 0;
      meshes.add(reverse ? shell.reversedMesh() : shell.mesh());
      turned += reverse ? shell.mesh().triangleCount() - shell.turned() : shell.turned();
    }
    if (turned > 0) {
      warnings.accept(
          "Turned " + Numbers.count(turned, "triangle") + " of the mesh that faced the wrong way.");
    }
    return meshes;
  }

  private int smallestAround(int inner) {
    Box bounds = shells.get(inner).bounds();
    for (int outer = inner - 1; outer >= 0; outer--) {
      Box around = shells.get(outer).bounds();
      if (around.contains(bounds.min())
          && around.contains(bounds.max())
          && holds(outer, shells.get(inner).mesh())) {
        return outer;
      }
    }
    return -1;
  }

  private boolean holds(int outer, TriangleMesh inner) {
    TriangleTree tree =
        trees.computeIfAbsent(outer, index -> new TriangleTree(shells.get(index).mesh()));
    int stride = Math.max(1, inner.vertexCount() / TESTED_VERTICES);
    for (int vertex = 0; vertex < inner.vertexCount(); vertex += stride) {
      if (PlaneCuts.winding(tree, inner.vertex(vertex)) == 0) {
        return false;
      }
    }
    return true;
  }
}
