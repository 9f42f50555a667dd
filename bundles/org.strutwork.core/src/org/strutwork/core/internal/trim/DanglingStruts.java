package org.strutwork.core.internal.trim;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.internal.support.Memo;

/**
 * Finds the struts that would go if those with a free end were removed again and again. A strut
 * survives that just when a walk from each of its ends, never turning back, reaches a loop or
 * something that holds it.
 */
final class DanglingStruts {
  /** One step of a walk: the strut that it came by, and those that it has yet to try. */
  private record Step(Vec3 node, Member arrival, Iterator<Member> onwards) {}

  /** A walk this long is a structure of its own, and ends the search. */
  private static final int LONGEST_WALK = 10_000;

  final double bulkDepth;
  private final CutGraph graph;

  /** Nodes at which two surviving struts meet: a walk that comes to one can always go on. */
  private final Memo<Vec3, Boolean> sound = new Memo<>(1 << 15);

  DanglingStruts(CutGraph graph) {
    this.graph = graph;
    bulkDepth = graph.bulkDepth(3);
  }

  boolean stays(BeamTrace passage, BeamTrace.Run run) {
    Member beam = passage.beam;
    boolean stays =
        (run.isThrough() || graph.isHeld(passage, run))
            && (!run.atStart() || leadsOn(beam.start(), beam))
            && (!run.atEnd() || leadsOn(beam.end(), beam));
    if (stays && run.isThrough()) {
      sound.put(beam.start(), true);
      sound.put(beam.end(), true);
    }
    return stays;
  }

  private boolean leadsOn(Vec3 start, Member arrival) {
    if (isSafe(start)) {
      return true;
    }
    Set<Vec3> seen = new HashSet<>(List.of(start));
    Deque<Step> walk = new ArrayDeque<>();
    walk.push(step(start, arrival));
    while (!walk.isEmpty()) {
      Step here = walk.element();
      if (!here.onwards.hasNext()) {
        walk.pop();
        continue;
      }
      Member beam = here.onwards.next();
      BeamTrace passage = graph.passage(beam);
      Optional<BeamTrace.Run> run =
          beam.equals(here.arrival) ? Optional.empty() : passage.runAt(here.node);
      if (run.isPresent() && run.get().isThrough()) {
        Vec3 next = CutGraph.otherEnd(beam, here.node);
        if (!seen.add(next) || isSafe(next) || walk.size() == LONGEST_WALK) {
          return true;
        }
        walk.push(step(next, beam));
      } else if (run.isPresent() && graph.isHeld(passage, run.get())) {
        return true;
      }
    }
    return false;
  }

  private boolean isSafe(Vec3 node) {
    return sound.find(node) != null || graph.distance(node) < -bulkDepth || graph.isHeld(node);
  }

  private Step step(Vec3 node, Member arrival) {
    return new Step(node, arrival, graph.deepestFirst(node).iterator());
  }
}
