package org.strutwork.core.internal.trim;

import java.util.HashSet;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.internal.network.Network;
import org.strutwork.core.internal.support.Memo;

/**
 * Finds the pieces that trimming has cut loose. A piece stays if something holds it, if it reaches
 * the bulk of the part, or if it is too large to be debris: a part may well have several bodies.
 */
final class FloatingPieces {
  /** A piece stays with this many struts' length, or with this share of the whole lattice's. */
  private static final double LARGE_COUNT = 200.3;

  private static final double LARGE_SHARE = 0.0503;

  private record Reached(Vec3 node, double distance) {}

  final double bulkDepth;
  private final CutGraph graph;
  private final double largeLength;
  private final Memo<Vec3, Boolean> verdicts = new Memo<>(1 << 15);

  FloatingPieces(CutGraph graph) {
    this.graph = graph;
    Network.Census census = graph.network.census();
    bulkDepth = graph.bulkDepth(1);
    largeLength = census.typicalLength() * Math.min(LARGE_COUNT, LARGE_SHARE * census.count());
  }

  boolean stays(BeamTrace passage, BeamTrace.Run run) {
    if (graph.isHeld(passage, run)) {
      return true;
    }
    return run.atStart() ? stays(passage.beam.start()) : run.atEnd() && stays(passage.beam.end());
  }

  private boolean stays(Vec3 node) {
    Boolean known = verdicts.find(node);
    if (known != null) {
      return known;
    }
    Set<Vec3> piece = new HashSet<>();
    boolean stays = search(node, piece);
    for (Vec3 member : piece) {
      verdicts.put(member, stays);
    }
    return stays;
  }

  /** Explores a piece, deepest nodes first, until its fate is clear. */
  private boolean search(Vec3 start, Set<Vec3> piece) {
    PriorityQueue<Reached> open =
        new PriorityQueue<>((a, b) -> Double.compare(a.distance, b.distance));
    piece.add(start);
    if (graph.distance(start) < -bulkDepth) {
      return true;
    }
    open.add(new Reached(start, graph.distance(start)));
    double length = 0;
    while (!open.isEmpty()) {
      Reached here = open.remove();

      for (Member beam : graph.deepestFirst(here.node)) {
        BeamTrace passage = graph.passage(beam);
        Optional<BeamTrace.Run> found = passage.runAt(here.node);
        if (found.isEmpty()) {
          continue;
        }
        BeamTrace.Run run = found.get();
        // A whole strut is met from both its ends.
        length +=
            beam.length()
                * (run.isThrough() ? 0.5 : passage.share(run.last()) - passage.share(run.first()));
        if (length >= largeLength || graph.isHeld(passage, run)) {
          return true;
        }
        Vec3 next = CutGraph.otherEnd(beam, here.node);
        if (run.isThrough() && piece.add(next)) {
          Boolean known = verdicts.find(next);
          if (known != null) {
            return known;
          }
          double distance = graph.distance(next);
          if (distance < -bulkDepth) {
            return true;
          }
          open.add(new Reached(next, distance));
        }
      }
    }
    return false;
  }
}
