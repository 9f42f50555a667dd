package org.strutwork.design.internal.elements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.core.skeleton.SkeletonBuilder;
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
    StrutFaults faults = of(builder.build());
    if (struts.stream().anyMatch(StrutPaths::isCurved)) {
      tellCurvesApart(struts, faults);
    }
    return faults;
  }

  /** Struts that take different ways between two nodes are no duplicates, and hold each other. */
  private static void tellCurvesApart(List<Strut> struts, StrutFaults faults) {
    Map<Set<Vec3>, List<Integer>> byEnds = new HashMap<>();
    for (int index = 0; index < struts.size(); index++) {
      Strut strut = struts.get(index);
      List<Integer> earlier =
          byEnds.computeIfAbsent(
              Set.copyOf(List.of(Placements.of(strut.getFrom()), Placements.of(strut.getTo()))),
              ends -> new ArrayList<>());
      if (!earlier.isEmpty()
          && earlier.stream()
              .noneMatch(other -> StrutPaths.of(struts.get(other)).equals(StrutPaths.of(strut)))) {
        faults.duplicate.clear(index);
        earlier.forEach(faults.dangling::clear);
      }
      earlier.add(index);
    }
  }

  public static StrutFaults of(Skeleton skeleton) {
    return new Search(skeleton).run();
  }

  /** Each pass is a method for one strut, which the JVM compiles long before it would a loop. */
  private static final class Search {
    private final StrutFaults faults = new StrutFaults(new BitSet(), new BitSet(), new BitSet());
    private final Skeleton skeleton;
    private final int[] degree;

    /** A node's latest strut, and a strut's previous one, counted from 1. */
    private final int[] latest;

    private final int[] previous;

    Search(Skeleton skeleton) {
      this.skeleton = skeleton;
      degree = new int[skeleton.nodeCount()];
      latest = new int[skeleton.nodeCount()];
      previous = new int[skeleton.strutCount()];
    }

    StrutFaults run() {
      int struts = previous.length;
      for (int strut = 0; strut < struts; strut++) {
        join(strut);
      }
      for (int strut = 0; strut < struts; strut++) {
        findDuplicate(strut);
      }
      faults.duplicate.stream().forEach(strut -> addToDegrees(strut, -1));
      if (Arrays.stream(degree).anyMatch(count -> count > 1)) {
        for (int strut = 0; strut < struts; strut++) {
          findFreeEnd(strut);
        }
        faults.dangling.andNot(faults.zeroLength);
        faults.dangling.andNot(faults.duplicate);
      }
      return faults;
    }

    private void join(int strut) {
      if (skeleton.start(strut).distanceTo(skeleton.end(strut)) == 0) {
        faults.zeroLength.set(strut);
      } else {
        addToDegrees(strut, 1);
      }
    }

    private void addToDegrees(int strut, int change) {
      degree[skeleton.startNode(strut)] += change;
      degree[skeleton.endNode(strut)] += change;
    }

    /**
     * Chains each strut to its less crowded node, so that a hub of very many struts stays quick.
     */
    private void findDuplicate(int strut) {
      if (faults.zeroLength.get(strut)) {
        return;
      }
      int low = Math.min(skeleton.startNode(strut), skeleton.endNode(strut));
      int high = Math.max(skeleton.startNode(strut), skeleton.endNode(strut));
      int owner = degree[low] <= degree[high] ? low : high;
      int other = latest[owner] - 1;
      while (other >= 0 && skeleton.startNode(other) + skeleton.endNode(other) != low + high) {
        other = previous[other] - 1;
      }
      if (other >= 0) {
        faults.duplicate.set(strut);
      } else {
        previous[strut] = latest[owner];
        latest[owner] = strut + 1;
      }
    }

    private void findFreeEnd(int strut) {
      if (degree[skeleton.startNode(strut)] == 1 || degree[skeleton.endNode(strut)] == 1) {
        faults.dangling.set(strut);
      }
    }
  }

  private static boolean isPlaced(@Nullable Node node) {
    return node != null && Double.isFinite(node.getX() + node.getY() + node.getZ());
  }

  /** The struts of a graph that become beams, in their order. */
  public static List<Strut> withLength(Graph graph) {
    return joined(graph).stream()
        .filter(
            strut ->
                Placements.of(strut.getFrom()).distanceTo(Placements.of(strut.getTo()))
                    > SkeletonBuilder.SAME_NODE)
        .toList();
  }
}
