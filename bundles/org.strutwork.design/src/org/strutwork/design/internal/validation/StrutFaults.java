package org.strutwork.design.internal.validation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.core.skeleton.SkeletonBuilder;
import org.strutwork.design.internal.compile.Placements;
import org.strutwork.model.Graph;
import org.strutwork.model.Node;
import org.strutwork.model.Strut;

/**
 * The numbers of a skeleton's faulty struts.
 *
 * @param duplicate those that join the same nodes as an earlier one
 * @param dangling those with a free end; none where no two struts meet, as in a row of specimens
 */
public record StrutFaults(BitSet zeroLength, BitSet duplicate, BitSet dangling) {
  /** The struts of a graph that have both their nodes, at finite places. */
  public static List<Strut> joined(Graph graph) {
    return graph.getStruts().stream()
        .filter(strut -> isPlaced(strut.getFrom()) && isPlaced(strut.getTo()))
        .toList();
  }

  /** The faults of {@link #joined} struts. Nodes at the same place count as one. */
  public static StrutFaults of(List<Strut> struts) {
    SkeletonBuilder builder = new SkeletonBuilder(Skeleton.Sizing.NONE);
    for (Strut strut : struts) {
      builder.addStrut(
          builder.nodeAt(Placements.of(strut.getFrom())),
          builder.nodeAt(Placements.of(strut.getTo())));
    }
    return of(builder.build());
  }

  public static StrutFaults of(Skeleton skeleton) {
    StrutFaults faults = new StrutFaults(new BitSet(), new BitSet(), new BitSet());
    int[] degree = new int[skeleton.nodeCount()];
    for (int strut = 0; strut < skeleton.strutCount(); strut++) {
      if (skeleton.start(strut).distanceTo(skeleton.end(strut)) == 0) {
        faults.zeroLength.set(strut);
      } else {
        degree[skeleton.startNode(strut)]++;
        degree[skeleton.endNode(strut)]++;
      }
    }
    faults.findDuplicates(skeleton, degree);
    for (int strut = faults.duplicate.nextSetBit(0);
        strut >= 0;
        strut = faults.duplicate.nextSetBit(strut + 1)) {
      degree[skeleton.startNode(strut)]--;
      degree[skeleton.endNode(strut)]--;
    }
    if (Arrays.stream(degree).anyMatch(count -> count > 1)) {
      for (int strut = 0; strut < skeleton.strutCount(); strut++) {
        if (degree[skeleton.startNode(strut)] == 1 || degree[skeleton.endNode(strut)] == 1) {
          faults.dangling.set(strut);
        }
      }
      faults.dangling.andNot(faults.zeroLength);
      faults.dangling.andNot(faults.duplicate);
    }
    return faults;
  }

  /** Chains each strut to its less crowded node, so that a hub of very many struts stays quick. */
  private void findDuplicates(Skeleton skeleton, int[] degree) {
    int[] latest = new int[skeleton.nodeCount()];
    int[] previous = new int[skeleton.strutCount()];
    Arrays.fill(latest, -1);
    for (int strut = zeroLength.nextClearBit(0);
        strut < previous.length;
        strut = zeroLength.nextClearBit(strut + 1)) {
      int low = Math.min(skeleton.startNode(strut), skeleton.endNode(strut));
      int high = Math.max(skeleton.startNode(strut), skeleton.endNode(strut));
      int owner = degree[low] <= degree[high] ? low : high;
      int other = latest[owner];
      while (other >= 0 && skeleton.startNode(other) + skeleton.endNode(other) != low + high) {
        other = previous[other];
      }
      if (other >= 0) {
        duplicate.set(strut);
      } else {
        previous[strut] = latest[owner];
        latest[owner] = strut;
      }
    }
  }

  private static boolean isPlaced(@Nullable Node node) {
    return node != null && Double.isFinite(node.getX() + node.getY() + node.getZ());
  }
}
