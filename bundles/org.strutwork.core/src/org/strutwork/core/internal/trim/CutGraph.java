package org.strutwork.core.internal.trim;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.internal.network.Network;
import org.strutwork.core.internal.support.Memo;

/** A network as a surface cuts it, with what has lately been found out about it. */
final class CutGraph {
  private static final int REMEMBERED = 1 << 15;

  final Network network;
  final Surroundings surroundings;
  final Margins margins;
  final TrimRules rules;
  private final Memo<Vec3, Double> distances = new Memo<>(REMEMBERED);
  private final Memo<Member, BeamTrace> passages = new Memo<>(2 * REMEMBERED);
  private final Memo<Vec3, List<Member>> beams = new Memo<>(REMEMBERED / 2);

  CutGraph(Network network, Surroundings surroundings, Margins margins, TrimRules rules) {
    this.network = network;
    this.surroundings = surroundings;
    this.margins = margins;
    this.rules = rules;
  }

  double distance(Vec3 node) {
    return distances.get(node, surroundings::distance);
  }

  BeamTrace passage(Member beam) {
    return passages.get(
        beam,
        key ->
            new BeamTrace(
                beam,
                distance(beam.start()),
                distance(beam.end()),
                surroundings,
                margins,
                rules.wholeOnly()));
  }

  /** A beam's passage if it may be cut, whatever the rules say. */
  BeamTrace cutPassage(Member beam) {
    return new BeamTrace(
        beam, distance(beam.start()), distance(beam.end()), surroundings, margins, false);
  }

  /** The beams at a node, in the order that leads a search into the part soonest. */
  List<Member> deepestFirst(Vec3 node) {
    return beams.get(
        node,
        key -> {
          List<Member> found = new ArrayList<>(network.beamsAt(node));
          found.sort(Comparator.comparingDouble(beam -> distance(otherEnd(beam, node))));
          return found;
        });
  }

  /** Whether the skin, a solid region or the surface net holds a run. */
  boolean isHeld(BeamTrace passage, BeamTrace.Run run) {
    return rules.netted()
            && (passage.hasSurfaceNode(run) || !run.isThrough() && passage.enters(run))
        || passage.isHeld(run);
  }

  /** Whether one of them holds a node. */
  boolean isHeld(Vec3 node) {
    double distance = distance(node);
    return rules.netted() && distance >= -margins.grip() || surroundings.holds(node, distance);
  }

  /**
   * How deep a node must lie to be in the bulk of the lattice, with some struts' lengths around it.
   */
  double bulkDepth(double lengths) {
    return network.census().cohesive()
        ? lengths * network.census().grain()
        : Double.POSITIVE_INFINITY;
  }

  static Vec3 otherEnd(Member beam, Vec3 node) {
    return beam.start().equals(node) ? beam.end() : beam.start();
  }
}
