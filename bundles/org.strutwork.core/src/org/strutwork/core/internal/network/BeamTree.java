package org.strutwork.core.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.lattice.Profile;

/**
 * The ends of some beams as plain numbers, with boxes around halves, quarters and so on of their
 * list. It suits lists whose neighbours are close in space.
 */
final class BeamTree {
  private static final int LEAF = 16;

  private final double[] ends;

  /** The boxes of a binary heap. */
  private final Box[] boxes;

  BeamTree(List<Member> beams) {
    ends = new double[6 * beams.size()];
    for (int i = 0; i < ends.length; i++) {
      Member beam = beams.get(i / 6);
      ends[i] = (i % 6 < 3 ? beam.start() : beam.end()).get(i % 3);
    }
    boxes = new Box[Math.max(1, 4 * Integer.highestOneBit(beams.size() / LEAF))];
    build(0, 0, beams.size());
  }

  private Box build(int node, int from, int to) {
    int middle = (from + to) >>> 1;
    boxes[node] =
        to - from <= LEAF
            ? Box.around(Arrays.copyOfRange(ends, 6 * from, 6 * to))
            : build(2 * node + 1, from, middle).union(build(2 * node + 2, middle, to));
    return boxes[node];
  }

  /** Hands over, in their order, the beams whose boxes meet a region. */
  void collect(Box region, Profile profile, Consumer<Member> sink) {
    visit(0, 0, ends.length / 6, region, profile, sink);
  }

  private void visit(
      int node, int from, int to, Box region, Profile profile, Consumer<Member> sink) {
    if (from == to || !boxes[node].intersects(region)) {
      return;
    }
    if (to - from > LEAF) {
      int middle = (from + to) >>> 1;
      visit(2 * node + 1, from, middle, region, profile, sink);
      visit(2 * node + 2, middle, to, region, profile, sink);
      return;
    }
    for (int at = 6 * from; at < 6 * to; at += 6) {
      if (overlaps(at, 2, region) && overlaps(at, 1, region) && overlaps(at, 0, region)) {
        sink.accept(new Member(point(at), point(at + 3), profile));
      }
    }
  }

  private boolean overlaps(int at, int axis, Box region) {
    return Math.max(ends[at + axis], ends[at + 3 + axis]) >= region.min().get(axis)
        && Math.min(ends[at + axis], ends[at + 3 + axis]) <= region.max().get(axis);
  }

  private Vec3 point(int at) {
    return new Vec3(ends[at], ends[at + 1], ends[at + 2]);
  }
}
